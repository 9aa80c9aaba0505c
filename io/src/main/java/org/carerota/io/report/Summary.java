package org.carerota.io.report;

import java.util.List;
import java.util.stream.Stream;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.export.ExportEdits;
import org.carerota.io.standing.KeptRows;
import org.carerota.io.table.DayNames;
import org.carerota.model.problem.Problem;

/** {@code summary.json}: a run's result for other programs. */
public final class Summary {
    /** Goes up when a key is removed or changes its meaning. */
    private static final int FORMAT = 1;

    private Summary() {}

    public static String of(Outcome outcome) {
        Comparison comparison = Comparison.of(outcome);
        Json summary = comparison
                .plan()
                .addTo(heading(outcome.input())
                        .with(
                                "kept_share",
                                KeptRows.of(outcome).map(KeptRows::share).orElse(Double.NaN))
                        .with(
                                "warnings",
                                Stream.concat(
                                                outcome.input().warnings().stream(),
                                                ExportEdits.warningsOf(outcome).stream())
                                        .toList()))
                .with("current", comparison.current().map(current -> current.addTo(new Json())));
        summary.with("rounds_at_risk", roundsAtRisk(comparison.plan()));
        HeadCount.of(outcome).ifPresent(count -> count.addTo(summary));
        outcome.lowerBound().ifPresent(bound -> summary.with("lower_bound", bound));
        if (outcome.input().previous().isPresent()) {
            List<Difference> changes = comparison.changes();
            summary.with("changes", changes.size()).with("to_tell", toTell(changes));
            LateCallsJson.addTo(summary, outcome);
            outcome.current()
                    .ifPresent(old -> summary.with(
                            "added_cost",
                            thousandths(Measure.runningCost(outcome.verdict()) - Measure.runningCost(old))));
        }
        summary.with("faults", Explanation.faults(outcome.input().problem(), outcome.verdict()));
        return addRun(summary, outcome.run()).pretty() + "\n";
    }

    public static String of(Front front) {
        Json summary = heading(front.input())
                .with(
                        "valid",
                        front.plans().stream().allMatch(plan -> plan.verdict().valid()))
                .with(
                        "plans",
                        front.plans().stream()
                                .map(plan -> describe(front.input(), plan))
                                .toList())
                .with("current", front.current().map(plan -> describe(front.input(), plan)));
        return addRun(summary, front.run()).pretty() + "\n";
    }

    private static List<Json> roundsAtRisk(Appraisal plan) {
        Problem problem = plan.input().problem();
        return plan.roundsAtRisk().stream()
                .map(round -> new Json()
                        .with("caregiver", problem.caregiver(round.caregiver()).id())
                        .with("day", DayNames.of(problem.horizon(), round.day()))
                        .with("visits", round.stops().size())
                        .with(
                                "expected_late",
                                Figures.toDecimals(plan.lateness().expectedIn(round), 2)))
                .toList();
    }

    static Json toTell(List<Difference> changes) {
        return new Json()
                .with("caregivers", Difference.byCaregiver(changes).keySet())
                .with("clients", Difference.byClient(changes).keySet());
    }

    private static Json describe(Input input, FrontPlan plan) {
        return Appraisal.of(input, plan.verdict())
                .addTo(new Json().with("plan", plan.name()))
                .with("cost", plan.cost())
                .with("welfare_penalty", plan.welfarePenalty())
                .with("total_cost", plan.verdict().cost());
    }

    private static Json heading(Input input) {
        return new Json()
                .with("format", FORMAT)
                .with("profile", input.profile())
                .with("fingerprint", input.fingerprint())
                .with("visits", input.problem().visitsWanted())
                .with("warnings", input.warnings())
                .with("notes", input.notes());
    }

    static Json addRun(Json json, Outcome.Run run) {
        return json.withMore("warnings", run.warnings())
                .with("seed", run.seed())
                .with("seconds", thousandths(run.seconds()))
                .with("evaluations", run.evaluations())
                .with("batches", run.batches())
                .with("failed_batches", run.failedBatches())
                .with("slots", run.slots())
                .with("utilisation", thousandths(run.utilisation()))
                .with("kept", thousandths(run.keptShare().orElse(Double.NaN)))
                .with("resumed", run.resumed())
                .with("cut_short", run.cutShort())
                .with("engine", run.engine())
                .with("engine_reason", run.engineReason())
                .with(
                        "strategies",
                        Gains.byStrategy(run).stream().map(Summary::describe).toList())
                .with(
                        "progress",
                        run.progress().stream()
                                .map(point -> new Json()
                                        .with("seconds", thousandths(point.seconds()))
                                        .with("cost", point.cost()))
                                .toList());
    }

    private static Json describe(Outcome.Gain gain) {
        return new Json()
                .with("strategy", gain.strategy())
                .with("batches", gain.batches())
                .with("seconds", thousandths(gain.seconds()))
                .with("gained", thousandths(gain.gained()));
    }

    private static double thousandths(double number) {
        return Figures.toDecimals(number, 3);
    }
}
