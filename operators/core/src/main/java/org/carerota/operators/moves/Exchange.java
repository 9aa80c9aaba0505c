package org.carerota.operators.moves;

import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;
import org.carerota.operators.timing.Finisher;

/**
 * Two caregivers swap a stretch of their day; one side may be empty. The same stretch may be swapped on more days,
 * and by both caregivers of a double-up, who often go round together.
 */
public final class Exchange implements Move {
    /** On which days the swap is made, besides the visit's own. */
    public enum Days {
        NO_OTHER,
        /** All on which both can, which is what changes the faces that a client sees. */
        EVERY,
        /** One more, so that the two may trade a day off. */
        ONE_MORE,
        /** Those of the visit's series, between whoever has it and the other visit's series on each. */
        OF_SERIES
    }

    private static final int MOST_WIDENINGS = 4;
    // The taker serves a visit nearby, or else the same client, or else is anyone. In percent, adding up.
    private static final int NEARBY_UP_TO = 40;
    private static final int SAME_CLIENT_UP_TO = 98;
    private static final double CHANCE_OF_PARTNERS = 0.25;
    /** The part of their routes' slack that a trade is hoped to win. More lets through many trades that fail. */
    private static final double HOPE = 0.2;
    /** The part of an ordinary slip that one day's trade is hoped to win back, where the taker suits the client less. */
    private static final double HOPE_FOR_A_STRANGER = 0.25;
    /** Some trades are priced against that hope, so that none is out of reach. */
    private static final double CHANCE_AGAINST_HOPE = 0.03;
    /** Where limits are priced, some trades go ahead though they do not fit. */
    private static final double CHANCE_OF_BREAKING = 0.2;

    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Neighbours neighbours;
    private final Finisher finisher;
    private final Dice dice;
    private final Days reach;
    private final boolean trustsGuesses;
    private final boolean limitsPriced;
    private final double mostForAStranger;
    private final Trade trade;

    private final Span span = new Span();
    private final IndexSet days;

    public Exchange(Toolkit kit, boolean everyDay) {
        this(kit, everyDay ? Days.EVERY : Days.NO_OTHER);
    }

    public Exchange(Toolkit kit, Days reach) {
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        neighbours = kit.neighbours;
        finisher = kit.finisher;
        dice = kit.dice;
        this.reach = reach;
        trustsGuesses = state.rules.advice.guessesHold;
        limitsPriced = state.problem.rules().limitsPriced();
        mostForAStranger = HOPE_FOR_A_STRANGER * kit.priceOfSlip();
        trade = new Trade(state, kit.pushes);
        days = new IndexSet(state.shifts.days);
    }

    @Override
    public boolean attempt(int visit, long limit) {
        int seat = anySeat(visit);
        int source = dice.below(reach == Days.OF_SERIES ? SAME_CLIENT_UP_TO : 100);
        int otherSeat = anySeat(source < NEARBY_UP_TO ? nearby(visit) : dice.pick(neighbours.ofClient(visit)));
        int giver = routes.caregiver(seat);
        int taker = source < SAME_CLIENT_UP_TO
                ? routes.caregiver(otherSeat)
                : dice.below(state.problem.caregivers().size());
        int day = routes.route(seat) - giver * state.shifts.days;
        if (taker == Plan.NOBODY
                || routes.seatOf(visit, taker) != Routes.NONE
                || !isOnDuty(taker, day)
                || !state.seatPrices.allows(visit, taker)
                || isHopeless(visit, giver, taker, limit)) {
            return false;
        }
        int midnight = state.problem.horizon().midnight(day);
        span.draw(routes.start(visit) - midnight, routes.end(visit) - midnight, neighbours.usualLength, dice);
        if (reach == Days.ONE_MORE && dice.flip()) {
            span.coverAll();
        }
        boolean mustFit = !limitsPriced || !dice.chance(CHANCE_OF_BREAKING);
        trade.cutTo(0);
        if (!gather(seat, otherSeat, taker, day, mustFit)) {
            return false;
        }
        if (source < SAME_CLIENT_UP_TO && visits.staff(visit) > 1 && dice.chance(CHANCE_OF_PARTNERS)) {
            int partner = routes.caregiver(partnerOf(seat));
            int takersPartner = routes.caregiver(partnerOf(otherSeat));
            boolean allDiffer = takersPartner != taker && takersPartner != giver && takersPartner != partner;
            if (allDiffer && !gather(partnerOf(seat), partnerOf(otherSeat), takersPartner, day, mustFit)) {
                return false;
            }
        }

        if (trustsGuesses) {
            long guess = trade.guess();
            long over = guess - (limit - state.score());
            if (guess == State.BROKEN || (over > 0 && over > trade.slack() * HOPE) || over + trade.guessTiming() > 0) {
                return false;
            }
        }
        trade.swap();
        return (trade.fit() || !mustFit) && finisher.finish(limit);
    }

