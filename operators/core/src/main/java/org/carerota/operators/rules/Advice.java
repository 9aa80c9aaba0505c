package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.List;
import org.carerota.model.problem.Horizon;

/** The {@link Hints} of all rules in force, taken together. */
public final class Advice {
    public final long travelPrice;
    public final long commutePrice;
    public final long waitingPrice;
    public final long unpaidPrice;
    public final long splitPrice;
    public final long shiftPrice;

    /** By caregiver, of a tick that is paid. */
    public final long[] timePrice;

    /** Whether a move may be refused on a guess. */
    public final boolean guessesHold;

    private final Hints.Start[] starts;
    private final Hints.Bound[] bounds;
    private final Hints.Rest[] rests;
    private final Hints.Room[] rooms;
    private final Hints.Week[] weeks;
    private final Hints.Days[] days;
    private final Hints.Slack[] slacks;
    private final Hints.Crew[] crews;
    private final Hints.Demand[] demands;

    /** At twice the caregiver, and one further for the commute. */
    private final int[] longestLegs;

    private final int usualStep;
    private int step;

    Advice(Rulebook rules) {
        travelPrice = rules.of(Hints.Legs.class)
                .mapToLong(rule -> rule.priceOfTravel(false))
                .sum();
        commutePrice = rules.of(Hints.Legs.class)
                .mapToLong(rule -> rule.priceOfTravel(true))
                .sum();
        List<Hints.Time> times = rules.of(Hints.Time.class).toList();
        waitingPrice = times.stream().mapToLong(Hints.Time::priceOfWaiting).sum();
        timePrice = new long[rules.context.problem.caregivers().size()];
        Arrays.setAll(
                timePrice,
                caregiver -> times.stream()
                        .mapToLong(rule -> rule.priceOfTime(caregiver))
                        .sum());
        unpaidPrice = times.stream().mapToLong(Hints.Time::priceOfUnpaid).sum();
        splitPrice = times.stream().mapToLong(Hints.Time::priceOfSplit).sum();
        List<Hints.Legs> legs = rules.of(Hints.Legs.class).toList();
        longestLegs = new int[2 * timePrice.length];
        Arrays.setAll(
                longestLegs,
                at -> legs.stream()
                        .mapToInt(rule -> rule.longestLeg(at / 2, at % 2 == 1))
                        .min()
                        .orElse(Horizon.NEVER));
        shiftPrice =
                rules.of(Hints.Start.class).mapToLong(Hints.Start::priceOfShift).sum();
        usualStep =
                rules.of(Hints.Start.class).mapToInt(Hints.Start::step).max().orElse(1);
        step = usualStep;
        slacks = rules.of(Hints.Slack.class).toArray(Hints.Slack[]::new);
        days = rules.of(Hints.Days.class).toArray(Hints.Days[]::new);
        crews = rules.of(Hints.Crew.class).toArray(Hints.Crew[]::new);
        demands = rules.of(Hints.Demand.class).toArray(Hints.Demand[]::new);
        guessesHold = rules.of(Hints.Unguessable.class).noneMatch(Hints.Unguessable::defiesGuesses);
        starts = rules.of(Hints.Start.class).toArray(Hints.Start[]::new);
        bounds = rules.of(Hints.Bound.class).toArray(Hints.Bound[]::new);
        rests = rules.of(Hints.Rest.class).toArray(Hints.Rest[]::new);
        rooms = rules.of(Hints.Room.class).toArray(Hints.Room[]::new);
        weeks = rules.of(Hints.Week.class).toArray(Hints.Week[]::new);
    }

    /** What it adds that a day's unpaid rest changes from one length to another. Either may be 0. */
    public long priceOfUnpaid(int before, int after) {
        return unpaidPrice * (after - before) + splitPrice * (Integer.signum(after) - Integer.signum(before));
    }

    public long priceOfStart(int visit, int start) {
        long price = 0;
        for (Hints.Start rule : starts) {
            price = price + rule.priceOfStart(visit, start);
        }
        return price;
    }

    public int straightFor(int visit, int start, int way) {
        int least = Horizon.NEVER;
        for (Hints.Start rule : starts) {
            least = Math.min(least, rule.straightFor(visit, start, way));
        }
        return least;
    }

    public int wish(int visit, int near) {
        int wished = near;
        for (Hints.Start rule : starts) {
            wished = rule.wish(visit, wished);
        }
        return wished;
    }

    /** How far a seat may move one way from a start; negative if it is too far that way already. */
    public int leeway(int seat, int start, int way) {
        int least = Horizon.NEVER;
        for (Hints.Bound rule : bounds) {
            least = Math.min(least, way * (rule.furthestStart(seat, way) - start));
        }
        return least;
    }

    public boolean wantsSlack() {
        return slacks.length > 0;
    }

    public int slackAfter(int seat, int leg) {
        int most = 0;
        for (Hints.Slack rule : slacks) {
            most = Math.max(most, rule.slackAfter(seat, leg));
        }
        return most;
    }

    public int restOwed(int paid) {
        int most = 0;
        for (Hints.Rest rule : rests) {
            most = Math.max(most, rule.restOwed(paid));
        }
        return most;
    }

    public long priceOfVisit(int route, int start, int end, int morePaid) {
        long price = 0;
        for (Hints.Room rule : rooms) {
            price = Rule.plus(price, rule.priceOfVisit(route, start, end, morePaid));
        }
        return price;
    }

    public long priceOfMore(int route, int ticks) {
        long price = 0;
        for (Hints.Week rule : weeks) {
            price = Rule.plus(price, rule.priceOfMore(route, ticks));
        }
        return price;
    }

    public long priceOfDays(int caregiver, long opened, long closed) {
        long price = 0;
        for (int i = 0; (opened | closed) != 0 && i < days.length; i++) {
            price = Rule.plus(price, days[i].priceOfDays(caregiver, opened, closed));
        }
        return price;
    }

    public boolean allowsLeg(int caregiver, int leg, boolean commutes) {
        return leg <= longestLegs[2 * caregiver + (commutes ? 1 : 0)];
    }

    public boolean admits(int visit, int caregiver) {
        for (Hints.Crew rule : crews) {
            if (!rule.admits(visit, caregiver)) {
                return false;
            }
        }
        return true;
    }

    /** Of a visit that is left out. */
    public boolean isWanted(int visit) {
        for (Hints.Demand rule : demands) {
            if (!rule.isWanted(visit)) {
                return false;
            }
        }
        return true;
    }

    public int[] alternatives(int visit) {
        int[] most = Hints.NO_VISITS;
        for (Hints.Demand rule : demands) {
            most = rule.alternatives(visit).length > most.length ? rule.alternatives(visit) : most;
        }
        return most;
    }

    public int[] fellows(int visit) {
        int[] most = Hints.NO_VISITS;
        for (Hints.Start rule : starts) {
            most = rule.fellows(visit).length > most.length ? rule.fellows(visit) : most;
        }
        return most;
    }

    /** Whether it matters on which days a caregiver works. */
    public boolean countsDays() {
        return days.length > 0;
    }

    /** What starts are moved by. */
    public int step() {
        return step;
    }

    /** Lets timing use any tick, as a last resort, or ends that. */
    public void leaveStep(boolean leaves) {
        step = leaves ? 1 : usualStep;
    }

    /** A time or a length, rounded down to whole steps. */
    public int down(int ticks) {
        return step == 1 ? ticks : Math.floorDiv(ticks, step) * step;
    }

    public int up(int ticks) {
        return -down(-ticks);
    }
}
