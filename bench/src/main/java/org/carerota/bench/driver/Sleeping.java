package org.carerota.bench.driver;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.job.master.Offspring;
import org.carerota.job.master.Order;
import org.carerota.job.spark.Labour;
import org.carerota.job.spark.Setup;
import org.carerota.job.spark.Threads;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.region.Region;
import org.carerota.operators.search.Dice;

/**
 * A batch that sleeps for its time. Its offspring restates all the visits of its region and moves one by a tick, so
 * that the driver has as much to price, and broadcasts the plan as often, as in a real search.
 */
record Sleeping() implements Labour {
    private static int asleep;
    private static long countedAt;
    private static double slotSeconds;

    /** The time that all batches have slept so far, those that are still asleep included. */
    static double slotSeconds() {
        return count(0);
    }

    @Override
    public Offspring perform(Setup setup, Plan plan, Order order) {
        Change change = nudge(setup.problem(), plan, order);
        double seconds = order.stint().seconds();
        count(1);
        Threads.pause(Duration.ofNanos((long) (seconds * 1e9)));
        count(-1);
        return new Offspring(order.ticket(), order.index(), change, 0, 0, seconds);
    }

    private static Change nudge(Problem problem, Plan plan, Order order) {
        Region region = order.region();
        long[] daysHeld = new long[problem.caregivers().size()];
        for (int i = 0; i < region.caregivers().length; i++) {
            daysHeld[region.caregivers()[i]] = region.days()[i];
        }
        int[] visits = IntStream.range(0, plan.starts().length)
                .filter(visit -> plan.serves(visit)
                        && (daysHeld[plan.caregivers()[plan.firstSeat()[visit]]]
                                                >>> problem.visit(visit).day()
                                        & 1)
                                != 0)
                .toArray();
        int[] starts = Arrays.stream(visits).map(visit -> plan.starts()[visit]).toArray();
        if (visits.length > 0) {
            Dice dice = new Dice(order.seed());
            int moved = dice.below(visits.length);
            starts[moved] = problem.visit(visits[moved]).starts().nearestTo(starts[moved] + (dice.flip() ? 1 : -1));
        }
        int[] crews = Arrays.stream(visits)
                .flatMap(visit -> Arrays.stream(plan.crew(visit)))
                .toArray();
        return new Change(visits, crews, starts);
    }

    private static synchronized double count(int more) {
        long now = System.nanoTime();
        slotSeconds += asleep * ((now - countedAt) / 1e9);
        countedAt = now;
        asleep += more;
        return slotSeconds;
    }
}
