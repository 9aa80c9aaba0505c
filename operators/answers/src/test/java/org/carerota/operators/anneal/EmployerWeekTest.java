package org.carerota.operators.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.punctuality.LatePrice;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class EmployerWeekTest {
    private final Sketch week = Sketch.of("uk");

    @Test
    void choosesTheDaysOnWhichTheCaregiverIsOutAnyway() {
        IntStream.range(0, 5)
                .forEach(day ->
                        week.visit(day + " 10:00", 30, visit -> visit.client(0).choice(new DayChoice(0, 2, 2))));
        week.visit("1 09:20", 30).visit("4 09:20", 30).caregiver();

        assertThat(solve(week.problem()).unassigned()).containsExactly(0, 2, 3);
    }

    @Test
    void aSeriesMovesAsOneToTheOnlyStartThatSuitsEveryDay() {
        IntStream.range(0, 3)
                .forEach(day -> week.visit(
                        day + " 08:00",
                        30,
                        visit -> visit.client(0).series(0).starts(Sketch.window(day + " 08:00", day + " 10:00"))));
        week.visit("2 08:00", 87).caregiver();

        // The other visit ends at 09:27, the journey at 09:37, and starts are on five minutes.
        assertThat(solve(week.problem()).starts())
                .startsWith(Sketch.at("09:40"), Sketch.at("1 09:40"), Sketch.at("2 09:40"));
    }

    @Test
    void leavesTheStepOnlyToServeAVisit() {
        week.visit("08:00", 31)
                .visit("08:41", 30, visit -> visit.starts(Sketch.window("08:30", "09:00")))
                .visit("09:22", 30)
                .caregiver();

        Plan plan = solve(week.problem());

        assertThat(plan.unassigned()).isEmpty();
        assertThat(plan.starts()[1]).isBetween(Sketch.at("08:41"), Sketch.at("08:42"));
    }

    @Test
    void raisesThePriceOfBeingLateUntilTheTargetIsMet() {
        Problem problem = RandomProblems.agencyWeek(1, 12);
        Plan tight = solve(problem);
        LatePrice price = LatePrice.of(problem, Conf.defaults().with("search.late_share", 0.01))
                .orElseThrow();

        Plan punctual = price.meet(tight, Budget.ofWork(800_000), new Dice(1));

        assertThat(price.warning(tight)).isPresent();
        assertThat(price.warning(punctual)).isEmpty();
        assertThat(punctual.unassigned()).isEmpty();
    }

    private static Plan solve(Problem problem) {
        return new Annealer(Settings.ofProfile("uk"))
                .improve(problem, Plan.empty(problem), Budget.ofWork(200_000), new Dice(1));
    }
}
