package org.carerota.operators.start;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class TimetableTest {
    @Test
    void aMorningWaitsForTheEndOfTheNightBefore() {
        Sketch week = Sketch.of("agency")
                .visit("1 05:00", 60)
                .visit(
                        "1 06:00",
                        30,
                        visit -> visit.starts(Sketch.window("1 06:00", "1 08:00"))
                                .preferred(Window.at(Sketch.at("1 06:00"))))
                .caregiver(Sketch.shift("22:00", "1 06:00"), Sketch.shift("1 06:00", "1 12:00"))
                .leg(0, 1, 45);

        Rota timed = Timetable.complete(week.problem(), untimed(week.problem(), week.plan("V0 K0", "V1 K0")));

        assertThat(timed.stops().get(1).start()).isEqualTo(Sketch.at("1 06:45"));
    }

    @Property(tries = 60, seed = "1")
    void findsValidStartsWhereSomeExist(@ForAll long seed) {
        Problem problem =
                switch (Math.floorMod(seed, 3)) {
                    case 0 -> RandomProblems.draw(seed);
                    case 1 -> RandomProblems.drawEmployer(seed);
                    default -> RandomProblems.tinyAndSparse(seed);
                };
        Plan plan = new Annealer(Conf.defaults())
                .improve(problem, Plan.empty(problem), Budget.ofWork(10_000), new Dice(seed));
        Assume.that(Audit.of(problem, plan).valid());

        assertThat(Audit.of(problem, Timetable.complete(problem, untimed(problem, plan)))
                        .faults())
                .isEmpty();
    }

    /** A fixed start that is late has to be written, since a row without one is on time. */
    private static Rota untimed(Problem problem, Plan plan) {
        return new Rota(Rota.of(problem, plan).stops().stream()
                        .map(stop -> Grace.isFixed(problem.visit(stop.visit()))
                                ? stop
                                : Stop.of(problem, stop.visit(), stop.caregiver(), Rota.UNTIMED))
                        .toList())
                .withLunches(problem);
    }
}
