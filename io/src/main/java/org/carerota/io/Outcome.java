package org.carerota.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Improvements;
import org.carerota.model.plan.Plan;

/**
 * All that a run has found, ready to be written.
 *
 * @param current the verdict on the plan in use
 * @param reasons why each unassigned visit is left out, by visit
 * @param lowerBound no valid plan costs less
 * @param improvements with {@code --max-changes}, the steps from the plan in use to this one
 */
public record Outcome(
        Input input,
        Plan plan,
        Verdict verdict,
        Optional<Verdict> current,
        Map<Integer, String> reasons,
        OptionalDouble lowerBound,
        Run run,
        Optional<Improvements> improvements) {
    /** Of a run without a limit on changes. */
    public Outcome(
            Input input,
            Plan plan,
            Verdict verdict,
            Optional<Verdict> current,
            Map<Integer, String> reasons,
            OptionalDouble lowerBound,
            Run run) {
        this(input, plan, verdict, current, reasons, lowerBound, run, Optional.empty());
    }

    /** Why a visit is left out. */
    public String reason(int visit) {
        return reasons.getOrDefault(visit, "the search found no room for it");
    }

    /**
     * How the search went.
     *
     * @param cutShort it was stopped before its time or its batches ran out
     * @param engine which search ran; empty if unknown
     * @param engineReason why that one
     * @param keptShare the share of the slots' work that went into the plan, where that is known
     * @param warnings what went wrong with the cluster or the store
     */
    public record Run(
            long seed,
            double seconds,
            long evaluations,
            long batches,
            long failedBatches,
            int slots,
            double utilisation,
            boolean resumed,
            List<Gain> strategies,
            List<Point> progress,
            boolean cutShort,
            String engine,
            String engineReason,
            OptionalDouble keptShare,
            List<String> warnings) {
        /** A run without warnings. */
        public Run(
                long seed,
                double seconds,
                long evaluations,
                long batches,
                long failedBatches,
                int slots,
                double utilisation,
                boolean resumed,
                List<Gain> strategies,
                List<Point> progress,
                boolean cutShort,
                String engine,
                String engineReason,
                OptionalDouble keptShare) {
            this(
                    seed,
                    seconds,
                    evaluations,
                    batches,
                    failedBatches,
                    slots,
                    utilisation,
                    resumed,
                    strategies,
                    progress,
                    cutShort,
                    engine,
                    engineReason,
                    keptShare,
                    List.of());
        }

        /** A run whose kept share is unknown. */
        public Run(
                long seed,
                double seconds,
                long evaluations,
                long batches,
                long failedBatches,
                int slots,
                double utilisation,
                boolean resumed,
                List<Gain> strategies,
                List<Point> progress,
                boolean cutShort,
                String engine,
                String engineReason) {
            this(
                    seed,
                    seconds,
                    evaluations,
                    batches,
                    failedBatches,
                    slots,
                    utilisation,
                    resumed,
                    strategies,
                    progress,
                    cutShort,
                    engine,
                    engineReason,
                    OptionalDouble.empty());
        }

        /** A run that ended by itself. */
        public Run(
                long seed,
                double seconds,
                long evaluations,
                long batches,
                long failedBatches,
                int slots,
                double utilisation,
                boolean resumed,
                List<Gain> strategies,
                List<Point> progress) {
            this(
                    seed,
                    seconds,
                    evaluations,
                    batches,
                    failedBatches,
                    slots,
                    utilisation,
                    resumed,
                    strategies,
                    progress,
                    false,
                    "",
                    "");
        }
    }

    /** What one strategy was given, and by how much it lowered the cost. */
    public record Gain(String strategy, long batches, double seconds, double gained) {}

    /** The best cost so many seconds after the start. */
    public record Point(double seconds, double cost) {}
}
