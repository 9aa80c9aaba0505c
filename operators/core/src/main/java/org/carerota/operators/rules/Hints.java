package org.carerota.operators.rules;

import org.carerota.model.problem.Horizon;

/**
 * What a {@link Rule} may tell moves and timing beside its price, so that they aim well. A wrong or missing hint can
 * make the search slow, but never its plans wrong.
 */
public interface Hints {
    int[] NO_VISITS = {};

    /** A start has a price. */
    interface Start {
        /** What it costs that a visit starts then, while all others stay. */
        long priceOfStart(int visit, int start);

        /** How far a start can move one way, +1 or -1, before its price bends. */
        default int straightFor(int visit, int start, int way) {
            return Horizon.NEVER;
        }

        /** The start that it would have in place of the one that earlier rules wish for. */
        default int wish(int visit, int start) {
            return start;
        }

        /** About what it costs to move a start by a tick from where it likes to be. */
        default long priceOfShift() {
            return 0;
        }

        /** The visits whose starts it would move together with this one, and itself; or none. */
        default int[] fellows(int visit) {
            return NO_VISITS;
        }

        /** Starts should be multiples of this. */
        default int step() {
            return 1;
        }
    }

    /** A seat can start only so early (way -1) or so late (way +1), where it stands in its route. */
    interface Bound {
        int furthestStart(int seat, int way);
    }

    /** So much time beyond the leg is worth keeping between a seat and the next of its route, where it can be had. */
    interface Slack {
        int slackAfter(int seat, int leg);
    }

    /** A day of so much paid time must have a rest this long. */
    interface Rest {
        int restOwed(int paid);
    }

    /** A journey has a price by the tick, or a limit: between visits, or from or to home. */
    interface Legs {
        default long priceOfTravel(boolean commutes) {
            return 0;
        }

        default int longestLeg(int caregiver, boolean commutes) {
            return Horizon.NEVER;
        }
    }

    /** A tick of paid time has a price. */
    interface Time {
        default long priceOfTime(int caregiver) {
            return 0;
        }

        /** What a tick of an unpaid rest costs. */
        default long priceOfUnpaid() {
            return 0;
        }

        /** What it costs on top of that for a day to have an unpaid rest at all. */
        default long priceOfSplit() {
            return 0;
        }

        /** What a tick costs on top of that if it is spent waiting. */
        default long priceOfWaiting() {
            return 0;
        }
    }

    /** What one more visit in a route would add, beyond its travel and its paid time; or {@link Rule#BROKEN}. */
    interface Room {
        long priceOfVisit(int route, int start, int end, int morePaid);
    }

    /** What more paid time in a route, or less, would add to its caregiver's week; or {@link Rule#BROKEN}. */
    interface Week {
        long priceOfMore(int route, int ticks);
    }

    /** What it would add that a caregiver works some days more and some fewer, a bit for each; or {@link Rule#BROKEN}. */
    interface Days {
        long priceOfDays(int caregiver, long opened, long closed);
    }

    /** Whether a caregiver could join a visit, with the rest of the plan as it is. */
    interface Crew {
        boolean admits(int visit, int caregiver);
    }

    /** Not every visit that is left out is worth an effort. */
    interface Demand {
        boolean isWanted(int visit);

        /** The visits that could be served in its place, and itself; or none. */
        default int[] alternatives(int visit) {
            return NO_VISITS;
        }
    }

    /** Moving visits between caregivers may gain much that no hint tells of, so no move is refused on a guess. */
    interface Unguessable {
        boolean defiesGuesses();
    }
}
