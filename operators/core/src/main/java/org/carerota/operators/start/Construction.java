package org.carerota.operators.start;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Backtrack;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Rebuild;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Serves the visits that a valid state leaves out, the hardest first and a client at a time, so that faces repeat. */
public final class Construction {
    /** However short the budget, every visit is offered once: a plan that was never made is no plan. */
    public static final double TO_THE_END = 2;

    private static final int TRIES_FOR_A_GROUP = 8;
    /** A week that has refused so many visits is full, and asking everybody about the rest would take minutes. */
    private static final int REFUSALS_OF_A_FULL_WEEK = 1000;

    private static final int MOST_IDLE_ROUNDS = 100;
    private static final int EVALUATIONS_PER_REBUILD = 80;
    /** What asking one caregiver counts for, in evaluations. */
    private static final double EVALUATIONS_PER_CAREGIVER = 0.1;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Insertion insertion;
    private final boolean limitsPriced;
    private boolean asksOnlyNearby;

    public Construction(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        insertion = new Insertion(kit);
        limitsPriced = state.problem.rules().limitsPriced();
    }

    /** Stops early once this fraction of the budget is spent. With a share above 1, only an interrupt stops it. */
    public void serveAll(Budget budget, double share) {
        serveAll(visit -> true, budget, share);
    }

    /** Only some, and all of those whatever the budget. */
    public void serveThose(IntPredicate chosen, Budget budget) {
        serveAll(chosen, budget, TO_THE_END);
    }

    private void serveAll(IntPredicate chosen, Budget budget, double share) {
        long work = 1
                + (long) (EVALUATIONS_PER_CAREGIVER * state.problem.caregivers().size());
        IndexSet triedGroups = new IndexSet(visits.groups.length);
        int refused = 0;
        for (int visit : hardestFirst(chosen)) {
            if (budget.spent() >= share || Thread.currentThread().isInterrupted()) {
                return;
            }
            asksOnlyNearby = refused >= REFUSALS_OF_A_FULL_WEEK && budget.isSpent();
            int group = visits.group[visit];
            if (group == Visit.NO_GROUP) {
                serve(visit, limitsPriced);
            } else if (triedGroups.add(group)) {
                serveGroup(visit, visits.groups[group]);
            }
            refused += state.routes.serves(visit) || !state.rules.advice.isWanted(visit) ? 0 : 1;
            state.commit();
            budget.count(work);
        }
    }

    /** Moves other visits aside for those that found no place, for as long as that serves any. */
    public void makeRoom(Budget budget) {
        Move rebuild = new Rebuild(kit, Rebuild.Ruin.STRETCHES);
        Move backtrack = new Backtrack(kit);
        int[] leftOut = leftOut();
        for (int idleRounds = 0; leftOut.length > 0 && idleRounds < MOST_IDLE_ROUNDS && !budget.isSpent(); ) {
            for (int i = 0; i < leftOut.length && !budget.isSpent(); i++) {
                // Half of its price lets one visit take the place of another, which may be easier to serve.
                long limit = state.score() + state.visitMeter.absencePrice(leftOut[i]) / 2;
                Move move = idleRounds % 2 == 1 ? backtrack : rebuild;
                if (!state.routes.serves(leftOut[i])
                        && state.rules.advice.isWanted(leftOut[i])
                        && !move.attempt(leftOut[i], limit)) {
                    state.undo(0);
                }
                state.commit();
                budget.count(EVALUATIONS_PER_REBUILD);
            }
            int before = leftOut.length;
            leftOut = leftOut();
            idleRounds = (before - leftOut.length) * 100 > before ? 0 : idleRounds + 1 + before / 50;
        }
    }

    private int[] leftOut() {
        return IntStream.range(0, visits.count)
                .filter(visit -> !state.routes.serves(visit) && state.rules.advice.isWanted(visit))
                .toArray();
    }

    private int[] hardestFirst(IntPredicate chosen) {
        int[] leftOut = Arrays.stream(leftOut()).filter(chosen).toArray();
        Map<Integer, Integer> seatsOfClient = new HashMap<>();
        Arrays.stream(leftOut)
                .forEach(visit -> seatsOfClient.merge(visits.client[visit], visits.staff(visit), Integer::sum));
        return Arrays.stream(leftOut)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                visit -> state.problem.visit(visit).pinned().isEmpty())
                        .thenComparingLong(visit -> -state.visitMeter.absencePrice(visit))
                        .thenComparing(visit -> visits.group[visit] == Visit.NO_GROUP)
                        .thenComparingInt(visit -> -seatsOfClient.getOrDefault(visits.client[visit], 0))
                        .thenComparingInt(visit -> visits.client[visit])
                        .thenComparingInt(visit -> visits.latest[visit]))
                .mapToInt(visit -> visit)
                .toArray();
    }

    /** The first visit decides who serves the group, so it is offered to one caregiver after another. */
    private void serveGroup(int leader, int[] members) {
        int mark = state.mark();
        for (int tries = 0; tries < TRIES_FOR_A_GROUP && serve(leader, false); tries++) {
            if (Arrays.stream(members).allMatch(member -> serve(member, false))) {
                insertion.shunned.clear();
                return;
            }
            insertion.shunned.add(state.routes.caregiver(visits.firstSeat[leader]));
            state.undo(mark);
        }
        insertion.shunned.clear();
        serve(leader, limitsPriced);
        Arrays.stream(members).forEach(member -> serve(member, limitsPriced));
    }

    private boolean serve(int visit, boolean maySqueeze) {
        if (state.routes.serves(visit) || !state.rules.advice.isWanted(visit)) {
            return true;
        }
        int mark = state.mark();
        long before = state.score();
        boolean fits = asksOnlyNearby ? insertion.serveNearby(visit) : insertion.serveAnywhere(visit);
        if ((fits || (maySqueeze && insertion.squeezeIn(visit))) && state.score() > before) {
            state.undo(mark);
        }
        return state.routes.serves(visit);
    }
}
