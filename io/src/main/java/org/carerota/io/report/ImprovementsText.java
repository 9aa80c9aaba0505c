package org.carerota.io.report;

import org.carerota.model.plan.Improvements;
import org.carerota.model.plan.Step;

/** How the improvements within a limit on changes are told. */
record ImprovementsText(Improvements improvements) {
    String sentence() {
        int steps = improvements.steps().size();
        String limit = Figures.count(improvements.limit(), "changed row");
        return steps == 0
                ? "No saving was found within %s.".formatted(limit)
                : "%s %s %s points, with %s of the %s allowed."
                        .formatted(
                                Figures.count(steps, "step"),
                                steps == 1 ? "saves" : "save",
                                Measure.COST.spell(improvements.saving()),
                                Figures.rounded(improvements.rows(), 0),
                                limit);
    }

    String remark() {
        return sentence()
                + improvements
                        .mending()
                        .map(step -> " %s had to change.".formatted(Figures.count(step.rows(), "more row")))
                        .orElse("")
                + (improvements.steps().isEmpty() ? "" : " See improvements.csv.");
    }

    Json forPage() {
        return new Json()
                .with("sentence", sentence())
                .with("mending", improvements.mending().map(ImprovementsText::describe))
                .with(
                        "steps",
                        improvements.steps().stream()
                                .map(ImprovementsText::describe)
                                .toList());
    }

    private static Json describe(Step step) {
        return new Json()
                .with("rows", step.rows())
                .with("saving", step.saving())
                .with("words", step.words());
    }
}
