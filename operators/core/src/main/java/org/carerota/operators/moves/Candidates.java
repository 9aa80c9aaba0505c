package org.carerota.operators.moves;

import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Visit;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.VisitTable;
import org.jspecify.annotations.Nullable;

/** Who is worth asking to take an empty seat. */
final class Candidates {
    private static final int FEW_CAREGIVERS = 24;

    /** Who is asked besides those who know the client. */
    enum Circle {
        SERVING_NEARBY,
        LIVING_NEARBY,
        EVERYONE
    }

    private final Toolkit kit;
    private final VisitTable visits;
    private final Routes routes;
    private final int caregivers;
    private final IndexSet chosen;
    private int @Nullable [] crew;

    Candidates(Toolkit kit) {
        this.kit = kit;
        visits = kit.state.visits;
        routes = kit.state.routes;
        caregivers = kit.state.problem.caregivers().size();
        chosen = new IndexSet(caregivers);
    }

    /** Names the only caregivers to ask, or with null lifts that. */
    void keepTo(int @Nullable [] only) {
        crew = only;
    }

    /** Whoever a pin or a group demands; else those who know the client, and a circle of others. */
    IndexSet of(int visit, Circle circle) {
        chosen.clear();
        if (crew != null) {
            for (int caregiver : crew) {
                if (caregiver != Plan.NOBODY) {
                    chosen.add(caregiver);
                }
            }
            return chosen;
        }
        List<Integer> pinned = kit.state.problem.visit(visit).pinned();
        for (int i = 0; i < pinned.size(); i++) {
            if (routes.seatOf(visit, pinned.get(i)) == Routes.NONE) {
                chosen.add(pinned.get(i));
                return chosen;
            }
        }
        if (visits.group[visit] != Visit.NO_GROUP && addGroup(visits.groups[visits.group[visit]])) {
            return chosen;
        }
        boolean noLocals = circle == Circle.LIVING_NEARBY && kit.neighbours.locals(visit).length == 0;
        // Those who know the client come first: they set a price that spares looking closely at most others.
        addCrews(kit.neighbours.ofClient(visit));
        if (circle == Circle.EVERYONE || noLocals || caregivers <= FEW_CAREGIVERS) {
            for (int caregiver = 0; caregiver < caregivers; caregiver++) {
                chosen.add(caregiver);
            }
        } else if (circle == Circle.LIVING_NEARBY) {
            for (int caregiver : kit.neighbours.locals(visit)) {
                chosen.add(caregiver);
            }
        } else {
            addCrews(kit.neighbours.near(visit));
            chosen.add(kit.dice.below(caregivers));
        }
        return chosen;
    }

    /** Adds the caregivers of a group, and tells whether it has room for no other. */
    private boolean addGroup(int[] group) {
        int largestCrew = 0;
        for (int visit : group) {
            largestCrew = Math.max(largestCrew, visits.staff(visit));
        }
        addCrews(group);
        return chosen.size() >= largestCrew;
    }

    private void addCrews(int[] ofVisits) {
        for (int visit : ofVisits) {
            for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
                if (routes.route(seat) != Routes.NONE) {
                    chosen.add(routes.caregiver(seat));
                }
            }
        }
    }
}
