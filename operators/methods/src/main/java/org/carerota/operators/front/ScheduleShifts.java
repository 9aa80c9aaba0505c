package org.carerota.operators.front;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.timing.Pushes;

/**
 * Other schedules for the same routes. One visit is delayed or advanced by a random amount within a range that serves
 * welfare or cost, and pushes what is in its way. A <i>way</i> is +1 for later and -1 for earlier.
 */
public final class ScheduleShifts {
    private static final int[] WAYS = {1, -1};

    private final State state;
    private final Routes routes;
    private final Pushes pushes;
    private final Budget budget;
    private final Dice dice;

    /** A move by at least {@code least} and at most {@code most} ticks. */
    record Range(int way, int least, int most) {}

    public ScheduleShifts(State state, Budget budget, Dice dice) {
        this.state = state;
        this.budget = budget;
        this.dice = dice;
        routes = state.routes;
        pushes = new Pushes(state, dice);
        pushes.spareRests(false);
    }

    /** Runs the action while the state holds each shifted schedule that is valid, and leaves the state as it was. */
    public void shiftAny(Runnable onShift) {
        int seat = dice.below(state.visits.visitOfSeat.length);
        budget.count(1);
        if (routes.route(seat) == Routes.NONE) {
            return;
        }
        int mark = state.mark();
        for (Range range :
                Stream.concat(forWelfare(seat).stream(), forCost(seat).stream()).toList()) {
            move(seat, range.way() * dice.between(range.least(), range.most()));
            if (state.settle()) {
                onShift.run();
            }
            state.undo(mark);
        }
        if (openBreakBefore(seat) && state.settle()) {
            onShift.run();
        }
        state.undo(mark);
    }

    /** A break may become unpaid only if the visits on both sides of it give way. */
    private boolean openBreakBefore(int seat) {
        int unpaidRest = state.rules.context.timesheet.unpaidRest;
        return routes.previous(seat) != Routes.NONE
                && breakBeside(seat, -1) < unpaidRest
                && pushes.separate(routes.previous(seat), seat, unpaidRest);
    }

    /** Each way, as far as the route's starts get no further from the preferred ones. */
    List<Range> forWelfare(int seat) {
        long penalty = penaltyAfter(seat, 0);
        List<Range> ranges = new ArrayList<>();
        for (int way : WAYS) {
            // The penalty is convex in the distance, so the harmless distances form one stretch from 0.
            int harmless = 0;
            for (int harmful = room(seat, way) + 1; harmful - harmless > 1; ) {
                int middle = (harmless + harmful) / 2;
                if (penaltyAfter(seat, way * middle) <= penalty) {
                    harmless = middle;
                } else {
                    harmful = middle;
                }
            }
            addUnlessEmpty(ranges, way, 1, harmless);
        }
        return ranges;
    }

    /** Each way, as far as closes the breaks ahead; and so far that the break behind is long enough to be unpaid. */
    List<Range> forCost(int seat) {
        List<Range> ranges = new ArrayList<>();
        for (int way : WAYS) {
            int room = room(seat, way);
            int breaksAhead = 0;
            for (int at = seat; routes.beside(at, way) != Routes.NONE; at = routes.beside(at, way)) {
                breaksAhead += breakBeside(at, way);
            }
            addUnlessEmpty(ranges, way, 1, Math.min(room, breaksAhead));
            if (routes.beside(seat, -way) != Routes.NONE) {
                int lacking = state.rules.context.timesheet.unpaidRest - breakBeside(seat, -way);
                addUnlessEmpty(ranges, way, Math.max(1, lacking), room);
            }
        }
        return ranges;
    }

    private int breakBeside(int seat, int way) {
        int earlier = routes.visit(way > 0 ? seat : routes.previous(seat));
        int later = routes.visit(way > 0 ? routes.next(seat) : seat);
        return routes.start(later) - routes.end(earlier) - state.legs.between(routes.caregiver(seat), earlier, later);
    }

    private int room(int seat, int way) {
        int mark = state.mark();
        int start = routes.start(routes.visit(seat));
        move(seat, way * state.problem.horizon().midnight(1));
        int room = Math.abs(routes.start(routes.visit(seat)) - start);
        state.undo(mark);
        return room;
    }

    private long penaltyAfter(int seat, int ticks) {
        int mark = state.mark();
        move(seat, ticks);
        long penalty = 0;
        for (int at = routes.first(routes.route(seat)); at != Routes.NONE; at = routes.next(at)) {
            penalty += state.visits.offPreference(routes.visit(at), routes.start(routes.visit(at)));
        }
        state.undo(mark);
        return penalty;
    }

    private void move(int seat, int ticks) {
        budget.count(1);
        pushes.moveTo(routes.visit(seat), routes.start(routes.visit(seat)) + ticks);
    }

    private static void addUnlessEmpty(List<Range> ranges, int way, int least, int most) {
        if (least <= most) {
            ranges.add(new Range(way, least, most));
        }
    }
}
