package org.carerota.operators.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.internal.ClientOptions;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private static final long EFFORT = 2000;

    @Test
    void optionsGoToOtherCaregiversAtRisingCost() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 60, visit -> visit.promise(new Promise(List.of(0), at("08:00"))))
                .visit("09:00", 30, visit -> visit.starts(window("09:00", "09:20")))
                .caregiver()
                .caregiver(caregiver -> caregiver.pay(2))
                .caregiver(caregiver -> caregiver.pay(3))
                .caregiver(caregiver -> caregiver.pay(4));
        Plan rota = sketch.plan("V0 K0");

        List<Change> options =
                new Suggestions(sketch.problem(), rota, EFFORT, 1).of(1).options();

        // A face is 200 and the usual affinity 20. K0 is paid 40 minutes, of which 10 are travel; the others 30.
        long before = Audit.of(sketch.problem(), rota).score();
        assertThat(options.stream()
                        .map(option ->
                                Audit.of(sketch.problem(), option.applyTo(rota)).score() - before)
                        .map(units -> sketch.problem().objective().cost(units) + 100_000))
                .containsExactly(220.0 + 400 + 50, 220.0 + 600, 220.0 + 900);
    }

    @Test
    void anotherVisitShiftsOnlyIfItMust() {
        Sketch sketch = Sketch.of("agency")
                .visit(
                        "08:00",
                        60,
                        visit -> visit.starts(window("07:30", "08:00")).promise(new Promise(List.of(0), at("08:00"))))
                .visit("09:00", 30)
                .caregiver();
        Plan rota = sketch.plan("V0 K0 08:00");

        assertThat(new Suggestions(sketch.problem(), rota, EFFORT, 1).of(1).options())
                .map(option -> option.applyTo(rota))
                .containsExactly(sketch.plan("V0 K0 07:50", "V1 K0"));

        Problem withAnother = sketch.caregiver(caregiver -> caregiver.pay(2)).problem();
        assertThat(new Suggestions(withAnother, rota, EFFORT, 1)
                        .of(1)
                        .options()
                        .get(0)
                        .applyTo(rota))
                .isEqualTo(sketch.plan("V0 K0 08:00", "V1 K1"));
    }

    @Test
    void nobodyLosesAVisitToANewClientHoweverUrgent() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 60)
                .visit("08:50", 30, visit -> visit.priority(10))
                .caregiver(shift("07:00", "12:00"));

        ClientOptions answer = new Suggestions(sketch.problem(), sketch.plan("V0 K0"), EFFORT, 1).of(1);

        assertThat(answer.options()).isEmpty();
        assertThat(answer.fixes()).containsOnlyKeys(1);
        assertThat(answer.fixes().get(1)).contains("K0 could at 09:10");
    }

    @Test
    void ofTwoClientsWhoWantOneGapTheSecondGetsAnotherWay() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("08:00", 30)
                .caregiver()
                .caregiver(caregiver -> caregiver.pay(2));
        Suggestions suggestions = new Suggestions(sketch.problem(), sketch.plan(), EFFORT, 1);

        Plan first = suggestions
                .taking(suggestions.of(0).options().get(0), suggestions.standing())
                .orElseThrow();

        assertThat(suggestions.taking(suggestions.of(1).options().get(0), first))
                .isEmpty();
        assertThat(suggestions.serving(1, first)).contains(sketch.plan("V0 K0", "V1 K1"));
    }

    @Property(tries = 100, seed = "1")
    void everyOptionKeepsEveryRuleAndServesAllOfItsClient(@ForAll long seed) {
        Problem problem = seed % 2 == 0 ? RandomProblems.draw(seed) : RandomProblems.drawEmployer(seed);
        Suggestions suggestions = new Suggestions(problem, RandomProblems.anyPlan(problem, seed), 300, seed);
        Plan standing = suggestions.standing();

        for (int client : suggestions.clients()) {
            ClientOptions answer = suggestions.of(client);
            assertThat(answer.options().isEmpty()).isEqualTo(answer.nearest().isPresent());
            for (Change option : answer.options()) {
                Plan plan = option.applyTo(standing);
                Verdict verdict = Audit.of(problem, plan);
                assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict)).isTrue();
                assertThat(plan.unassigned()).noneMatch(standing::serves);
                assertThat(verdict.unassigned()).noneMatch(answer.open()::contains);
            }
        }
    }

    @Test
    void anAnswerDoesNotDependOnThoseBeforeIt() {
        Problem problem = RandomProblems.agencyWeek(1, 5);
        Plan empty = Plan.empty(problem);
        Suggestions asked = new Suggestions(problem, empty, EFFORT, 1);
        asked.of(0);

        assertThat(asked.of(1).options())
                .isNotEmpty()
                .map(option -> option.applyTo(empty))
                .isEqualTo(new Suggestions(problem, empty, EFFORT, 1)
                        .of(1).options().stream()
                                .map(option -> option.applyTo(empty))
                                .toList());
    }
}
