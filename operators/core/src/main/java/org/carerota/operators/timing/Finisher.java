package org.carerota.operators.timing;

import org.carerota.operators.state.DayMeter;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Ends an edit of the routes: settles it, opens the breaks that it lacks, and slides its starts to their best. */
public final class Finisher {
    /** The part of their routes' slack that sliding is hoped to win. It seldom wins more. */
    private static final double HOPE = 0.45;

    private final State state;
    private final DayMeter days;

    private final Pushes pushes;
    private final Slides slides;
    private final IndexSet edited;

    public Finisher(State state, Pushes pushes) {
        this.state = state;
        this.pushes = pushes;
        days = state.days;

        slides = new Slides(state);
        edited = new IndexSet(state.shifts.routes);
    }

    /** Tells whether the state ends valid and no dearer than a limit. */
    public boolean finish(long limit) {
        if (!settle(0) || state.score() - hopedGain() > limit) {
            return false;
        }
        tidy();
        return state.score() <= limit;
    }

    /** Tells whether the state ends with no more than so many faults. */
    public boolean settle(int faults) {
        edited.clear();
        for (int i = 0; i < state.editedRoutes().size(); i++) {
            edited.add(state.editedRoutes().get(i));
        }
        state.settle();
        for (int i = 0; state.faults() > faults && i < edited.size(); i++) {
            int route = edited.get(i);
            if (days.seatAfterRest(route) != Routes.NONE && days.rest(route) < restOwed(route)) {
                if (!openBreak(route)) {
                    return false;
                }
                state.settle();
            }
        }
        return state.faults() <= faults;
    }

    /** Slides the starts of the routes that were last settled here. It never makes the state worse. */
    public void tidy() {
        int mark = state.mark();
        int faults = state.faults();
        long score = state.score();
        for (int i = 0; i < edited.size(); i++) {
            slides.tidy(edited.get(i));
        }
        if (state.editedRoutes().size() > 0) {
            state.settle();
            if (state.faults() > faults || state.score() > score) {
                state.undo(mark);
            }
        }
    }

    private boolean openBreak(int route) {
        int seat = days.seatAfterRest(route);
        return pushes.separate(state.routes.previous(seat), seat, restOwed(route));
    }

    private int restOwed(int route) {
        return state.rules.advice.restOwed(days.paid(route));
    }

    private long hopedGain() {
        long gain = 0;
        for (int i = 0; i < edited.size(); i++) {
            gain += state.slack(edited.get(i));
        }
        return (long) (gain * HOPE);
    }
}
