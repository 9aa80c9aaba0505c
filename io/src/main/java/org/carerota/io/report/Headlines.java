package org.carerota.io.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.io.Outcome;
import org.carerota.io.standing.KeptRows;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.LateCall;
import org.carerota.model.problem.Problem;

/** The sentences that sum a plan up, on the terminal and in the report. */
final class Headlines {
    /** A bound that is further off than this tells a planner nothing. */
    private static final double TELLING_GAP = 0.1;

    private Headlines() {}

    /** Whether it is valid, and what it serves. */
    static String standing(Problem problem, Verdict verdict) {
        int visits = problem.visitsWanted();
        int left = verdict.unassigned().size();
        String coverage = left == 0
                ? "serves " + (visits == 1 ? "the only visit" : "all " + Figures.count(visits, "visit"))
                : "leaves %s of %s unassigned".formatted(Figures.rounded(left, 0), Figures.count(visits, "visit"));
        return verdict.valid()
                ? "The plan is valid and %s.".formatted(coverage)
                : "The plan is not valid: it has %s. It %s."
                        .formatted(Figures.count(verdict.faults().size(), "broken rule"), coverage);
    }

    /** What there is to say of the plan in use, the lower bound and a replan. */
    static List<String> remarks(Outcome outcome, Comparison comparison) {
        List<String> remarks = new ArrayList<>();
        cutShort(outcome.run()).ifPresent(remarks::add);
        HeadCount.of(outcome).map(HeadCount::sentence).ifPresent(remarks::add);
        comparison.saving().ifPresent(saving -> remarks.addAll(saving.sentences()));
        if (comparison.current().isEmpty() && PayRates.haveWages(outcome.input().problem())) {
            remarks.add("In money it comes to %s."
                    .formatted(Figures.money(comparison.plan().payroll().total())));
        }
        outcome.improvements().ifPresent(steps -> remarks.add(new ImprovementsText(steps).remark()));
        if (outcome.input().previous().isPresent() || !comparison.changes().isEmpty()) {
            remarks.add(changes(comparison.changes(), comparison.currentName()));
        }
        tellingBound(outcome).ifPresent(bound -> remarks.add(gapTo(bound, outcome.verdict())));
        return remarks;
    }

    /** How much of the plan in use the plans of a front keep, rounded down. */
    static Optional<String> kept(Front front) {
        IntSummaryStatistics percents = front.plans().stream()
                .map(plan -> new Outcome(
                        front.input(),
                        plan.plan(),
                        plan.verdict(),
                        Optional.empty(),
                        Map.of(),
                        OptionalDouble.empty(),
                        front.run()))
                .flatMap(outcome -> KeptRows.of(outcome).stream())
                .mapToInt(rows -> (int) (100 * rows.kept() / Math.max(1, rows.rows())))
                .summaryStatistics();
        String range = percents.getMin() == percents.getMax() ? "" : percents.getMin() + "% to ";
        return percents.getCount() == 0
                ? Optional.empty()
                : Optional.of("A plan keeps %s%d%% of the rows of the %s."
                        .formatted(range, percents.getMax(), KeptRows.name(front.input())));
    }

    static Optional<String> lateCalls(Outcome outcome) {
        List<LateCall> late = LateCall.allOf(outcome.input().problem(), outcome.plan());
        return late.stream()
                .map(LateCall::minutes)
                .max(Integer::compare)
                .map(most -> late.size() == 1
                        ? "1 call is made %s late: ring its client.".formatted(Figures.count(most, "minute"))
                        : "%d calls are made late, by up to %s: ring their clients."
                                .formatted(late.size(), Figures.count(most, "minute")));
    }

    static Optional<String> cutShort(Outcome.Run run) {
        return run.cutShort()
                ? Optional.of("The run was cut short: this is the best that it had found by then.")
                : Optional.empty();
    }

    private static String changes(List<Difference> changes, String old) {
        return changes.isEmpty()
                ? "Nothing has changed from the %s.".formatted(old)
                : "It changes %s of the %s, with %s and %s to tell."
                        .formatted(
                                Figures.count(changes.size(), "visit"),
                                old,
                                Figures.count(Difference.byCaregiver(changes).size(), "caregiver"),
                                Figures.count(Difference.byClient(changes).size(), "client"));
    }

    /** The lower bound, where it is near enough to be worth showing. */
    static Optional<Double> tellingBound(Outcome outcome) {
        double bound = outcome.lowerBound().orElse(0);
        return bound > 0 && outcome.verdict().valid() && outcome.verdict().cost() - bound <= TELLING_GAP * bound
                ? Optional.of(bound)
                : Optional.empty();
    }

    /** The gap is rounded up, so that the sentence stays true. */
    private static String gapTo(double bound, Verdict verdict) {
        double gap = Math.ceil(1000 * (verdict.cost() - bound) / bound) / 10;
        return gap <= 0
                ? "No valid plan is cheaper."
                : "Its cost is at most %s%% above the cheapest valid plan.".formatted(Figures.rounded(gap, 1));
    }
}
