package org.carerota.model.punctuality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Overruns;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Travel;

/**
 * How often visits start late when days overrun, found by playing the plan many times. Each working day starts on time,
 * and a visit starts as planned or once all of its caregivers have arrived.
 *
 * <p>A visit's overruns depend on its index alone. So the same plan always gets the same figure, and two plans of a
 * problem meet the same luck.
 */
public final class Lateness {
    /** A million visits played put a share of 1% within about a fiftieth of itself. */
    private static final int VISITS_PLAYED = 1_000_000;

    private static final int FEWEST_RUNS = 100;
    private static final int MOST_RUNS = 50_000;

    /** A caregiver on the way to a stop. The round is an index into the days. */
    private record Arrival(Stop stop, int round, int leg) {
        boolean meets(Arrival other) {
            return stop.visit() == other.stop.visit() && stop.start() == other.stop.start();
        }
    }

    private final Lognormal visitFactor;
    private final Lognormal journeyFactor;
    private final double tolerance;
    private final int runs;
    private final double[] chances;
    private int served;

    private Lateness(Problem problem, Overruns overruns) {
        int visits = problem.visits().size();
        visitFactor = new Lognormal(overruns.visitSigma());
        journeyFactor = new Lognormal(overruns.journeySigma());
        tolerance = overruns.lateMinutes() * problem.horizon().ticksPerMinute();
        runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, VISITS_PLAYED / Math.max(1, visits)));
        chances = new double[visits];
    }

    public static Lateness of(Problem problem, List<WorkingDay> days, Settings settings) {
        return of(problem, days, Overruns.from(settings));
    }

    public static Lateness of(Problem problem, List<WorkingDay> days, Overruns overruns) {
        Lateness lateness = new Lateness(problem, overruns);
        lateness.play(inTimeOrder(days), new double[days.size()][]);
        return lateness;
    }

    /** The expected share of the served visits that start late; 0 if none is served. */
    public double share() {
        return Arrays.stream(chances).sum() / Math.max(1, served);
    }

    /** The chance that a visit starts late; 0 if it is not served. */
    public double chance(int visit) {
        return chances[visit];
    }

    /** How many of a day's visits are expected to start late. */
    public double expectedIn(WorkingDay day) {
        return day.stops().stream().mapToDouble(stop -> chances[stop.visit()]).sum();
    }

    private static List<Arrival> inTimeOrder(List<WorkingDay> days) {
        List<Arrival> arrivals = new ArrayList<>();
        for (int round = 0; round < days.size(); round++) {
            WorkingDay day = days.get(round);
            for (int i = 0; i < day.stops().size(); i++) {
                int leg = day.legs().get(i);
                arrivals.add(new Arrival(day.stops().get(i), round, leg < Travel.UNREACHABLE ? leg : 0));
            }
        }
        arrivals.sort(Comparator.comparing(Arrival::stop, Stop.BY_TIME));
        return arrivals;
    }

    /** For each round that has begun, {@code ends} holds when its latest visit ends in each run. */
    private void play(List<Arrival> arrivals, double[][] ends) {
        int from = 0;
        while (from < arrivals.size()) {
            int to = from + 1;
            while (to < arrivals.size() && arrivals.get(to).meets(arrivals.get(from))) {
                to++;
            }
            playVisit(arrivals.subList(from, to), ends);
            from = to;
        }
    }

    private void playVisit(List<Arrival> crew, double[][] ends) {
        Stop stop = crew.get(0).stop();
        SplittableRandom random = new SplittableRandom(stop.visit());
        SplittableRandom traffic = random.split();
        double[] times = new double[runs];
        Arrays.fill(times, stop.start());
        for (Arrival arrival : crew) {
            double[] before = ends[arrival.round()];
            for (int run = 0; before != null && run < runs; run++) {
                times[run] = Math.max(times[run], before[run] + arrival.leg() * journeyFactor.draw(traffic));
            }
        }
        int late = 0;
        for (int run = 0; run < runs; run++) {
            late += times[run] > stop.start() + tolerance ? 1 : 0;
            times[run] += (stop.end() - stop.start()) * visitFactor.draw(random);
        }
        crew.forEach(arrival -> ends[arrival.round()] = times);
        chances[stop.visit()] = Math.max(chances[stop.visit()], (double) late / runs);
        served++;
    }
}
