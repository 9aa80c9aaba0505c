package org.carerota.operators.improve;

import org.carerota.operators.moves.Acceptance;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * A search that stays cold. It leaves the plan by one move that may lose a little, goes on in the routes that this
 * has touched, and comes back to the best that it saw. So no row is changed for nothing, as annealing would.
 */
final class Excursions {
    /** An excursion ends so many tries after its last gain. */
    private static final int PATIENCE = 14;

    private static final double CHANCE_OF_NUDGE = 0.2;

    // In stakes: the heat on an excursion, the most that it may lose on its way, and the heat of what it brings home.
    private static final double HEAT = 0.2;
    private static final double FURTHEST = 1.5;
    private static final double HEAT_AT_HOME = 0.03;

    /** Besides one for each caregiver who is asked. */
    private static final int EVALUATIONS_PER_TRY = 6;

    private final State state;
    private final Routes routes;
    private final Dice dice;
    private final ChangedRows changed;
    private final Stakes stakes;
    private final Chain chain;
    private final Nudge nudge;
    private final Steering steering;
    private final IndexSet touched;
    private long tries;

    Excursions(Toolkit kit, ChangedRows changed, Steering steering) {
        this.changed = changed;
        this.steering = steering;
        state = kit.state;
        routes = state.routes;
        dice = kit.dice;
        stakes = new Stakes(kit, changed);
        chain = new Chain(kit, changed, stakes);
        nudge = new Nudge(kit, changed);
        touched = new IndexSet(state.shifts.routes);
    }

    /** Makes one, which adds at most so many changed rows, and tells how many evaluations it was worth. */
    long make(int mostRows, double progress) {
        long before = work();
        long home = changed.score();
        long rowLimit = (long) changed.count() + mostRows;
        long best = home + 1 + Acceptance.allowance(HEAT_AT_HOME * (1 - progress) * stakes.usual(), dice);
        int bestMark = state.mark();
        long score = home;
        int seat = dice.below(state.visits.visitOfSeat.length);
        touched.clear();
        for (int left = 1; left > 0; left--) {
            int mark = state.mark();
            long limit = Math.min(
                    score + Acceptance.allowance(HEAT * stakes.usual(), dice),
                    home + (long) (FURTHEST * stakes.usual()));
            if (attempt(seat, limit) && changed.score() != score) {
                left += touched.size() == 0 ? PATIENCE : 0;
                noteTouched();
                score = changed.score();
                if (score < best && changed.count() <= rowLimit) {
                    left = score < home ? PATIENCE + 1 : left;
                    best = score;
                    bestMark = state.mark();
                }
            } else {
                state.undo(mark);
            }
            seat = left > 1 ? touchedSeat(seat) : seat;
        }
        state.undo(bestMark);
        if (bestMark > 0 && !steering.allows(state, home - best)) {
            state.undo(0);
        }
        changed.commit();
        return work() - before;
    }

    private long work() {
        return EVALUATIONS_PER_TRY * tries + chain.asked;
    }

    private boolean attempt(int seat, long limit) {
        tries++;
        if (routes.route(seat) == Routes.NONE || !dice.chance(CHANCE_OF_NUDGE)) {
            return chain.attempt(seat, limit);
        }
        chain.vacancies.edited.clear();
        chain.vacancies.edited.add(routes.route(seat));
        return nudge.attempt(seat, limit);
    }

    private void noteTouched() {
        for (int i = 0; i < chain.vacancies.edited.size(); i++) {
            touched.add(chain.vacancies.edited.get(i));
        }
    }

    /** Any seat of any route that was touched; where that route is empty, the last seat again. */
    private int touchedSeat(int last) {
        int drawn = last;
        int seen = 0;
        int route = touched.get(dice.below(touched.size()));
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            drawn = dice.below(++seen) == 0 ? seat : drawn;
        }
        return drawn;
    }
}