    /** The least of three ranks, since trades with the nearest visits succeed several times as often. */
    private int nearby(int visit) {
        int[] near = neighbours.near(visit);
        return near[dice.below(1 + dice.below(1 + dice.below(near.length)))];
    }

    /** Whether the taker alone costs more, as a face and in the seat, than a trade on one day is likely to win. */
    private boolean isHopeless(int visit, int giver, int taker, long limit) {
        if (reach != Days.NO_OTHER || !trustsGuesses) {
            return false;
        }
        long faces = state.meetings.priceToJoin(visit, taker) + state.meetings.priceOfMore(visit, giver, -1);
        long seat = state.seatPrices.of(visit, taker) - state.seatPrices.of(visit, giver);
        return faces + seat - (limit - state.score()) > mostForAStranger && !dice.chance(CHANCE_AGAINST_HOPE);
    }

    /** Adds the day of the seat, the days of the groups that it touches, and any others that it can. */
    private boolean gather(int seat, int otherSeat, int taker, int day, boolean mustFit) {
        int giver = routes.caregiver(seat);
        int size = trade.size();
        days.clear();
        days.add(day);
        for (int widenings = 0; widenings < MOST_WIDENINGS; widenings++) {
            trade.cutTo(size);
            for (int i = 0; i < days.size(); i++) {
                if (!trade.add(giver, taker, days.get(i), span, mustFit)) {
                    return false;
                }
            }
            if (reach == Days.OF_SERIES) {
                addSeries(seat, otherSeat, mustFit);
            } else if (reach == Days.ONE_MORE) {
                addDay(giver, taker, dice.below(state.shifts.days), mustFit);
            }
            for (int other = 0; reach == Days.EVERY && other < state.shifts.days; other++) {
                addDay(giver, taker, other, mustFit);
            }
            if (visits.groups.length == 0 || !trade.takeInGroups(size, span, days)) {
                return true;
            }
        }
        return false;
    }

    private void addDay(int giver, int taker, int day, boolean mustFit) {
        if (isOnDuty(giver, day)) {
            trade.add(giver, taker, day, span, mustFit);
        }
    }

    private void addSeries(int seat, int otherSeat, boolean mustFit) {
        int[] others = state.rules.advice.fellows(routes.visit(otherSeat));
        for (int visit : state.rules.advice.fellows(routes.visit(seat))) {
            for (int other : others) {
                if (visits.day[other] == visits.day[visit] && routes.serves(visit) && routes.serves(other)) {
                    int taker = standIn(otherSeat, other);
                    if (routes.seatOf(visit, taker) == Routes.NONE) {
                        addDay(standIn(seat, visit), taker, visits.day[visit], mustFit);
                    }
                }
            }
        }
    }

    /** Who has a seat's place on another visit of its series: the same caregiver if they are there, and not their partner. */
    private int standIn(int seat, int visit) {
        int first = visits.firstSeat[visit];
        if (visits.staff(visit) == 1) {
            return routes.caregiver(first);
        }
        if (routes.seatOf(visit, routes.caregiver(seat)) != Routes.NONE) {
            return routes.caregiver(seat);
        }
        int partners = routes.seatOf(visit, routes.caregiver(partnerOf(seat)));
        return routes.caregiver(
                partners != Routes.NONE
                        ? partnerOf(partners)
                        : first + (seat - visits.firstSeat[routes.visit(seat)]) % visits.staff(visit));
    }

    private boolean isOnDuty(int caregiver, int day) {
        return state.shifts.count(caregiver * state.shifts.days + day) > 0;
    }

    private int anySeat(int visit) {
        return visits.firstSeat[visit] + (visits.staff(visit) == 1 ? 0 : dice.below(visits.staff(visit)));
    }

    private int partnerOf(int seat) {
        int visit = routes.visit(seat);
        return seat + 1 < visits.firstSeat[visit + 1] ? seat + 1 : visits.firstSeat[visit];
    }
}
