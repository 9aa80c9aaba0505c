package org.carerota.io.report;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carerota.io.Outcome;
import org.carerota.io.standing.KeptRows;
import org.carerota.io.table.DayNames;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Problem;

/** A plan beside the one that it would replace, if any: the plan in use, or what is left of a replanned rota. */
record Comparison(Appraisal plan, Optional<Appraisal> current, List<Difference> changes) {
    private static final int RISKS_NAMED = 3;

    /** The summary, the report and the recap of one outcome ask in turn, and a large plan takes a while to appraise. */
    private static SoftReference<Map.Entry<Outcome, Comparison>> latest = new SoftReference<>(null);

    @SuppressWarnings("ReferenceEquality") // To compare whole outcomes would take as long as to appraise one.
    static synchronized Comparison of(Outcome outcome) {
        Map.Entry<Outcome, Comparison> known = latest.get();
        if (known == null || known.getKey() != outcome) {
            Function<Verdict, Appraisal> appraise = verdict -> Appraisal.of(outcome.input(), verdict);
            known = Map.entry(
                    outcome,
                    new Comparison(
                            appraise.apply(outcome.verdict()),
                            outcome.current().map(appraise),
                            Difference.find(outcome)));
            latest = new SoftReference<>(known);
        }
        return known.getValue();
    }

    String currentName() {
        return KeptRows.name(plan.input());
    }

    List<Measure> measures() {
        return Measure.of(plan).stream()
                .map(measure -> measure == Measure.COST && hasOtherPrices() ? Measure.RUNNING_COST : measure)
                .toList();
    }

    Optional<Saving> saving() {
        return current.map(before -> new Saving(plan, before, currentName()));
    }

    /** For the terminal: a table of the measures, and what goes with it. */
    List<String> lines(List<Measure> measures) {
        List<String> lines = new ArrayList<>(table(measures));
        List<String> notes =
                Stream.concat(risks().stream(), footnotes().stream()).toList();
        if (!notes.isEmpty()) {
            lines.add("");
            lines.addAll(notes);
        }
        return lines;
    }

    /** A few measures under one heading, with money first and points last. */
    List<String> shortTable(List<Measure> measures) {
        List<List<String>> rows = new ArrayList<>();
        current.ifPresent(before -> rows.add(List.of("", "this plan", currentName(), "change")));
        measures.stream()
                .sorted(Comparator.comparing(Measure::isInPoints))
                .forEach(measure -> rows.add(row(measure, measure.labelAlone())));
        return Terminal.table(rows);
    }

    private Optional<String> risks() {
        Problem problem = plan.input().problem();
        List<String> rounds = plan.roundsAtRisk().stream()
                .limit(RISKS_NAMED)
                .map(round -> problem.caregiver(round.caregiver()).id() + " on "
                        + DayNames.of(problem.horizon(), round.day()))
                .toList();
        return rounds.isEmpty()
                ? Optional.empty()
                : Optional.of("Most at risk of running late: " + Figures.listed(rounds) + ".");
    }

    private List<String> table(List<Measure> measures) {
        List<List<String>> rows = new ArrayList<>();
        for (Measure.Topic topic : Measure.Topic.values()) {
            List<Measure> within = measures.stream()
                    .filter(measure -> measure.topic() == topic)
                    .toList();
            if (!within.isEmpty() && !rows.isEmpty()) {
                rows.add(List.of(""));
            }
            if (!within.isEmpty() && (current.isPresent() || !topic.title().isEmpty())) {
                String title = topic.title().isEmpty() ? "" : topic.title() + ":";
                rows.add(current.isPresent() ? List.of(title, "this plan", currentName(), "change") : List.of(title));
            }
            within.forEach(measure -> rows.add(row(measure, measure.label())));
        }
        return Terminal.table(rows);
    }

    /** What the figures leave out, or could be mistaken for. */
    private List<String> footnotes() {
        List<String> notes = new ArrayList<>();

        if (!plan.input().isBenchmark()) {
            notes.add("Cost is in points, not money: it weighs time, travel and what clients prefer.");
        }
        if (PayRates.haveWages(plan.input().problem())) {
            Payroll payroll = plan.payroll();
            if (!payroll.withoutWage().isEmpty()) {
                notes.add("Money leaves out the pay of %s with no wage."
                        .formatted(Figures.count(payroll.withoutWage().size(), "caregiver")));
            }
            if (Double.isNaN(payroll.mileage())) {
                notes.add("Money leaves out mileage: give the table travel a column km.");
            }
        }
        return notes;
    }

    private List<String> row(Measure measure, String label) {
        double amount = measure.in(plan);
        return current.map(measure::in)
                .map(before -> List.of(
                        label, measure.spell(amount), measure.spell(before), measure.spellChange(before, amount)))
                .orElseGet(() -> List.of(label, measure.spell(amount)));
    }

    private boolean isReplan() {
        return plan.input().previous().isPresent();
    }

    /** Whether the cost holds prices for holes or for changes, which would blur the comparison. */
    private boolean hasOtherPrices() {
        return current.filter(before -> isReplan()
                        || !before.verdict().unassigned().isEmpty()
                        || !plan.verdict().unassigned().isEmpty())
                .isPresent();
    }
}
