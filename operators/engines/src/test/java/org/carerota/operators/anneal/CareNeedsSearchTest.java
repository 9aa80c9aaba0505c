package org.carerota.operators.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.junit.jupiter.api.Test;

/** The first plan and the annealer together, on weeks whose best plan can be worked out by hand. */
class CareNeedsSearchTest {
    private final Sketch week = Sketch.of("uk");

    private Verdict solve() {
        Problem problem = week.problem();
        Plan start = Start.from(problem, Optional.empty(), Budget.ofWork(2000), new Dice(1));
        Verdict verdict = Audit.of(
                problem,
                new Annealer(Settings.ofProfile("uk")).improve(problem, start, Budget.ofWork(20_000), new Dice(1)));
        assertThat(verdict.faults()).isEmpty();
        return verdict;
    }

    @Test
    void aDoseGivesWayAgainstItsPreferredStartSoThatTheNextFits() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.starts(window("08:00", "10:00"))
                                .preferred(window("10:00", "10:00"))
                                .dose(Dose.apart(240)))
                .visit("12:30", 30, visit -> visit.client(0).place(0).dose(Dose.apart(240)))
                .caregiver();

        assertThat(solve().days().get(0).stops())
                .extracting(Rota.Stop::start)
                .containsExactly(at("08:30"), at("12:30"));
    }

    @Test
    void aChainOfBothOrNeitherIsServedWholeOrNotAtAll() {
        week.visit("08:00", 30);
        IntStream.range(0, 3)
                .forEach(earlier -> week.visit(
                        (9 + earlier) + ":00",
                        30,
                        visit -> visit.link(new Link(earlier, 0, Horizon.NEVER, false, true))));
        week.visit("14:00", 30)
                .visit(
                        "15:00",
                        30,
                        visit -> visit.skills(Map.of("nursing", 1)).link(new Link(4, 0, Horizon.NEVER, false, true)))
                .caregiver();

        assertThat(solve().unassigned()).containsExactly(4, 5);
    }

    @Test
    void aWaitIsNotStretchedUntilItIsUnpaid() {
        week.visit("09:00", 60)
                .visit("11:30", 60, visit -> visit.starts(window("11:45", "12:30")))
                .caregiver();

        assertThat(solve().days()).extracting(WorkingDay::paid).containsExactly(225);
    }

    @Test
    void aShortageOfWorkFallsOnContractsInProportion() {
        week.set("weight.uneven_hours", 100);
        IntStream.range(0, 6).forEach(day -> week.visit(day + " 09:00", 300));
        List.of(40, 20)
                .forEach(hours -> week.caregiver(
                        caregiver -> caregiver.hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 60 * hours))));

        assertThat(solve().days()).extracting(WorkingDay::caregiver).containsExactly(0, 0, 0, 0, 1, 1);
    }
}
