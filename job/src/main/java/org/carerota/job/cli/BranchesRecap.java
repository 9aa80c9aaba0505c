package org.carerota.job.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.carerota.io.write.BranchOutcome;
import org.carerota.io.write.BranchOutcome.PlanFigures;

/** The closing summary of {@code --each}. It fits a screen, so those branches that need somebody come first. */
final class BranchesRecap {
    private static final int MOST_LISTED = 18;

    private BranchesRecap() {}

    static String text(Collection<BranchOutcome> outcomes) {
        List<PlanFigures> plans =
                outcomes.stream().flatMap(outcome -> outcome.plan().stream()).toList();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "Branches with a valid plan: %d of %d. Visits unassigned: %,d.",
                plans.stream().filter(PlanFigures::valid).count(),
                outcomes.size(),
                plans.stream().mapToInt(PlanFigures::unassigned).sum()));
        outcomes.stream()
                .sorted(Comparator.comparingInt(BranchesRecap::urgency).reversed())
                .limit(MOST_LISTED)
                .forEach(outcome -> lines.add("  " + outcome.branch() + ": " + describe(outcome)));
        if (outcomes.size() > MOST_LISTED) {
            lines.add("  and " + (outcomes.size() - MOST_LISTED) + " more");
        }
        return String.join(System.lineSeparator(), lines);
    }

    static String describe(PlanFigures plan) {
        return String.format(
                Locale.ROOT,
                "%scost %,.0f, %s unassigned",
                plan.valid() ? "" : "BREAKS A RULE, ",
                plan.cost(),
                plan.unassigned() == 0 ? "none" : plan.unassigned());
    }

    private static String describe(BranchOutcome outcome) {
        return outcome.plan()
                .map(BranchesRecap::describe)
                .orElse("NO PLAN. " + outcome.message().lines().findFirst().orElse(""));
    }

    private static int urgency(BranchOutcome outcome) {
        return outcome.plan()
                .map(plan -> plan.valid() ? plan.unassigned() : Integer.MAX_VALUE - 1)
                .orElse(Integer.MAX_VALUE);
    }
}
