package org.carerota.operators.timing;

import org.carerota.operators.rules.Advice;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Moves a start, and whatever stands in its way: neighbours, their double-ups' neighbours, and linked visits. */
public final class Pushes {
    private static final int MOST_VISITS_ASKED = 48;

    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Leeway leeway;
    private final Advice advice;
    private final Dice dice;
    private final int unpaidRest;
    private final boolean[] isMoving;
    private int asked;
    private boolean sparesRests = true;

    public Pushes(State state, Dice dice) {
        this.state = state;
        this.dice = dice;
        visits = state.visits;
        routes = state.routes;
        leeway = new Leeway(state);
        advice = state.rules.advice;
        unpaidRest = state.rules.context.timesheet.unpaidRest;
        isMoving = new boolean[visits.count];
    }

    /** Whether a rest that is long enough to be unpaid is kept so, and slack that rules wish for. It is, unless told otherwise. */
    public void spareRests(boolean spare) {
        sparesRests = spare;
    }

    /** Moves a visit as near to a start as it can get, and tells whether that is all the way. */
    public boolean moveTo(int visit, int start) {
        int distance = Math.abs(start - routes.start(visit));
        return distance == 0 || advance(visit, start > routes.start(visit) ? 1 : -1, distance) == distance;
    }

    /** Makes a seat that is new in its route fit the shift, its neighbours and its links. */
    public boolean fit(int seat) {
        return enterShift(seat)
                && separate(routes.previous(seat), seat, 0)
                && separate(seat, routes.next(seat), 0)
                && keepTies(routes.visit(seat));
    }

    public boolean enterShift(int seat) {
        int visit = routes.visit(seat);
        int shift = state.shifts.nearest(routes.route(seat), visit, routes.start(visit));
        if (shift == ShiftTable.NONE) {
            return false;
        }
        int start = routes.start(visit);
        int earliest = Math.max(state.shifts.from[shift], start - leeway.byRules(seat, -1));
        int latest = Math.min(state.shifts.to[shift] - visits.duration[visit], start + leeway.byRules(seat, 1));
        return moveTo(
                visit,
                start < earliest
                        ? advice.up(earliest)
                        : start > latest ? advice.down(Math.max(earliest, latest)) : start);
    }

    /** Pushes two neighbours apart until there is time to travel, and to rest so long. Either may be none. */
    public boolean separate(int earlierSeat, int laterSeat, int rest) {
        if (earlierSeat == Routes.NONE || laterSeat == Routes.NONE) {
            return true;
        }
        int lacking = advice.up(rest - leeway.gap(earlierSeat, laterSeat, 1));
        if (lacking > 0 && !pushApart(routes.visit(earlierSeat), routes.visit(laterSeat), lacking)) {
            return false;
        }
        int slack = leeway.slack(earlierSeat, laterSeat, 1);
        int wished = slack == 0 ? 0 : advice.up(slack - leeway.gap(earlierSeat, laterSeat, 1));
        if (wished > 0) {
            pushApart(routes.visit(earlierSeat), routes.visit(laterSeat), wished);
        }
        return true;
    }

    private boolean keepTies(int visit) {
        int[] ties = visits.ties[visit];
        for (int tie = 0; tie < ties.length; tie += 3) {
            int tooClose = -leeway.inTie(visit, tie, 1);
            int tooFar = -leeway.inTie(visit, tie, -1);
            if ((tooClose > 0 && !pushApart(visit, ties[tie], tooClose))
                    || (tooFar > 0 && !pushApart(ties[tie], visit, tooFar))) {
                return false;
            }
        }
        return true;
    }

    /** Moves one visit earlier and another later, by so much in all. Chance decides which gives way first. */
    private boolean pushApart(int earlier, int later, int distance) {
        if (leeway.inWindow(earlier, -1) + leeway.inWindow(later, 1) < distance) {
            return false;
        }
        int way = dice.flip() ? 1 : -1;
        int left = distance - advance(way > 0 ? later : earlier, way, distance);
        return left == 0 || advance(way > 0 ? earlier : later, -way, left) == left;
    }

    private int advance(int visit, int way, int wanted) {
        asked = 0;
        int distance = room(visit, way, wanted);
        if (distance > 0) {
            push(visit, way, distance);
        }
        return distance;
    }

    private int room(int visit, int way, int wanted) {
        if (isMoving[visit]) {
            return wanted;
        }
        int room = Math.min(wanted, leeway.inWindow(visit, way));
        if (room <= 0 || ++asked > MOST_VISITS_ASKED) {
            return 0;
        }
        isMoving[visit] = true;
        // Caregivers who go round together have the same neighbour, which need be asked only once.
        int known = Routes.NONE;
        int knownSpare = 0;
        for (int seat = visits.firstSeat[visit]; room > 0 && seat < visits.firstSeat[visit + 1]; seat++) {
            if (routes.route(seat) != Routes.NONE) {
                room = Math.min(room, leeway.inRoute(seat, way));
                int spare = spare(seat, way);
                int neighbour = routes.visit(routes.beside(seat, way));
                if (spare < room && (neighbour != known || spare < knownSpare)) {
                    room = spare + room(neighbour, way, room - spare);
                    known = neighbour;
                    knownSpare = spare;
                }
            }
        }
        int[] ties = visits.ties[visit];
        for (int tie = 0; tie < ties.length; tie += 3) {
            int spare = Math.max(0, leeway.inTie(visit, tie, way));
            room = spare < room ? spare + room(ties[tie], way, room - spare) : room;
        }
        isMoving[visit] = false;
        return Math.max(0, room);
    }

    private void push(int visit, int way, int distance) {
        if (isMoving[visit] || ++asked > 3 * MOST_VISITS_ASKED) {
            return;
        }
        isMoving[visit] = true;
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            int spare = routes.route(seat) == Routes.NONE ? distance : spare(seat, way);
            if (spare < distance) {
                push(routes.visit(routes.beside(seat, way)), way, distance - spare);
            }
        }
        int[] ties = visits.ties[visit];
        for (int tie = 0; tie < ties.length; tie += 3) {
            int spare = Math.max(0, leeway.inTie(visit, tie, way));
            if (spare < distance) {
                push(ties[tie], way, distance - spare);
            }
        }
        routes.setStart(visit, routes.start(visit) + way * distance);
        isMoving[visit] = false;
    }

    private int spare(int seat, int way) {
        int neighbour = routes.beside(seat, way);
        if (neighbour == Routes.NONE) {
            return Integer.MAX_VALUE;
        }
        int gap = leeway.gap(seat, neighbour, way);
        int kept = !sparesRests ? 0 : gap >= unpaidRest ? unpaidRest : leeway.slack(seat, neighbour, way);
        return advice.down(Math.max(0, gap - kept));
    }
}
