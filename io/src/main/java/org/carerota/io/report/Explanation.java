package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carerota.io.Input;
import org.carerota.io.table.DayNames;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitNames;

/** What {@code check} prints: a plan's cost term by term, and each rule that it breaks. Neither form ends in a line break. */
public final class Explanation {
    private Explanation() {}

    public static String text(Input input, Verdict verdict) {
        Problem problem = input.problem();
        Comparison alone = new Comparison(Appraisal.of(input, verdict), Optional.empty(), List.of());
        List<String> lines = new ArrayList<>();
        lines.add(Headlines.standing(problem, verdict));
        lines.add("It costs %s under the profile %s.".formatted(Figures.rounded(verdict.cost(), 3), input.profile()));
        alone.plan().warning().ifPresent(lines::add);
        lines.add("");
        lines.addAll(terms(verdict));
        lines.add("");
        lines.addAll(alone.lines(alone.measures().stream()
                .filter(measure -> measure == Measure.LATE || measure.topic() != Measure.Topic.PLAN)
                .toList()));

        section(
                "Broken rules",
                verdict.faults().stream().map(fault -> fault.describe(problem)).toList(),
                lines);
        section(
                "Unassigned visits",
                verdict.unassigned().stream()
                        .map(visit -> describe(problem, visit))
                        .toList(),
                lines);
        return Terminal.join(lines);
    }

    public static String json(Input input, Verdict verdict) {
        Problem problem = input.problem();
        return Appraisal.of(input, verdict)
                .addTo(new Json().with("profile", input.profile()))
                .with("unassigned_visits", ids(problem, verdict.unassigned()))
                .with("faults", faults(problem, verdict))
                .pretty();
    }

    static Json addVerdict(Json json, Verdict verdict) {
        return json.with("valid", verdict.valid())
                .with("cost", verdict.cost())
                .with("terms", byKey(verdict.terms()))
                .with("term_costs", byKey(verdict.costs()))
                .with("unassigned", verdict.unassigned().size());
    }

    static List<Json> faults(Problem problem, Verdict verdict) {
        return verdict.faults().stream()
                .map(fault -> new Json()
                        .with("rule", fault.rule())
                        .with(
                                "caregiver",
                                given(fault.caregiver())
                                        .map(index -> problem.caregiver(index).id()))
                        .with("day", given(fault.day()).map(day -> DayNames.of(problem.horizon(), day)))
                        .with("visits", ids(problem, fault.visits()))
                        .with("detail", fault.detail())
                        .with("text", fault.describe(problem)))
                .toList();
    }

    private static List<String> terms(Verdict verdict) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("term", "amount", "cost"));
        verdict.terms()
                .forEach((term, amount) -> rows.add(List.of(
                        term.key(),
                        Figures.rounded(amount, 3),
                        Figures.rounded(verdict.costs().getOrDefault(term, 0.0), 3))));
        rows.add(List.of("total", "", Figures.rounded(verdict.cost(), 3)));
        return Terminal.table(rows);
    }

    private static void section(String title, List<String> items, List<String> lines) {
        if (!items.isEmpty()) {
            lines.add("");
            lines.add(title + ":");
            items.forEach(item -> lines.add("  " + item));
        }
    }

    private static String describe(Problem problem, int index) {
        Visit visit = problem.visit(index);
        return VisitNames.of(problem, visit, visit.starts());
    }

    private static Json byKey(Map<Term, Double> amounts) {
        Json json = new Json();
        amounts.forEach((term, amount) -> json.with(term.key(), amount));
        return json;
    }

    private static List<String> ids(Problem problem, List<Integer> visits) {
        return visits.stream().map(visit -> problem.visit(visit).id()).toList();
    }

    private static Optional<Integer> given(int index) {
        return index == Fault.NONE ? Optional.empty() : Optional.of(index);
    }
}
