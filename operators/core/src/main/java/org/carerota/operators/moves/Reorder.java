package org.carerota.operators.moves;

import org.carerota.operators.rules.Advice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.VisitTable;

/** A visit passes the next one or two of its route, or those before it. The rest of its crew pass them too. */
public final class Reorder implements Move {
    private final Toolkit kit;
    private final VisitTable visits;
    private final Routes routes;

    public Reorder(Toolkit kit) {
        this.kit = kit;
        visits = kit.state.visits;
        routes = kit.state.routes;
    }

    @Override
    public boolean attempt(int visit, long limit) {
        int way = kit.dice.flip() ? 1 : -1;
        int seat = visits.firstSeat[visit] + kit.dice.below(visits.staff(visit));
        int passedSeat = routes.beside(seat, way);
        while (passedSeat != Routes.NONE && routes.beside(passedSeat, way) != Routes.NONE && kit.dice.chance(0.3)) {
            passedSeat = routes.beside(passedSeat, way);
        }
        int passed = routes.visit(passedSeat);
        if (passed == Routes.NONE || !(way > 0 ? canPrecede(passed, visit) : canPrecede(visit, passed))) {
            return false;
        }
        Advice advice = kit.state.rules.advice;
        int start = way > 0
                ? Math.max(routes.start(passed) + 1, routes.end(passed) - visits.duration[visit])
                : routes.start(passed) - 1;
        routes.setStart(visit, start);
        for (seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            int caregiver = routes.caregiver(seat);
            routes.vacate(seat);
            routes.fill(seat, caregiver);
        }
        routes.setStart(
                visit,
                kit.state
                        .problem
                        .visit(visit)
                        .starts()
                        .nearestTo(advice.down(
                                Math.min(visits.latest[visit], Math.max(advice.up(visits.earliest[visit]), start)))));
        for (seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            if (!kit.pushes.fit(seat)) {
                return false;
            }
        }
        return kit.finisher.finish(limit);
    }

    private boolean canPrecede(int earlier, int later) {
        return visits.earliest[earlier] + visits.duration[earlier] <= visits.latest[later];
    }
}
