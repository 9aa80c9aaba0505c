package org.carerota.io.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.FrontPlan;

/** The closing summary of a front: a row for each plan. It names no client, and does not end in a line break. */
public final class FrontRecap {
    private static final Map<Measure, String> COLUMNS = new EnumMap<>(
            Map.of(Measure.PAID, "paid hours", Measure.CONTINUITY, "caregivers per client", Measure.LATE, "% late"));

    private static final int MOST_PLANS = 9;

    private FrontRecap() {}

    public static String text(Front front) {
        return text(front, front.plans());
    }

    /** With no more plans than fit one screen, spread over the front. */
    public static String brief(Front front) {
        int last = front.plans().size() - 1;
        return last < MOST_PLANS
                ? text(front)
                : text(
                        front,
                        IntStream.range(0, MOST_PLANS)
                                .mapToObj(at -> front.plans().get(at * last / (MOST_PLANS - 1)))
                                .toList());
    }

    private static String text(Front front, List<FrontPlan> shown) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("Plan", "cost", "welfare penalty"), COLUMNS.values().stream())
                .toList());
        shown.forEach(plan -> rows.add(row(front, plan)));
        front.current().ifPresent(current -> rows.add(row(front, current.named("in use"))));

        List<String> lines = new ArrayList<>();
        Headlines.kept(front).ifPresent(lines::add);
        lines.add(
                front.plans().size() == 1
                        ? "One plan was the best found on both cost and welfare."
                        : Figures.count(front.plans().size(), "plan") + ", from the cheapest to the best for clients.");
        Headlines.cutShort(front.run()).ifPresent(lines::add);
        lines.add("");
        lines.addAll(Terminal.table(rows));
        if (shown.size() < front.plans().size()) {
            lines.add("front.csv and --verbose list them all.");
        }
        int leftOut = front.plans().stream()
                .mapToInt(plan -> plan.verdict().unassigned().size())
                .max()
                .orElse(0);
        if (leftOut > 0) {
            lines.add("");
            lines.add("A plan leaves out up to %s, at a price that is part of its cost. The command solve says why."
                    .formatted(Figures.count(leftOut, "visit")));
        }
        if (!front.plans().stream().allMatch(plan -> plan.verdict().valid())) {
            lines.add("");
            lines.add("No plan was found that keeps every rule. The command check lists those that a plan breaks.");
        }
        return Terminal.join(lines);
    }

    private static List<String> row(Front front, FrontPlan plan) {
        Appraisal appraisal = Appraisal.of(front.input(), plan.verdict());
        return Stream.concat(
                        Stream.of(
                                plan.name(),
                                Measure.COST.spell(plan.cost()),
                                Measure.COST.spell(plan.welfarePenalty())),
                        COLUMNS.keySet().stream().map(measure -> measure.spell(measure.in(appraisal))))
                .toList();
    }
}
