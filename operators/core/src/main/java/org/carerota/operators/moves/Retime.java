package org.carerota.operators.moves;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Moves a start, pushing others: by a little, to the one that is wished for, or to make a rest long enough to be unpaid. */
public final class Retime implements Move {
    private final Toolkit kit;
    private final State state;
    private final Routes routes;

    public Retime(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        routes = state.routes;
    }

    @Override
    public boolean attempt(int visit, long limit) {
        Dice dice = kit.dice;
        int start = routes.start(visit);
        int seat = state.visits.firstSeat[visit] + dice.below(state.visits.staff(visit));
        int kind = dice.below(4);
        kit.pushes.spareRests(dice.chance(0.9));
        if (kind == 0) {
            kit.pushes.moveTo(visit, state.visitMeter.wishedStart(visit, start));
        } else if (kind == 1) {
            openRest(seat);
        } else {
            int reach = kit.neighbours.usualLength * (kind == 2 ? 1 : 4);
            kit.pushes.moveTo(visit, state.rules.advice.down(start + dice.between(-reach, reach)));
        }
        kit.pushes.spareRests(true);
        return state.editedRoutes().size() > 0 && kit.finisher.finish(limit);
    }

    private void openRest(int seat) {
        int route = routes.route(seat);
        int later = kit.dice.flip() ? seat : state.days.seatAfterRest(route);
        int unpaidRest = state.rules.context.timesheet.unpaidRest;
        boolean canPay = unpaidRest < Horizon.NEVER && state.rules.advice.splitPrice == 0;
        if (later != Routes.NONE && canPay && !state.days.hasUnpaidRest(route)) {
            kit.pushes.separate(routes.previous(later), later, unpaidRest);
        }
    }
}
