package org.carerota.operators.start;

import java.util.Optional;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.room.Room;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.SearchCatalogue;
import org.carerota.operators.state.IdleStates;
import org.carerota.operators.state.State;

/** The plan from which a search sets out. */
public final class Start {

    /** Evaluations for visits that fit only if others make room, also once the budget is spent: a few hundredths of a second. */
    private static final int LEAST_FOR_ROOM = 40_000;

    /** The rest is kept for {@link Room}, should visits still be left out. */
    private static final double SHARE_FOR_REBUILDING = 0.25;

    private Start() {}

    /** The given plan, mended and completed, or a new one, whichever is better. A replan keeps to the given one. */
    public static Plan from(Problem problem, Optional<Plan> given, Budget budget, Dice dice) {
        return from(problem, given, Optional.empty(), budget, dice);
    }

    /** The same, where the new one is completed from a sketch: a valid plan of some visits. */
    public static Plan from(Problem problem, Optional<Plan> given, Optional<Plan> sketch, Budget budget, Dice dice) {
        if (problem.visits().isEmpty() || problem.caregivers().isEmpty()) {
            return Plan.empty(problem);
        }
        Toolkit kit = new Toolkit(IdleStates.take(problem, given.orElseGet(() -> Plan.empty(problem))), dice);
        State state = kit.state;
        Mending.mend(kit);
        if (given.isPresent()) {
            new Construction(kit).serveAll(budget, problem.isReplan() ? Construction.TO_THE_END : 0.3);
        }
        Plan mended = state.plan();
        long mendedScore = state.score();
        if (given.isPresent() && problem.isReplan()) {
            new Construction(kit).makeRoom(Budget.ofWork(LEAST_FOR_ROOM));
        } else {
            buildAnew(problem, sketch.orElseGet(() -> Plan.empty(problem)), kit, budget);
        }
        if (state.score() >= mendedScore) {
            state.load(mended);
        }
        Room.make(kit, budget);
        Plan first = state.plan();
        IdleStates.giveBack(state);
        return first;
    }

    private static void buildAnew(Problem problem, Plan sketch, Toolkit kit, Budget budget) {
        Optional<Plan> special = SearchCatalogue.ALL.stream()
                .flatMap(catalogue -> catalogue.firstPlan(problem, budget, kit.dice).stream())
                .findFirst();
        kit.state.load(special.orElse(sketch));
        if (special.isPresent()) {
            Mending.mend(kit);
        } else {
            Construction construction = new Construction(kit);
            construction.serveAll(budget, Construction.TO_THE_END);
            construction.makeRoom(roomFor(budget));
        }
    }

    private static Budget roomFor(Budget budget) {
        return budget.isSpent() ? Budget.ofWork(LEAST_FOR_ROOM) : budget.part(SHARE_FOR_REBUILDING);
    }

    /** False for a replan whose old rota still keeps every rule and serves every visit. */
    public static boolean needsSearch(Problem problem, Plan given) {
        if (problem.visits().isEmpty() || problem.caregivers().isEmpty()) {
            return false;
        }
        return !problem.isReplan()
                || problem.missed(given::serves).findAny().isPresent()
                || !Audit.of(problem, given).valid();
    }
}
