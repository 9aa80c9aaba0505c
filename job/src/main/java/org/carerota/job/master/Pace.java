package org.carerota.job.master;

import java.util.function.DoubleSupplier;
import org.carerota.model.settings.Settings;

/** Measures the run, by the clock or in batches, and gives each batch its stint of it. */
final class Pace {
    /** A batch shorter than this would be over before it had set itself up. */
    private static final double LEAST_SECONDS = 0.02;
    /** How long after the end the last batches are waited for. */
    private static final double GRACE_SECONDS = 2;
    /** Rather than leave a scrap of time, the last batch is up to this many times as long. */
    private static final double LAST_STRETCH = 1.4;

    private static final double TEAM_SECONDS = 1.5;
    private static final int LEAST_TEAM_ROUNDS = 4;

    private final Course course;
    private final DoubleSupplier clock;
    private final double began;
    private final double shortest;
    private final double longest;
    private final double perVisit;
    private final double perRegion;
    private final long evaluations;
    private long issued;
    private long ended;

    Pace(Settings settings, Course course, DoubleSupplier clock) {
        this.course = course;
        this.clock = clock;
        began = clock.getAsDouble();
        longest = settings.number("search.batch_seconds.max", LEAST_SECONDS, 3600);
        shortest = Math.min(longest, settings.number("search.batch_seconds.min", LEAST_SECONDS, 3600));
        perVisit = settings.number("search.batch_seconds.per_1000_visits") / 1000;
        perRegion = settings.number("search.batch_seconds.per_100_regions", 0, 3600) / 100;
        evaluations = settings.whole("search.batch_evaluations", 1, Integer.MAX_VALUE);
    }

    /** Whether the run is measured in batches, and so must repeat exactly. */
    boolean isCounted() {
        return course.batches().isPresent();
    }

    /** How many more batches may begin. */
    long batchesLeft() {
        if (isCounted()) {
            return course.batches().getAsLong() - issued;
        }
        return secondsLeft() < LEAST_SECONDS ? 0 : Long.MAX_VALUE;
    }

    boolean isOverdue() {
        return !isCounted() && secondsLeft() < -GRACE_SECONDS;
    }

    double progress() {
        return isCounted() ? afterBatches(ended) : afterSeconds(0);
    }

    /**
     * The usual length of a batch, in a run by the clock.
     *
     * @param sweep the share of the plan that is searched at one time
     * @param visits of its region; the more, the longer it takes to set itself up
     * @param regions searched at one time; the more, the longer the driver takes to come round
     * @param rounds how often the run should come round to each part of the plan
     */
    double batchSeconds(double sweep, int visits, int regions, int rounds) {
        double least = Math.max(shortest, Math.max(visits * perVisit, regions * perRegion));
        return Math.min(longest, Math.max(least, sweep * course.seconds() / rounds));
    }

    /** The least for a team's batch. A team has no need to go on from its best, so it is seldom stopped for that. */
    double teamSeconds() {
        return Math.min(Math.min(TEAM_SECONDS, longest), course.seconds() / LEAST_TEAM_ROUNDS);
    }

    /**
     * The stint of a batch that begins now. It cools its region until that is due to be leased again, so that every
     * part of the plan ends cold, also where few of them are searched at a time.
     *
     * @param abreast how many batches run side by side
     */
    Stint next(double seconds, double sweep, int abreast) {
        if (isCounted()) {
            long untilNextTurn = Math.round(abreast / sweep);
            return new Stint(0, evaluations, afterBatches(issued), afterBatches(issued + untilNextTurn));
        }
        double left = Math.max(LEAST_SECONDS, secondsLeft());
        return left < LAST_STRETCH * seconds
                ? new Stint(left, 0, afterSeconds(0), course.stopAt())
                : new Stint(seconds, 0, afterSeconds(0), afterSeconds(seconds / sweep));
    }

    Stint shortest() {
        return isCounted() ? new Stint(0, evaluations, 0, 1) : new Stint(shortest, 0, 0, 1);
    }

    void begin(int batches) {
        issued += batches;
    }

    void end(int batches) {
        ended += batches;
    }

    /** What a batch has used up, in the unit of this run. */
    double effortOf(Offspring offspring) {
        return isCounted() ? Math.max(1, offspring.evaluations()) : offspring.seconds();
    }

    private double secondsLeft() {
        return began + course.seconds() - clock.getAsDouble();
    }

    private double afterSeconds(double more) {
        return fraction(course.seconds() - secondsLeft() + more, course.seconds());
    }

    private double afterBatches(long batches) {
        return fraction((double) batches, (double) course.batches().getAsLong());
    }

    private double fraction(double done, double all) {
        return done >= all ? course.stopAt() : course.resumeAt() + (course.stopAt() - course.resumeAt()) * done / all;
    }
}
