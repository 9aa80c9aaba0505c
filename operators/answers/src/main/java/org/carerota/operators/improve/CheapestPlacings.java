package org.carerota.operators.improve;

import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** The few cheapest places for a seat, by a guess that edits nothing. All other rows stay, unless they are paid for. */
final class CheapestPlacings {
    /** A price that no place is worth, and that can still be added to. */
    static final long PROHIBITIVE = 1L << 56;

    private static final int NONE = Routes.NONE;

    /** The cheapest first. */
    final Placing[] best;

    int count;

    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Advice advice;
    private final ChangedRows changed;
    private final IntToLongFunction priceOfEjecting;
    private final Gap gap;
    private final int usualLength;

    // The visit that is being placed, and the shift that is being looked at.
    private int visit;
    private boolean isAnchored;
    private int mostEjected;
    private long ceiling;
    private int route;
    private int caregiver;
    private int opens;
    private int closes;

    /** @param priceOfEjecting by seat: what its next place will cost */
    CheapestPlacings(Toolkit kit, ChangedRows changed, int capacity, IntToLongFunction priceOfEjecting) {
        this.changed = changed;
        this.priceOfEjecting = priceOfEjecting;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        advice = state.rules.advice;
        usualLength = kit.neighbours.usualLength;
        gap = new Gap(changed, usualLength / 3);
        best = Stream.generate(Placing::new).limit(capacity).toArray(Placing[]::new);
    }

    /** A visit is anchored if another of its crew is there, so that its start stays. */
    void begin(int newVisit, boolean anchored, int ejections, long highestPrice) {
        visit = newVisit;
        isAnchored = anchored;
        mostEjected = ejections;
        ceiling = highestPrice;
        count = 0;
        gap.offer(visit, anchored);
    }

    void lookAt(int taker) {
        caregiver = taker;
        route = state.shifts.routeFor(visit, caregiver);
        int firstShift = state.shifts.first(route);
        for (int shift = firstShift; shift < firstShift + state.shifts.count(route); shift++) {
            opens = Math.max(isAnchored ? routes.start(visit) : visits.earliest[visit], state.shifts.from[shift]);
            closes = Math.min(
                    isAnchored ? routes.start(visit) : visits.latest[visit],
                    state.shifts.to[shift] - visits.duration[visit]);
            long joining = opens <= closes ? priceOfJoining() : State.BROKEN;
            if (joining != State.BROKEN) {
                lookInShift(joining);
            }
        }
    }

    private long priceOfJoining() {
        long price = state.seatPrices.of(visit, caregiver);
        if (price == State.BROKEN || !advice.admits(visit, caregiver)) {
            return State.BROKEN;
        }
        price += state.meetings.priceToJoin(visit, caregiver);
        return routes.first(route) == NONE
                ? Rule.plus(price, advice.priceOfDays(caregiver, 1L << (route % state.shifts.days), 0))
                : price;
    }

    private void lookInShift(long joining) {
        int previous = NONE;
        do {
            if (previous != NONE && routes.end(routes.visit(previous)) > closes + gap.mostPushed) {
                return;
            }
            int next = routes.after(route, previous);
            lookBetween(previous, next, 0, joining);
            for (int ejected = 1; ejected <= mostEjected && next != NONE && isInTheWay(routes.visit(next)); ejected++) {
                next = routes.next(next);
                lookBetween(previous, next, ejected, joining);
            }
            previous = routes.after(route, previous);
        } while (previous != NONE);
    }

    private boolean isInTheWay(int other) {
        int start = Math.max(opens, Math.min(closes, routes.start(visit)));
        return routes.end(other) + usualLength > start
                && routes.start(other) < start + visits.duration[visit] + usualLength;
    }

    private void lookBetween(int previous, int next, int ejected, long joining) {
        if (!gap.open(route, previous, next, opens, closes, ejected == 0)) {
            return;
        }
        long price = joining + gap.priceOfLegs();
        long leastForEjected = 0;
        int at = routes.visit(previous);
        for (int seat = routes.after(route, previous); seat != next; seat = routes.next(seat)) {
            int other = routes.visit(seat);
            long ofRow = changed.priceOf(other, caregiver, routes.start(other));
            leastForEjected += ofRow == 0 ? changed.price : 0;
            price += state.meetings.priceOfMore(other, caregiver, -1)
                    - state.seatPrices.of(other, caregiver)
                    - priceOfLeg(at, other)
                    - ofRow;
            at = other;
        }
        price -= priceOfLeg(at, routes.visit(next));
        price = Rule.plus(price, gap.priceOfBestStart(ceiling - price - leastForEjected));
        for (int seat = routes.after(route, previous); seat != next && price < ceiling; seat = routes.next(seat)) {
            price += priceOfEjecting.applyAsLong(seat);
        }
        if (price < ceiling) {
            keep(price, previous, ejected);
        }
    }

    private long priceOfLeg(int from, int to) {
        return state.legs.orHome(caregiver, from, to)
                * (from == NONE || to == NONE ? advice.commutePrice : advice.travelPrice);
    }

    private void keep(long price, int previous, int ejected) {
        count = Math.min(best.length, count + 1);
        int at = count - 1;
        Placing place = best[at];
        for (; at > 0 && best[at - 1].price > price; at--) {
            best[at] = best[at - 1];
        }
        best[at] = place;
        place.price = price;
        place.route = route;
        place.previous = previous;
        place.ejected = ejected;
        place.start = gap.bestStart;
        ceiling = count == best.length ? best[count - 1].price : ceiling;
    }
}
