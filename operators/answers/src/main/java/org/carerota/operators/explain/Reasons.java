package org.carerota.operators.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.state.State;

/**
 * Says why each visit is left out: that nobody could ever serve it, that it fails on its own or was crowded out, or that
 * there is room for it. Then it names the nearest fix, which holds with the rest of the plan as it is.
 */
public final class Reasons {
    /** How many caregivers are tried over all visits, so that explaining a city takes no longer than a village. */
    private static final int TRIES = 20_000;

    private static final int FEWEST_TRIES = 6;

    /** @param never why no plan at all can serve the visit */
    record Reason(Optional<String> never, Optional<Fix> fix) {}

    private final Problem problem;
    private final State state;

    private final Impossibility impossibility;
    private final FixFinder finder;
    private final Optional<FixFinder> inEmptyPlan;
    private final Optional<WhomToRing> whomToRing;

    Reasons(Problem problem, Plan plan) {
        int tries = (int) Math.max(
                FEWEST_TRIES, TRIES / Math.max(1, problem.missed(plan::serves).count()));
        state = State.of(problem, plan);
        this.problem = problem;
        impossibility = new Impossibility(state);
        finder = new FixFinder(state, tries);
        whomToRing = problem.isReplan() ? Optional.of(new WhomToRing(state)) : Optional.empty();
        inEmptyPlan = tries < problem.caregivers().size() || problem.isReplan()
                ? Optional.empty()
                : Optional.of(new FixFinder(State.of(problem, Plan.empty(problem)), tries));
    }

    /** By visit, for each that the plan leaves out. */
    public static Map<Integer, String> of(Problem problem, Plan plan) {
        return of(problem, plan, visit -> true);
    }

    /** The same, for some of them. */
    public static Map<Integer, String> of(Problem problem, Plan plan, IntPredicate isAsked) {
        Map<Integer, String> texts = new TreeMap<>();
        if (problem.missed(plan::serves).anyMatch(isAsked)) {
            Reasons reasons = new Reasons(problem, plan);
            problem.missed(plan::serves).filter(isAsked).forEach(visit -> texts.put(visit, reasons.spell(visit)));
        }
        return texts;
    }

    /** Whether a plan is valid, and leaves out only visits that nobody could ever serve. */
    public static boolean servesAllThatItCan(Problem problem, Plan plan) {
        if (!Audit.of(problem, plan).valid()) {
            return false;
        }
        Impossibility impossibility = new Impossibility(State.of(problem, plan));
        // Another of its days may do for a call that has a choice of them.
        return problem.missed(plan::serves)
                .allMatch(visit -> problem.visit(visit).choice() == null
                        && impossibility.of(visit).isPresent());
    }

    /** The plan, with each visit served for which there is room, and which is cheaper served. */
    public static Plan withRoomFilled(Problem problem, Plan plan) {
        return withRoomFilled(problem, plan, (done, all) -> true);
    }

    /** The same, as far as there is time. */
    public static Plan withRoomFilled(Problem problem, Plan plan, TimeLimit limit) {
        int[] missed = problem.missed(plan::serves).toArray();
        if (missed.length == 0) {
            return plan;
        }
        Reasons reasons = new Reasons(problem, plan);
        for (int done = 0; done < missed.length; done++) {
            if (!limit.allowsAnother(done, missed.length)) {
                return reasons.state.plan();
            }
            reasons.finder.nearest(missed[done], false).filter(reasons::pays).ifPresent(reasons::make);
        }
        Plan filled = reasons.state.plan();
        return filled.equals(plan) ? plan : withRoomFilled(problem, filled, limit);
    }

    /** As {@link #of}, the most urgent first. Those for which there is no time get a short reason without a fix. */
    public static Map<Integer, String> within(Problem problem, Plan plan, TimeLimit limit) {
        List<Integer> missed = problem.missed(plan::serves)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        visit -> -problem.visit(visit).priority()))
                .toList();
        Map<Integer, String> texts = new TreeMap<>();
        if (!missed.isEmpty()) {
            Reasons reasons = new Reasons(problem, plan);
            for (int visit : missed) {
                boolean inFull = limit.allowsAnother(texts.size(), missed.size());
                texts.put(visit, inFull ? reasons.spell(visit) : reasons.briefly(visit));
            }
        }
        return texts;
    }

    private String briefly(int visit) {
        return impossibility
                .of(visit)
                .map(never -> "Nobody can serve it: " + never + ".")
                .orElse("No room was found for it. With more --time, its nearest fix is named.");
    }

    Reason find(int visit) {
        Optional<String> never = impossibility.of(visit);
        return new Reason(never, finder.nearest(visit, never.isPresent()));
    }

    private String spell(int visit) {
        Reason reason = find(visit);
        String fix = reason.fix().map(found -> " " + found.spell(problem)).orElse("");
        String ring = whomToRing
                .flatMap(whom -> whom.spell(visit))
                .map(words -> " " + words)
                .orElse("");
        if (reason.never().isPresent()) {
            return "Nobody can serve it: " + reason.never().get() + "." + fix + ring;
        }
        if (reason.fix().filter(found -> found.needs().isEmpty()).isPresent()) {
            return "There is room for it." + fix
                    + (pays(reason.fix().orElseThrow())
                            ? " The search ran out of time."
                            : " Leaving it out costs less.");
        }
        return (failsAlone(visit) ? "It does not fit even on its own." : "Crowded out.") + fix + ring;
    }

    /** Known only where every caregiver is tried. */
    private boolean failsAlone(int visit) {
        return inEmptyPlan
                .flatMap(empty -> empty.nearest(visit, false))
                .filter(fix -> !fix.needs().isEmpty() && state.visits.ties[visit].length == 0)
                .isPresent();
    }

    private boolean pays(Fix fix) {
        long before = state.score();
        int faults = state.faults();
        int mark = state.mark();
        make(fix);
        boolean pays = fix.needs().isEmpty() && state.faults() <= faults && state.score() < before;
        state.undo(mark);
        return pays;
    }

    private void make(Fix fix) {
        state.apply(new Change(
                new int[] {fix.visit()},
                fix.crew().stream().mapToInt(caregiver -> caregiver).toArray(),
                new int[] {fix.start()}));
        state.settle();
    }
}
