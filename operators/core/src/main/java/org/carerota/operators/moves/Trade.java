package org.carerota.operators.moves;

import java.util.stream.Stream;
import org.carerota.model.problem.Visit;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.timing.Pushes;

/** Pairs of caregivers swap a stretch of their day, on one day or on several. It can guess its price before it is made. */
final class Trade {
    private final State state;
    private final Routes routes;
    private final Advice advice;
    private final Pushes pushes;
    private final TimingGuess timing;

    /** In pairs: the giver's stretch, then the taker's. No two are of one route. */
    private final Stretch[] stretches;

    private int count;

    // Sums of the guess that is being made.
    private final int[] busyTimes;
    private int busyTime;
    private long journeyPrice;
    private boolean tooFar;

    // The meetings that it changes: a visit of the client, the caregiver, and how many more.
    private final int[] metVisits;
    private final int[] metCaregivers;
    private final int[] moreMeetings;
    private int met;

    Trade(State state, Pushes pushes) {
        this.state = state;
        this.pushes = pushes;
        advice = state.rules.advice;
        routes = state.routes;
        timing = new TimingGuess(state);
        // Both caregivers of a double-up, on every day.
        stretches = Stream.generate(() -> new Stretch(state))
                .limit(4L * state.shifts.days + 2)
                .toArray(Stretch[]::new);
        busyTimes = new int[stretches.length];
        metVisits = new int[2 * stretches.length * Stretch.LONGEST];
        metCaregivers = new int[metVisits.length];
        moreMeetings = new int[metVisits.length];
    }

    /** How many stretches it has. */
    int size() {
        return count;
    }

    /** Keeps only its first so many stretches. */
    void cutTo(int size) {
        count = size;
    }

    /** Adds a swap, unless it is plain that it cannot be made. Its span is in time of day. */
    boolean add(int giver, int taker, int day, Span span, boolean mustFit) {
        int giversRoute = giver * state.shifts.days + day;
        int takersRoute = taker * state.shifts.days + day;
        if (count == stretches.length
                || state.shifts.count(takersRoute) == 0
                || holds(giversRoute)
                || holds(takersRoute)) {
            return false;
        }
        int midnight = state.problem.horizon().midnight(day);
        Stretch given = stretches[count];
        Stretch taken = stretches[count + 1];
        given.select(giversRoute, midnight + span.from, midnight + span.to);
        taken.select(takersRoute, midnight + span.takenFrom, midnight + span.takenTo);
        if (given.size + taken.size == 0
                || (mustFit && !(taken.couldHold(given) && given.couldHold(taken)))
                || !isWelcome(given, taken)
                || !isWelcome(taken, given)) {
            return false;
        }
        count += 2;
        return true;
    }

    /** Widens a span, and a set of days, to hold the whole of each group that the later stretches trade. Tells whether they grew. */
    boolean takeInGroups(int from, Span span, IndexSet days) {
        boolean grew = false;
        for (int i = from; i < count; i++) {
            for (int position = 0; position < stretches[i].size; position++) {
                int group = state.visits.group[stretches[i].visit(position)];
                for (int j = 0; group != Visit.NO_GROUP && j < state.visits.groups[group].length; j++) {
                    int visit = state.visits.groups[group][j];
                    int seat = routes.seatOf(visit, stretches[i].caregiver);
                    if (seat != Routes.NONE) {
                        int day = routes.route(seat) % state.shifts.days;
                        int middle = routes.start(visit) + state.visits.duration[visit] / 2;
                        grew |= days.add(day);
                        grew |= span.cover(middle - state.problem.horizon().midnight(day), i % 2 == 1);
                    }
                }
            }
        }
        return grew;
    }

    /** What the swap would add to the score if no waiting came of it, and none went; or {@link State#BROKEN}. */
    long guess() {
        long guess = 0;
        tooFar = false;
        met = 0;
        for (int i = 0; i < count; i++) {
            Stretch host = stretches[i];
            busyTime = 0;
            journeyPrice = 0;
            walk(host, stretches[i ^ 1], 1);
            walk(host, host, -1);
            guess += journeyPrice + advice.timePrice[host.caregiver] * busyTime;
            busyTimes[i] = busyTime;
        }
        for (int i = 0; i < met; i++) {
            guess += moreMeetings[i] == 0
                    ? 0
                    : state.meetings.priceOfMore(metVisits[i], metCaregivers[i], moreMeetings[i]);
        }
        for (int i = 0; i < count; i++) {
            guess = Rule.plus(guess, guessWeek(i));
        }
        return tooFar ? State.BROKEN : guess;
    }

