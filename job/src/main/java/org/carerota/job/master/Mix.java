package org.carerota.job.master;

import java.util.List;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.fixed.PartitionSearch;
import org.carerota.operators.search.Strategies;

/**
 * The strategies that take turns in a run, with {@code auto} replaced by the tuned search that it stands for.
 *
 * @param secondsPerVisit the least length of a batch. Unlike annealing, partitioning gains nothing in a short one.
 */
record Mix(List<String> strategies, double secondsPerVisit) {
    static final String PARTITION = "partition";

    static Mix of(Problem problem, Settings settings, Course course) {
        double perGroup = settings.number("search.partition.seconds_per_1000_groups", 0, 3600) / 1000;
        double least = settings.number("search.partition.least_seconds", 0, Double.MAX_VALUE);
        boolean suits = course.batches().isEmpty() && PartitionSearch.suits(problem);
        double onePass = suits ? perGroup * PartitionSearch.size(problem) : 0;
        String tuned = suits && course.seconds() >= Math.max(least, onePass) ? PARTITION : Strategies.tunedFor(problem);
        List<String> strategies = course.strategies().stream()
                .map(name -> name.equals(Course.AUTO) ? tuned : name)
                .toList();
        return new Mix(
                strategies,
                suits && strategies.contains(PARTITION)
                        ? onePass / problem.visits().size()
                        : 0);
    }

    boolean partitions() {
        return strategies.contains(PARTITION);
    }
}
