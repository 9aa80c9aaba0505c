package org.carerota.operators.moves;

import java.util.Arrays;
import java.util.List;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Term;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;
import org.carerota.operators.timing.Finisher;
import org.carerota.operators.timing.Pushes;

/** A state, and what the moves on it share. One thread uses it. */
public final class Toolkit {
    private static final List<Term> BY_THE_VISIT = List.of(
            Term.PAID_MINUTES,
            Term.OVERHEAD_MINUTES,
            Term.TRAVEL_MINUTES,
            Term.COMMUTE_MINUTES,
            Term.TRAVEL_TIME,
            Term.WORKING_TIME,
            Term.TOTAL_WAITING_TIME);

    public final State state;
    public final Dice dice;
    public final Neighbours neighbours;
    public final Pushes pushes;
    public final Finisher finisher;

    public Toolkit(State state, Dice dice) {
        this.state = state;
        this.dice = dice;
        neighbours = state.compiled.extra(Neighbours.class, () -> new Neighbours(state));
        pushes = new Pushes(state, dice);
        finisher = new Finisher(state, pushes);
    }

    /** The price of an ordinary slip: half a visit's length lost on the road, for one more and less welcome face. */
    public double priceOfSlip() {
        Objective objective = state.problem.objective();
        double scale = BY_THE_VISIT.stream().mapToLong(objective::price).sum() * neighbours.usualLength / 2.0
                + objective.price(Term.CAREGIVERS_PER_CLIENT)
                + objective.price(Term.AFFINITY_SHORTFALL);
        return scale > 0
                ? scale
                : Arrays.stream(objective.prices())
                        .filter(price -> price > 0)
                        .min()
                        .orElse(1);
    }
}
