package org.carerota.model.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** Tries every crew and every start of every visit, and lets the {@link Audit} judge. */
public final class BruteForce {
    private static final double MOST_PLANS = 2e6;
    private static final Set<String> ALWAYS_PRICED = Set.of("required visit left out", "no lunch");
    private static final Set<String> LIMITS =
            Set.of("no time to travel", "day too long", "day too short", "week too long", "week too short");

    private record Choice(List<Integer> crew, int start) {}

    private BruteForce() {}

    /** The plan of the lowest score, of those that break no rule but the priced ones. */
    public static Plan optimum(Problem problem) {
        return plans(problem)
                .map(plan -> Map.entry(plan, Audit.of(problem, plan)))
                .filter(judged -> breaksOnlyPricedRules(problem, judged.getValue()))
                .min(Comparator.comparingLong(judged -> judged.getValue().score()))
                .orElseThrow()
                .getKey();
    }

    /** Every plan whose crews are allowed and whose starts are in their windows. Most break other rules. */
    public static Stream<Plan> plans(Problem problem) {
        List<List<Choice>> choices =
                problem.visits().stream().map(visit -> choices(problem, visit)).toList();
        double count = choices.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
        if (count > MOST_PLANS) {
            throw new IllegalArgumentException("Too many plans to try: " + count);
        }
        Plan empty = Plan.empty(problem);
        return IntStream.range(0, (int) count).mapToObj(number -> numbered(number, choices, empty.copy()));
    }

    /** Whether a search may return this plan: each of its faults has a price in the score. */
    public static boolean breaksOnlyPricedRules(Problem problem, Verdict verdict) {
        return verdict.faults().stream().allMatch(fault -> isPriced(problem, fault));
    }

    private static boolean isPriced(Problem problem, Fault fault) {
        boolean isLimit = LIMITS.contains(fault.rule())
                || (fault.rule().equals("outside the shift")
                        && problem.caregiver(fault.caregiver())
                                        .shiftsOn(fault.day())
                                        .size()
                                == 1);
        return ALWAYS_PRICED.contains(fault.rule())
                || (isLimit && problem.rules().limitsPriced());
    }

    private static Plan numbered(int number, List<List<Choice>> choices, Plan plan) {
        int rest = number;
        for (int visit = 0; visit < choices.size(); visit++) {
            Choice choice = choices.get(visit).get(rest % choices.get(visit).size());
            rest /= choices.get(visit).size();
            plan.starts()[visit] = choice.start();
            for (int seat = 0; seat < choice.crew().size(); seat++) {
                plan.caregivers()[plan.firstSeat()[visit] + seat] =
                        choice.crew().get(seat);
            }
        }
        return plan;
    }

    private static List<Choice> choices(Problem problem, Visit visit) {
        Window starts = visit.starts();
        if (starts.to() - starts.from() > MOST_PLANS) {
            throw new IllegalArgumentException("Too many starts to try for " + visit.id());
        }
        List<Choice> choices = new ArrayList<>(List.of(new Choice(List.of(), starts.from())));
        crews(problem, visit, List.of())
                .forEach(crew -> IntStream.rangeClosed(starts.from(), starts.to())
                        .forEach(start -> choices.add(new Choice(crew, start))));
        return choices;
    }

    private static Stream<List<Integer>> crews(Problem problem, Visit visit, List<Integer> chosen) {
        if (chosen.size() == visit.staff()) {
            return Stream.of(chosen);
        }
        return IntStream.range(
                        chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1) + 1,
                        problem.caregivers().size())
                .filter(caregiver -> problem.allows(visit, caregiver))
                .boxed()
                .flatMap(next -> crews(
                        problem,
                        visit,
                        Stream.concat(chosen.stream(), Stream.of(next)).toList()));
    }
}
