package org.carerota.io.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.carerota.model.audit.CommuteFaults;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Problem;

/** Says what would break the limits of working time if the commute counted, as it does for staff without a base. */
final class CommuteWarning {
    private CommuteWarning() {}

    /** Empty where it counts already, where no law on rest is in force, or where it would change nothing. */
    static Optional<String> of(Problem problem, Verdict verdict) {
        if (problem.rules().workingTime().commuteIsWork() || !problem.binds(Clause.MIN_REST_HOURS)) {
            return Optional.empty();
        }
        CommuteFaults more = CommuteFaults.of(problem, verdict);
        List<String> broken = Stream.of(
                        Map.entry(more.rests(), "rest"), Map.entry(more.days(), "day"), Map.entry(more.weeks(), "week"))
                .filter(kind -> kind.getKey() > 0)
                .map(kind -> Figures.count(kind.getKey(), kind.getValue()))
                .toList();
        return broken.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        ("Once the commute counts as work, %s would break the limits. It does count for staff without a"
                                        + " base: set rules.commute_is_work=true.")
                                .formatted(Figures.listed(broken)));
    }
}
