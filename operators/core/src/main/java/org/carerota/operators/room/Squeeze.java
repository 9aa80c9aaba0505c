package org.carerota.operators.room;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.staffing.LeastStaff;
import org.carerota.operators.moves.Acceptance;
import org.carerota.operators.moves.Exchange;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Reorder;
import org.carerota.operators.moves.Retime;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Geometric;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.State;

/**
 * Serves visits for which there seems to be no room. One that is left out takes the place of others, and grows more
 * urgent each time that it fails, so that the hard ones get in and the easy ones look for room. In between, annealing
 * shortens the rounds. After the fleet minimisation of Christiaens and Vanden Berghe's SISR.
 */
public final class Squeeze {
    /** The temperature at the end of the budget, in ordinary slips. */
    private static final double COLD = 0.05;

    private static final int EVALUATIONS_PER_EJECTION = 60;

    /** What is short decides where the work goes. Urgencies and heat are in ordinary slips. */
    public enum Shortage {
        /** Rounds must get shorter, so most of the work is annealing. */
        HOURS(600, 1, 0.05, 0.3),
        /** The peaks must be packed, so most of it is ejections. */
        HANDS(100, 2, 0.2, 0.3),

        /** It may be days off, skills or groups, which shift only in the heat. */
        UNKNOWN(100, 2, 0.3, 4);

        final int movesPerEjection;
        final double firstUrgency;
        final double urgencyPerFailure;
        final double hot;

        Shortage(int movesPerEjection, double firstUrgency, double urgencyPerFailure, double hot) {
            this.hot = hot;
            this.movesPerEjection = movesPerEjection;
            this.firstUrgency = firstUrgency;
            this.urgencyPerFailure = urgencyPerFailure;
        }

        public static Shortage of(LeastStaff least) {
            return least.byHours() >= least.atOnce() ? HOURS : HANDS;
        }
    }

    /** After so many failures, a visit takes any place that leaves no other out, whatever time that wastes. */
    private static final int CHOOSY_FAILURES = 8;

    private final Toolkit kit;
    private final State state;
    private final Dice dice;
    private final Shortage shortage;
    private final double scale;
    private final Ejection ejection;
    private final Move exchange;
    private final Move[] timings;
    private final IndexSet waiting;
    private final int[] failures;

    /** The price of all that is left out, less what it was at first. */
    private long absence;

    private double heat;

    /** Of the visits that are left out at first, it makes room for those that are owed. */
    public Squeeze(Toolkit kit, Shortage shortage, IntPredicate isOwed) {
        this.shortage = shortage;
        this.kit = kit;
        state = kit.state;
        dice = kit.dice;
        scale = kit.priceOfSlip();
        ejection = new Ejection(kit);
        exchange = new Exchange(kit, false);
        timings = new Move[] {new Retime(kit), new Reorder(kit)};
        waiting = new IndexSet(state.visits.count);
        failures = new int[state.visits.count];
        IntStream.range(0, state.visits.count)
                .filter(visit -> !state.routes.serves(visit) && isOwed.test(visit))
                .forEach(this::await);
    }

    /** The plan that left the least out. It stops once this share of the budget has brought no better one. */
    public Plan run(Budget budget, double patience) {
        Plan best = state.plan();
        long least = 0;
        double gainedAt = budget.spent();
        for (double now = gainedAt;
                waiting.size() > 0 && now < Math.min(1, gainedAt + patience);
                now = budget.spent()) {
            int visit = waiting.get(dice.below(waiting.size()));
            if (state.routes.serves(visit) || !state.rules.advice.isWanted(visit)) {
                waiting.remove(visit);
                continue;
            }
            heat = scale * Geometric.between(shortage.hot, COLD, now);
            boolean served = serve(visit);
            if (absence < least) {
                least = absence;
                gainedAt = now;
                state.copyInto(best);
            }
            int moves = served && failures[visit] == 0 ? 0 : Math.min(shortage.movesPerEjection, state.visits.count);
            anneal(visit, moves);
            budget.count(EVALUATIONS_PER_EJECTION + moves);
        }

        return best;
    }

    private boolean serve(int visit) {
        long limit = state.score() + Acceptance.allowance(heat, dice);
        boolean served = ejection.makeRoomFor(visit, failures);
        IndexSet ejected = ejection.ejected;
        long lost = -priceOfAbsence(visit);
        double urgency = -urgency(visit);
        for (int i = 0; served && i < ejected.size(); i++) {
            lost += priceOfAbsence(ejected.get(i));
            urgency += urgency(ejected.get(i));
            served = !state.problem.visit(ejected.get(i)).required();
        }
        boolean isPlainGain = ejected.size() == 0 && failures[visit] >= CHOOSY_FAILURES;
        if (served && (isPlainGain || state.score() - lost + urgency <= limit)) {
            absence += lost;
            for (int i = 0; i < ejected.size(); i++) {
                await(ejected.get(i));
            }
        } else {
            served = false;
            state.undo(0);
        }
        failures[visit] += served && ejected.size() == 0 ? 0 : 1;
        state.commit();
        return served;
    }

    /** Half of the moves are near the visit, and half anywhere, since hours that are won anywhere may help. */
    private void anneal(int around, int moves) {
        for (int i = 0; i < moves; i++) {
            int visit = dice.flip() ? dice.pick(kit.neighbours.near(around)) : dice.below(state.visits.count);
            Move move = dice.chance(0.9) ? exchange : timings[dice.below(timings.length)];
            if (state.routes.serves(visit) && !move.attempt(visit, state.score() + Acceptance.allowance(heat, dice))) {
                state.undo(0);
            }
            state.commit();
        }
    }

    private void await(int visit) {
        waiting.add(visit);
        Arrays.stream(state.rules.advice.alternatives(visit)).forEach(waiting::add);
    }

    private long priceOfAbsence(int visit) {
        return state.problem.priceOfAbsence(state.problem.visit(visit));
    }

    /** It includes the pay for the visit, which leaving it out would seem to save. */
    private double urgency(int visit) {
        return scale
                        * state.problem.visit(visit).priority()
                        * (shortage.firstUrgency * state.visits.staff(visit)
                                + shortage.urgencyPerFailure * failures[visit])
                + state.days.paidPrice(0) * state.visits.duration[visit] * state.visits.staff(visit);
    }
}
