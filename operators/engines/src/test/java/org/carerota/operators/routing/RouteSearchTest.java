package org.carerota.operators.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.routing.SmallDays.caregiver;
import static org.carerota.operators.routing.SmallDays.visit;

import java.util.List;
import java.util.Map;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.junit.jupiter.api.Test;

class RouteSearchTest {
    private static final Settings WAITING_COUNTS = SmallDays.settings().with("weight.total_waiting_time", 1);

    @Test
    void everyPlanOnTheWayKeepsTheRulesAndHasTheAuditsScore() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.drawRounds(seed);
            assertThat(RouteSearch.suits(problem)).isTrue();
            Walk walk = new Walk(problem, Plan.empty(problem), RoutingSettings.from(Conf.defaults()), new Dice(seed));
            for (int step = 0; step < 200; step++) {
                walk.step(5);
                if (step % 10 == 0) {
                    walk.startAfresh();
                    Verdict verdict = Audit.of(problem, walk.best());
                    assertThat(walk.bestScore()).as("seed %d", seed).isEqualTo(verdict.score());
                    assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict))
                            .as("seed %d: %s", seed, verdict.faults())
                            .isTrue();
                }
            }
        }
    }

    @Test
    void findsTheOptimumOfTinyDays() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = SmallDays.tiny(seed);

            assertThat(Audit.of(problem, solve(problem)).score())
                    .as("seed %d", seed)
                    .isEqualTo(Audit.of(problem, BruteForce.optimum(problem)).score());
        }
    }

    @Test
    void setsOutLaterToSaveWaitingAndTakesThePartnerAlong() {
        Problem problem = SmallDays.of(
                WAITING_COUNTS,
                List.of(
                        visit(0, 1, new Window(0, 30)).build(),
                        visit(1, 1, new Window(0, 30))
                                .link(new Link(0, 0, 0, true, true))
                                .build(),
                        visit(2, 2, new Window(50, 60)).build()),
                List.of(caregiver(0, 100).build(), caregiver(1, 100).build()));

        assertThat(solve(problem).starts()).containsExactly(30, 30, 50);
    }

    @Test
    void waitsForTheSecondWindowRatherThanBeLateForTheFirst() {
        Problem problem = SmallDays.of(
                SmallDays.settings(),
                List.of(visit(0, 5, new Window(0, 1), new Window(40, 50)).build()),
                List.of(caregiver(0, 100).build()));

        assertThat(solve(problem).starts()).containsExactly(40);
    }

    @Test
    void leavesRoomForLunch() {
        Problem problem = SmallDays.of(
                WAITING_COUNTS.with(Map.of(
                        "rules.lunch_earliest_minute",
                        "3",
                        "rules.lunch_latest_minute",
                        "4",
                        "rules.lunch_minutes",
                        "10")),
                List.of(
                        visit(0, 1, new Window(0, 1)).build(),
                        visit(1, 2, new Window(0, 10)).build()),
                List.of(caregiver(0, 100).needsLunch(true).build()));

        Plan plan = solve(problem);

        assertThat(plan.starts()).containsExactly(1, 14);
        assertThat(Audit.of(problem, plan).faults()).isEmpty();
    }

    @Test
    void repeatsItselfAndNeverEndsARunWorseThanItBegan() {
        Problem problem = RandomProblems.drawRounds(7, 30, 6);
        Plan good = solve(problem);
        RouteSearch feverish = new RouteSearch(Conf.defaults().with("routing.end_temperature", 50));

        Plan after = feverish.improve(problem, good, Budget.ofWork(5000), new Dice(2));

        assertThat(solve(problem)).isEqualTo(good);
        assertThat(Audit.of(problem, after).score())
                .isLessThanOrEqualTo(Audit.of(problem, good).score());
    }

    @Test
    void isTheTunedSearchForRoundsOnly() {
        assertThat(Strategies.tunedFor(RandomProblems.drawRounds(1))).isEqualTo("routing");
        assertThat(RouteSearch.suits(RandomProblems.agencyWeek(1, 3))).isFalse();
    }

    private static Plan solve(Problem problem) {
        return new RouteSearch(Conf.defaults())
                .improve(problem, Plan.empty(problem), Budget.ofWork(40_000), new Dice(1));
    }
}
