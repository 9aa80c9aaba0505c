package org.carerota.operators.bound;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/**
 * Paid links between visits with windows. Each link may choose the two starts that suit it, and pays for its travel,
 * its waiting, and its share of how far it takes them from the preferred starts.
 */
final class WindowLinks implements DayLinks {
    private final LeastPrices prices;
    private final QuickestLegs legs;
    private final Call[] seats;
    private final long offPreference;
    private final int tolerance;

    /** @param optional it may be made on another day instead */
    record Call(Visit visit, boolean optional) {}

    WindowLinks(Problem problem, List<Call> calls, LeastPrices prices, QuickestLegs legs) {
        this.prices = prices;
        this.legs = legs;
        seats = calls.stream()
                .sorted(Comparator.comparingInt(call -> call.visit().starts().from()))
                .flatMap(call -> Collections.nCopies(call.visit().staff(), call).stream())
                .toArray(Call[]::new);
        boolean uncapped = problem.rules().preferenceCap() >= Horizon.NEVER;
        offPreference = uncapped ? LeastPrices.of(problem, Term.OFF_PREFERENCE_MINUTES) : 0;
        tolerance = problem.rules().tolerance();
    }

    @Override
    public int count() {
        return seats.length;
    }

    @Override
    public int firstSuccessor(int seat) {
        return 0;
    }

    @Override
    public boolean isTooLate(int seat, int next, long toll) {
        return prices.tick() * leastGap(seats[seat].visit(), seats[next].visit()) >= toll;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The seats of a visit hold the same object.
    public long price(int seat, int next, long toll) {
        // A seat that follows itself is in no chain.
        if (seat == next && seats[seat].optional()) {
            return 0;
        }
        Visit from = seats[seat].visit();
        Visit to = seats[next].visit();
        long room = (long) to.starts().to() - from.starts().from() - from.duration() + tolerance;
        if (from == to || room < 0) {
            return NO_LINK;
        }
        int leg = legs.between(from.place(), to.place());
        if (leg > room) {
            return NO_LINK;
        }
        long busy = (long) from.duration() + leg;
        long waiting = Math.max(0, leastGap(from, to) - leg);
        long tooClose =
                busy - tolerance + from.preferred().from() - to.preferred().to();
        long tooFar = to.preferred().from() - busy - from.preferred().to() - waiting;
        // A visit's start is shared by the links into and out of each of its seats.
        long share = offPreference / (2L * Math.max(from.staff(), to.staff()));
        return prices.tick() * (leg + waiting - tolerance)
                + prices.travel() * leg
                + share * Math.max(0, tooClose)
                + Math.min(prices.tick(), share) * Math.max(0, tooFar);
    }

    private static long leastGap(Visit from, Visit to) {
        return (long) to.starts().from() - from.starts().to() - from.duration();
    }
}
