package org.carerota.operators.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.carerota.operators.state.State;

/** Makes the first plan in the way that the settings choose, whether or not another way would be cheaper. */
public final class FirstPlanMethod {
    private static final String SETTING = "construction.method";
    /** The last is another word for the first. */
    private static final List<String> METHODS = List.of("cheaper", "current", "ours", "random", "cp", "none");

    private static final List<String> OUR_OWN = List.of("cheaper", "ours", "none");

    private final String method;
    private final Clusters clusters;
    private final double solverShare;
    private final double usualDaySecondsPerVisit;

    public FirstPlanMethod(Settings settings) {
        method = settings.choice(SETTING, METHODS);
        clusters = new Clusters(
                settings.whole("construction.cluster_size", 1, 100),
                settings.whole("construction.failures", 1, 1_000_000));
        solverShare = settings.number("construction.share", 0, 1);
        usualDaySecondsPerVisit = settings.number("construction.usual_day_seconds_per_1000_visits", 0, 1e6) / 1000;
    }

    /** Whether the plan comes from constraint programming. */
    public boolean usesSolver(Problem problem) {
        return method.equals("cp") && !problem.isReplan();
    }

    /** The most of a run's time that the first plan may take. */
    public double shareOfRun(Problem problem, double usual) {
        return usesSolver(problem) ? solverShare : usual;
    }

    /** Whether a run of this length should set out from a usual day. A longer one ends cheaper without. */
    public boolean wantsUsualDay(Problem problem, double secondsOfRun) {
        return OUR_OWN.contains(method)
                && !problem.isReplan()
                && secondsOfRun < usualDaySecondsPerVisit * problem.visits().size();
    }

    /** However short the budget, every visit is offered to someone. A replan keeps to the plan in use. */
    public Plan make(Problem problem, Optional<Plan> inUse, Budget budget, Dice dice) {
        return make(problem, inUse, Optional.empty(), budget, dice);
    }

    /** The same, where ours is completed from a sketch: a valid plan of some visits. */
    public Plan make(Problem problem, Optional<Plan> inUse, Optional<Plan> sketch, Budget budget, Dice dice) {
        if (problem.isReplan()
                || problem.visits().isEmpty()
                || problem.caregivers().isEmpty()) {
            return Start.from(problem, inUse, budget, dice);
        }
        return switch (method) {
            case "current" -> mend(problem, inUse.orElseThrow(FirstPlanMethod::noPlanInUse), dice);
            case "ours" -> Start.from(problem, Optional.empty(), sketch, budget, dice);
            case "random" -> completeAtRandom(problem, Plan.empty(problem), dice);
            // Its failures are counted, so it ends by itself where no clock is kept.
            case "cp" ->
                completeAtRandom(problem, clusters.propose(problem, budget.isTimed() ? budget : endless(), dice), dice);
            default -> Start.from(problem, inUse, sketch, budget, dice);
        };
    }

    private static Plan mend(Problem problem, Plan inUse, Dice dice) {
        boolean keepsRules = State.of(problem, inUse).isValid();
        Draft draft = new Draft(problem, keepsRules ? inUse : Plan.empty(problem), endless(), dice);
        if (!keepsRules) {
            adopt(draft, inUse);
        }
        return served(draft);
    }

    private static Plan completeAtRandom(Problem problem, Plan proposal, Dice dice) {
        Draft draft = new Draft(problem, Plan.empty(problem), endless(), dice);
        for (int job : adopt(draft, proposal)) {
            draft.shiftToFirst(draft.jobs.firstSlot(job), dice.order(draft.caregivers()));
            draft.commit();
        }
        return served(draft);
    }

    /** Takes over what keeps the rules, and returns the other jobs. Pinned ones come first: they have no other place. */
    private static List<Integer> adopt(Draft draft, Plan proposal) {
        List<Integer> remaining = new ArrayList<>();
        IntStream.range(0, draft.jobs.count())
                .boxed()
                .sorted(Comparator.comparing(job -> !isPinned(draft, job)))
                .forEachOrdered(job -> {
                    boolean adopted = proposal.serves(draft.jobs.firstVisit(job)) && draft.adopt(job, proposal);
                    if (!adopted && !(isPinned(draft, job) && draft.serve(job))) {
                        remaining.add(job);
                    }
                    draft.commit();
                });
        return remaining;
    }

    private static boolean isPinned(Draft draft, int job) {
        return !draft.problem.visit(draft.jobs.firstVisit(job)).pinned().isEmpty();
    }

    private static Plan served(Draft draft) {
        draft.serveAll(1);
        return draft.snapshot().plan();
    }

    private static Budget endless() {
        return Budget.ofWork(Long.MAX_VALUE);
    }

    private static BadInput noPlanInUse() {
        return new BadInput(("The setting %s is 'current', but the input has no plan in use."
                        + " Add the table current, or choose ours, random or cp.")
                .formatted(SETTING));
    }
}
