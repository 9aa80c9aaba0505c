package org.carerota.job.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.carerota.job.internal.EngineChoice;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.engines.Engines;
import org.carerota.operators.fixed.PartitionSearch;

/**
 * The strategies that take turns in a run, with {@code auto} replaced by the tuned search that it stands for.
 *
 * @param secondsPerVisit the least length of a batch. Unlike annealing, partitioning gains nothing in a short one.
 */
record Mix(List<String> strategies, double secondsPerVisit, EngineChoice choice) {
    static final String PARTITION = Engines.PARTITION;
    private static final Set<String> ANNEALERS = Set.of("anneal", "fixed", "routing");

    static Mix of(Problem problem, Settings settings, Course course) {
        double perGroup = settings.number("search.partition.seconds_per_1000_groups", 0, 3600) / 1000;
        double least = settings.number("search.partition.least_seconds", 0, Double.MAX_VALUE);
        boolean timed = course.batches().isEmpty();
        Engines.Choice tuned = Engines.choose(
                problem, week -> timed && course.seconds() >= Math.max(least, perGroup * PartitionSearch.size(week)));
        List<String> strategies = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (String name : course.strategies()) {
            Optional<String> refusal = Engines.refusal(name, problem);
            refusal.ifPresent(what -> warnings.add(
                    "--strategy %s does not support %s, so %s runs in its place.".formatted(name, what, tuned.name())));
            strategies.add(name.equals(Course.AUTO) || refusal.isPresent() ? tuned.name() : name);
        }
        String why = course.strategies().contains(Course.AUTO)
                ? tuned.why()
                : warnings.isEmpty() ? "--strategy asked for it." : String.join(" ", warnings);
        boolean partitions = timed && strategies.contains(PARTITION) && PartitionSearch.suits(problem);
        return new Mix(
                strategies,
                partitions
                        ? perGroup
                                * PartitionSearch.size(problem)
                                / problem.visits().size()
                        : 0,
                new EngineChoice(String.join(", ", strategies), why, warnings));
    }

    boolean hasTunedSearch() {
        return strategies.stream().anyMatch(Mix::isTuned);
    }

    static boolean isTuned(String strategy) {
        return anneals(strategy) || strategy.equals(PARTITION);
    }

    /** These take their temperature from the run's progress, and drift from batch to batch. */
    static boolean anneals(String strategy) {
        return ANNEALERS.contains(strategy);
    }

    boolean partitions() {
        return strategies.contains(PARTITION);
    }
}