    /** What waiting, overlaps and new starts are likely to add to the {@link #guess}, or to take off it. */
    long guessTiming() {
        double guess = 0;
        for (int i = 0; i < count; i++) {
            guess += timing.guess(stretches[i], stretches[i ^ 1]);
        }
        return (long) guess;
    }

    /** The most that new starts could save in the routes concerned. */
    long slack() {
        long slack = 0;
        for (int i = 0; i < count; i++) {
            slack += state.slack(stretches[i].route);
        }
        return slack;
    }

    void swap() {
        for (int i = 0; i < count; i += 2) {
            stretches[i].vacate();
            stretches[i + 1].vacate();
            stretches[i].receive(stretches[i + 1]);
            stretches[i + 1].receive(stretches[i]);
        }
    }

    /** Pushes starts until the swapped seats fit. */
    boolean fit() {
        for (int i = 0; i < count; i++) {
            Stretch guests = stretches[i ^ 1];
            int previous = stretches[i].before;
            for (int position = 0; position < guests.size; position++) {
                int seat = guests.seats[position];
                if (!pushes.enterShift(seat) || !pushes.separate(previous, seat, 0)) {
                    return false;
                }
                previous = seat;
            }
            if (!pushes.separate(previous, stretches[i].after, 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int route) {
        for (int i = 0; i < count; i++) {
            if (stretches[i].route == route) {
                return true;
            }
        }
        return false;
    }

    private boolean isWelcome(Stretch guests, Stretch host) {
        for (int i = 0; i < guests.size; i++) {
            int visit = guests.visit(i);
            if (!state.seatPrices.allows(visit, host.caregiver)
                    || state.shifts.routeFor(visit, host.caregiver) != host.route) {
                return false;
            }
        }
        return true;
    }

    /** Adds or takes off what it costs a host to make some visits in place of its own stretch. */
    private void walk(Stretch host, Stretch guests, int sign) {
        int at = routes.visit(host.before);
        for (int i = 0; i <= guests.size; i++) {
            int visit = i < guests.size ? guests.visit(i) : routes.visit(host.after);
            int leg = sign * state.legs.orHome(host.caregiver, at, visit);
            boolean commutes = at == Routes.NONE || visit == Routes.NONE;
            tooFar |= !advice.allowsLeg(host.caregiver, leg, commutes);
            journeyPrice += leg * (commutes ? advice.commutePrice : advice.travelPrice);
            busyTime += commutes ? 0 : leg;
            if (i < guests.size) {
                journeyPrice += sign * state.seatPrices.of(visit, host.caregiver);
                busyTime += sign * state.visits.duration[visit];
                meet(visit, host.caregiver, sign);
            }
            at = visit;
        }
    }

    private void meet(int visit, int caregiver, int more) {
        int[] client = state.visits.client;
        for (int i = 0; i < met; i++) {
            if (metCaregivers[i] == caregiver && client[metVisits[i]] == client[visit]) {
                moreMeetings[i] += more;
                return;
            }
        }
        metVisits[met] = visit;
        metCaregivers[met] = caregiver;
        moreMeetings[met++] = more;
    }

    /** Of a caregiver's hours, and of the days that they would begin or cease to work. Their first stretch counts it. */
    private long guessWeek(int first) {
        int caregiver = stretches[first].caregiver;
        int ticks = 0;
        long opened = 0;
        long closed = 0;
        for (int i = 0; i < count; i++) {
            Stretch host = stretches[i];
            if (host.caregiver == caregiver) {
                if (i < first) {
                    return 0;
                }
                ticks += busyTimes[i];
                long day = host.before == Routes.NONE && host.after == Routes.NONE
                        ? 1L << (host.route - caregiver * state.shifts.days)
                        : 0;
                opened |= host.size == 0 ? day : 0;
                closed |= stretches[i ^ 1].size == 0 ? day : 0;
            }
        }
        long hours = advice.priceOfMore(stretches[first].route, ticks);
        return Rule.plus(
                hours == State.BROKEN ? advice.timePrice[caregiver] * ticks : hours,
                advice.priceOfDays(caregiver, opened, closed));
    }
}
