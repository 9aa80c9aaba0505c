package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;
import org.carerota.io.Outcome;

/** The closing summary of a run, in hours and caregivers. It names no client, and does not end in a line break. */
public final class Recap {
    private Recap() {}

    public static String text(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        lines.add(Headlines.standing(outcome.input().problem(), outcome.verdict()));
        lines.addAll(Headlines.remarks(outcome));
        lines.add("");
        lines.addAll(measures(outcome));
        if (outcome.run().strategies().size() > 1) {
            lines.add("");
            lines.addAll(strategies(outcome.run()));
        }
        if (!outcome.verdict().unassigned().isEmpty()) {
            lines.add("");
            lines.add("unassigned.csv says why each visit is left out.");
        }
        if (!outcome.verdict().valid()) {
            lines.add("");
            lines.add("report.html and summary.json list the broken rules.");
        }
        return Terminal.join(lines);
    }

    private static List<String> measures(Outcome outcome) {
        List<List<String>> rows = new ArrayList<>();
        outcome.current().ifPresent(current -> rows.add(List.of("", "this plan", "plan in use", "change")));
        for (Measure measure : Measure.of(outcome.input())) {
            double amount = measure.in(outcome.input(), outcome.verdict());
            List<String> row = new ArrayList<>(List.of(measure.label(), measure.spell(amount)));
            outcome.current()
                    .map(current -> measure.in(outcome.input(), current))
                    .ifPresent(
                            before -> row.addAll(List.of(measure.spell(before), measure.spellChange(before, amount))));
            rows.add(row);
        }
        return Terminal.table(rows);
    }

    private static List<String> strategies(Outcome.Run run) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Strategy", "batches", "seconds", "gained"));
        run.strategies()
                .forEach(gain -> rows.add(List.of(
                        gain.strategy(),
                        Figures.rounded((double) gain.batches(), 0),
                        Figures.rounded(gain.seconds(), 1),
                        Measure.COST.spell(gain.gained()))));
        return Terminal.table(rows);
    }
}
