package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;
import org.carerota.io.Outcome;
import org.carerota.io.standing.KeptRows;

/** The closing summary of a run, in hours and caregivers. It names no client, and does not end in a line break. */
public final class Recap {
    /** The figures of the brief summary, as far as there is room: the most telling first. */
    private static final List<Measure> TELLING = List.of(
            Measure.TOTAL_PAY,
            Measure.PAID,
            Measure.CONTINUITY,
            Measure.TRAVEL,
            Measure.COST,
            Measure.RUNNING_COST,
            Measure.LATE,
            Measure.UNPAID_GAP,
            Measure.UNDER_CONTRACT,
            Measure.CAREGIVERS,
            Measure.OVERTIME,
            Measure.OFF_PREFERENCE);

    private Recap() {}

    /** Every figure. */
    public static String text(Outcome outcome) {
        Comparison comparison = Comparison.of(outcome);
        List<String> lines = new ArrayList<>(lead(outcome, comparison));
        lines.add("");
        lines.addAll(comparison.lines(comparison.measures()));
        List<Outcome.Gain> gains = Gains.byStrategy(outcome.run());
        if (gains.size() > 1) {
            lines.add("");
            lines.addAll(strategies(gains));
        }
        if (outcome.run().slots() > 1) {
            outcome.run()
                    .keptShare()
                    .ifPresent(kept -> lines.addAll(List.of(
                            "",
                            "The slots were busy %s%% of the time, and %s%% of their work went into the plan."
                                    .formatted(
                                            Figures.rounded(100 * outcome.run().utilisation(), 0),
                                            Figures.rounded(100 * kept, 0)))));
        }
        return Terminal.join(lines);
    }

    /** What a planner must know, and then as many figures as still fit one screen. */
    public static String brief(Outcome outcome) {
        Comparison comparison = Comparison.of(outcome);
        List<String> lines = new ArrayList<>(lead(outcome, comparison));
        // A blank line and the headings stand above the figures, and a line below.
        int room = Terminal.rowsLeftAfter(lines) - 3;
        List<Measure> measures = comparison.measures();
        List<Measure> shown = TELLING.stream()
                .filter(measures::contains)
                .limit(Math.max(0, room))
                .toList();
        if (!shown.isEmpty()) {
            lines.add("");
            lines.addAll(comparison.shortTable(shown));
        }
        lines.add("--verbose prints every figure.");
        return Terminal.join(Terminal.firstScreen(lines));
    }

    private static List<String> lead(Outcome outcome, Comparison comparison) {
        List<String> lines = new ArrayList<>();
        Appraisal plan = comparison.plan();
        KeptRows.of(outcome).map(KeptRows::sentence).ifPresent(lines::add);
        lines.add(Headlines.standing(outcome.input().problem(), outcome.verdict()));
        plan.handOut().map(HandOut::sentence).ifPresent(lines::add);
        Headlines.lateCalls(outcome).ifPresent(late -> lines.add(late + " See changes.csv."));
        if (!outcome.verdict().valid()) {
            lines.add("report.html and summary.json list the broken rules.");
        }
        if (!outcome.verdict().unassigned().isEmpty()) {
            lines.add("unassigned.csv says why each visit is left out.");
        }
        if (!plan.restrictions().isEmpty()) {
            lines.add("The warnings above say which columns are not obeyed, and how to state them.");
        }
        plan.warning().ifPresent(lines::add);
        outcome.run().warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.addAll(Headlines.remarks(outcome, comparison));
        return lines;
    }

    private static List<String> strategies(List<Outcome.Gain> gains) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Strategy", "batches", "seconds", "gained"));
        gains.forEach(gain -> rows.add(List.of(
                gain.strategy(),
                Figures.rounded((double) gain.batches(), 0),
                Figures.rounded(gain.seconds(), 1),
                Measure.COST.spell(gain.gained()))));
        return Terminal.table(rows);
    }
}
