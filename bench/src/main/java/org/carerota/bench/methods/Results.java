package org.carerota.bench.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Term;

/** What one method made of several weeks. */
record Results(List<Verdict> verdicts) {

    static Results of(List<Week> weeks, Function<Week, Plan> method) {
        return new Results(weeks.stream()
                .map(week -> Audit.of(week.problem(), method.apply(week)))
                .toList());
    }

    /** The mean cost against another's, without the price of visits left out: that would hide all else. */
    String against(Results baseline) {
        double[] percents = IntStream.range(0, verdicts.size())
                .mapToDouble(
                        week -> 100 * (costOfWork(verdicts.get(week)) / costOfWork(baseline.verdicts.get(week)) - 1))
                .toArray();
        double mean = Arrays.stream(percents).average().orElseThrow();
        double squares = Arrays.stream(percents)
                .map(percent -> (percent - mean) * (percent - mean))
                .sum();
        double leftOut = verdicts.stream()
                .mapToInt(verdict -> verdict.unassigned().size())
                .average()
                .orElseThrow();
        return String.format(Locale.ROOT, "%+.1f%% ± %.1f", mean, Math.sqrt(squares / Math.max(1, percents.length - 1)))
                + (leftOut > 0 ? String.format(Locale.ROOT, ", %.1f out", leftOut) : "")
                + (verdicts.stream().allMatch(Verdict::valid) ? "" : ", breaks rules");
    }

    /** In how many weeks its whole score is lower than another's. */
    long winsOver(Results rival) {
        return IntStream.range(0, verdicts.size())
                .filter(week ->
                        verdicts.get(week).score() < rival.verdicts.get(week).score())
                .count();
    }

    private static double costOfWork(Verdict verdict) {
        return verdict.cost()
                - verdict.costs().getOrDefault(Term.UNASSIGNED, 0.0)
                - verdict.costs().getOrDefault(Term.BROKEN_RULES, 0.0);
    }
}
