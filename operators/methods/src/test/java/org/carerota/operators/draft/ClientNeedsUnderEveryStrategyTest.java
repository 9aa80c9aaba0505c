package org.carerota.operators.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.engines.Engines;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.start.Start;

class ClientNeedsUnderEveryStrategyTest {
    private static final Set<String> RULES = Set.of(
            "wrong gender",
            "refused caregiver",
            "avoided hazard",
            "nobody to lead",
            "doses too close",
            "days too close",
            "service missing");

    @Property(tries = 40, seed = "1")
    void eachKeepsThemOrRefusesTheProblem(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Problem problem = RandomProblems.withClientNeeds(
                switch (dice.below(4)) {
                    case 0 -> RandomProblems.draw(seed);
                    case 1 -> RandomProblems.drawRounds(seed);
                    case 2 -> RandomProblems.fixedWeek(seed, 12, 5);
                    default -> RandomProblems.drawPublished(seed);
                },
                seed);
        Plan start = Start.from(problem, Optional.of(RandomProblems.anyPlan(problem, seed)), Budget.ofWork(1000), dice);
        assertThat(Engines.refusal(Strategies.tunedFor(problem), problem)).isEmpty();

        for (String name : Strategies.names()) {
            if (Engines.refusal(name, problem).isEmpty()) {
                Plan found = Strategies.named(name, Conf.defaults()).improve(problem, start, Budget.ofWork(2000), dice);
                assertThat(Audit.of(problem, found).faults()).as(name).noneMatch(fault -> RULES.contains(fault.rule()));
            }
        }
    }

    @Property(tries = 10, seed = "2")
    void theSearchForFixedStartsKeepsAWishThatIsDear(@ForAll long seed) {
        Problem problem = Sketch.of("weekly")
                .visit(
                        "08:00",
                        30,
                        visit -> visit.crewNeeds(new CrewNeeds(Gender.FEMALE, Set.of(), Set.of(), Map.of())))
                .visit(
                        "08:40",
                        30,
                        visit -> visit.crewNeeds(new CrewNeeds(Gender.UNSTATED, Set.of("K1"), Set.of(), Map.of())))
                .caregiver(caregiver -> caregiver.gender(Gender.MALE))
                .caregiver(caregiver -> caregiver.gender(Gender.FEMALE))
                .problem();

        assertThat(Strategies.tunedFor(problem)).isEqualTo("fixed");
        assertThat(Strategies.named("fixed", Conf.defaults())
                        .improve(problem, Plan.empty(problem), Budget.ofWork(500), new Dice(seed))
                        .caregivers())
                .containsExactly(1, 0);
    }
}
