package org.carerota.io.report;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carerota.io.Outcome;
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
        return isReplan() ? "old rota" : "plan in use";
    }

    List<Measure> measures() {
        return Measure.of(plan).stream()
                .map(measure -> measure == Measure.COST && hasOtherHoles() ? Measure.RUNNING_COST : measure)
                .toList();
    }

    /** What the plan saves or adds, in a sentence or two. */
    Optional<String> sentence() {
        return current.map(Appraisal::verdict).map(before -> isReplan() ? replan(before) : saving(before));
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
            within.forEach(measure -> rows.add(row(measure)));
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

    private List<String> row(Measure measure) {
        double amount = measure.in(plan);
        return current.map(measure::in)
                .map(before -> List.of(
                        measure.label(),
                        measure.spell(amount),
                        measure.spell(before),
                        measure.spellChange(before, amount)))
                .orElseGet(() -> List.of(measure.label(), measure.spell(amount)));
    }

    private boolean isReplan() {
        return plan.input().previous().isPresent();
    }

    private boolean hasOtherHoles() {
        return current.filter(before -> isReplan()
                        || before.verdict().unassigned().size()
                                != plan.verdict().unassigned().size())
                .isPresent();
    }

    private String saving(Verdict before) {
        if (!hasOtherHoles()) {
            return "It costs %s the plan in use%s."
                    .formatted(
                            relative(before.cost(), plan.verdict().cost()),
                            before.valid()
                                    ? ""
                                    : ", which has "
                                            + Figures.count(before.faults().size(), "broken rule"));
        }
        return "The plan in use %s. Leaving aside the price of unassigned visits, this plan costs %s it."
                .formatted(
                        flaws(before).orElse("serves every visit"),
                        relative(Measure.runningCost(before), Measure.runningCost(plan.verdict())));
    }

    private String replan(Verdict before) {
        double old = Measure.runningCost(before);
        double added = Measure.runningCost(plan.verdict()) - old;
        int dropped = plan.verdict().unassigned().size() - before.unassigned().size();
        String size = Measure.COST.spell(Math.abs(added));
        String amount = size + " points"
                + (old > 0 ? " (%s%%)".formatted(Figures.rounded(100 * Math.abs(added) / old, 1)) : "");
        String effect = size.equals("0")
                ? "adds nothing to"
                : added > 0 ? "adds " + amount + " to" : "takes " + amount + " off";
        return flaws(before)
                        .map(flaws -> "As things stand, the old rota " + flaws + ". ")
                        .orElse("")
                + "The replan %s the cost of %s%s."
                        .formatted(
                                effect,
                                before.unassigned().isEmpty() ? "the old rota" : "what is left of it",
                                dropped > 0 ? ", and leaves out " + Figures.count(dropped, "more visit") : "");
    }

    private static Optional<String> flaws(Verdict verdict) {
        List<String> flaws = new ArrayList<>();
        if (!verdict.unassigned().isEmpty()) {
            flaws.add("leaves " + Figures.count(verdict.unassigned().size(), "visit") + " unassigned");
        }
        if (!verdict.valid()) {
            flaws.add("has " + Figures.count(verdict.faults().size(), "broken rule"));
        }
        return flaws.isEmpty() ? Optional.empty() : Optional.of(Figures.listed(flaws));
    }

    private static String relative(double before, double after) {
        double gap = Math.abs(before - after);
        String amount = before > 0 && gap >= before / 1000
                ? Figures.rounded(100 * gap / before, 1) + "%"
                : Figures.rounded(gap, 3);
        return amount.equals("0") ? "the same as" : amount + (after < before ? " less than" : " more than");
    }
}
