package org.carerota.model.punctuality;

import java.util.stream.IntStream;
import org.carerota.model.problem.Overruns;
import org.carerota.model.problem.Problem;

/**
 * A quick estimate of how many visits of one round start late, for the search to steer by; {@link Lateness} is the
 * measure. It carries the mean and the variance of the delay from visit to visit, as Clark (1961) does for the larger of
 * two normal variables. A double-up counts in the round of each of its caregivers, as its delay spreads to all of them.
 */
public final class RoundDelay {
    /** The term late_risk counts so many for a visit that is sure to be late. */
    public static final int PER_VISIT = 1000;

    // The standard normal distribution, in steps from -REACH to REACH.
    private static final int REACH = 5;
    private static final int STEPS = 128;
    private static final double[] DENSITY = IntStream.rangeClosed(-REACH * STEPS, REACH * STEPS)
            .mapToDouble(step -> StrictMath.exp(-0.5 * step * step / STEPS / STEPS) / Math.sqrt(2 * Math.PI))
            .toArray();
    private static final double[] BELOW = new double[DENSITY.length];

    static {
        for (int i = 1; i < BELOW.length; i++) {
            BELOW[i] = BELOW[i - 1] + (DENSITY[i - 1] + DENSITY[i]) / 2 / STEPS;
        }
    }

    private final double visitVariance;
    private final double journeyVariance;
    private final double tolerance;
    private double mean;
    private double variance;
    private double late;

    public RoundDelay(Problem problem) {
        Overruns overruns = problem.rules().overruns();
        visitVariance = StrictMath.expm1(overruns.visitSigma() * overruns.visitSigma());
        journeyVariance = StrictMath.expm1(overruns.journeySigma() * overruns.journeySigma());
        tolerance = overruns.lateMinutes() * problem.horizon().ticksPerMinute();
    }

    /** A round starts on time. */
    public void begin() {
        mean = 0;
        variance = 0;
        late = 0;
    }

    /** From the start of a visit of some length, over a leg and a gap, to the start of the next. */
    public void goOn(int length, int leg, int gap) {
        double ahead = mean - gap;
        double spread = Math.sqrt(variance + varianceOf(length, leg)) + 1e-9;
        int atStart = step(ahead / spread);
        late += BELOW[step((ahead - tolerance) / spread)];
        mean = Math.max(0, ahead * BELOW[atStart] + spread * DENSITY[atStart]);
        variance = Math.max(
                0,
                (ahead * ahead + spread * spread) * BELOW[atStart] + ahead * spread * DENSITY[atStart] - mean * mean);
        if (atStart == 0) {
            mean = 0;
            variance = 0;
        }
    }

    /** What a visit and the journey after it add to the variance of the delay. */
    public double varianceOf(int length, int leg) {
        return visitVariance * length * length + journeyVariance * leg * leg;
    }

    public long risk() {
        return (long) (PER_VISIT * late);
    }

    private static int step(double deviations) {
        return (int) (Math.max(-REACH, Math.min(REACH, deviations)) * STEPS + REACH * STEPS + 0.5);
    }
}
