package org.carerota.operators.routing;

import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Lunches;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Rules;

/**
 * The exact score of the rounds, as {@link Audit} gives it. A plan holds no lunches, so those of the rounds only keep
 * time free: what is priced is the lunch that {@link Lunches} fits between the visits.
 */
final class ExactScore {
    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final PatientBundles bundles;
    private final RoundPrices prices;
    private final Rules rules;
    private final Postponement postponement;
    private final int[] start;
    private final long[] workloads;

    private Peaks peaks;
    private long waiting;

    ExactScore(RoutingNetwork network, DraftRounds rounds, PatientBundles bundles) {
        this.network = network;
        this.rounds = rounds;
        this.bundles = bundles;
        prices = network.prices;
        rules = network.problem.rules();
        postponement = new Postponement(network, rounds);
        start = postponement.start;
        workloads = new long[network.rounds];
        peaks = new Peaks(network.rounds);
    }

    /** Chooses the starts, and fills in the peaks. */
    long score(Peaks found) {
        postponement.choose();
        peaks = found;
        peaks.clear();
        waiting = 0;
        long score = 0;
        for (int bundle : bundles.all) {
            score += network.isVisit(bundle) && !rounds.holds(bundle) ? bundles.price[bundle] : 0;
        }
        for (int round = 0; round < network.rounds; round++) {
            score += priceRound(round);
        }
        return score
                + waiting * prices.waiting()
                + peaks.tardiness * prices.highestTardiness()
                + peaks.wait * prices.longestWait()
                + peaks.idleTime * prices.idleness()
                + (prices.imbalance() > 0 ? imbalance() * prices.imbalance() : 0);
    }

    /** Writes the rounds into a plan, with the starts of the last {@link #score}. */
    void copyInto(Plan plan) {
        for (int visit = 0; visit < network.visits; visit++) {
            plan.caregivers()[visit] = rounds.holds(visit) ? rounds.round(visit) : Plan.NOBODY;
            plan.starts()[visit] = rounds.holds(visit) ? start[visit] : network.opens[visit][0];
        }
    }

    private long priceRound(int round) {
        int first = nextVisit(network.departure(round));
        int home = network.place[network.departure(round)];
        boolean hungry = bundles.exists(network.lunch(round));
        boolean lunched = false;
        long price = 0;
        int travel = 0;
        int care = 0;
        int at = home;
        int free = network.shiftStart(round);
        for (int visit = first; network.isVisit(visit); visit = nextVisit(visit)) {
            int leg = network.travelFrom[at][network.place[visit]];
            if (visit != first) {
                lunched |= passTime(free, leg, start[visit], hungry && !lunched);
            }
            price += priceVisit(visit, round);
            travel += leg;
            care += network.duration[visit];
            at = network.place[visit];
            free = start[visit] + network.duration[visit];
        }
        boolean works = network.isVisit(first);
        if (works) {
            lunched |= setOut(round, first, hungry && !lunched);
        }
        int delay = hungry && !lunched ? lunchDelay(free, 0, Horizon.NEVER) : Lunches.NO_ROOM;
        if (delay != Lunches.NO_ROOM) {
            addWait(works || rules.leavesAtShiftStart() ? delay : 0);
            free += delay + rules.lunchLength();
            lunched = true;
        }
        int wayHome = works || lunched ? network.travelFrom[at][network.place[network.finish(round)]] : 0;
        int extra = Math.max(0, free + wayHome - network.shiftEnd(round));
        workloads[round] = (long) travel + wayHome + care;
        noteIdleTime(round, travel + wayHome + care + (lunched ? rules.lunchLength() : 0) - extra);
        return price
                + (travel + wayHome) * prices.travel()
                + extra * prices.extraTime()
                + (hungry && !lunched ? bundles.price[network.lunch(round)] : 0);
    }

    private int nextVisit(int node) {
        int next = rounds.next(node);
        return network.isLunch(next) ? rounds.next(next) : next;
    }

    private long priceVisit(int visit, int round) {
        int late = network.dues[visit].length == 1
                ? Math.max(0, start[visit] - network.dues[visit][0])
                : rules.lateness(network.problem.visit(visit), start[visit], start[visit] + network.duration[visit]);
        peaks.tardiness = Math.max(peaks.tardiness, late);
        return network.seatPrice[visit][round] + late * prices.tardiness();
    }

    /** The time between two visits. Returns whether lunch is taken in it. */
    private boolean passTime(int free, int leg, int until, boolean hungry) {
        int delay = hungry ? lunchDelay(free, leg, until) : Lunches.NO_ROOM;
        if (delay == Lunches.NO_ROOM) {
            addWait(until - free - leg);
            return false;
        }
        addWait(delay);
        addWait(until - free - leg - delay - rules.lunchLength());
        return true;
    }

    /** The time before the first visit, where none of that after a lunch is waiting. */
    private boolean setOut(int round, int first, boolean hungry) {
        int free = network.shiftStart(round);
        int leg = network.travelFrom[network.place[network.departure(round)]][network.place[first]];
        int delay = hungry ? lunchDelay(free, leg, start[first]) : Lunches.NO_ROOM;
        if (rules.leavesAtShiftStart()) {
            addWait(delay == Lunches.NO_ROOM ? start[first] - free - leg : delay);
        }
        return delay != Lunches.NO_ROOM;
    }

    private int lunchDelay(int free, int leg, int until) {
        return Lunches.delay(rules.lunchStarts(), rules.lunchLength(), free, leg, until);
    }

    private void addWait(int ticks) {
        waiting += ticks;
        peaks.wait = Math.max(peaks.wait, ticks);
    }

    private void noteIdleTime(int round, int busyInShift) {
        boolean counts = prices.idleness() > 0 && network.shiftEnd(round) < Horizon.NEVER;
        peaks.noteIdle(round, counts ? network.shiftEnd(round) - network.shiftStart(round) - busyInShift : 0);
    }

    private long imbalance() {
        long total = 0;
        for (long workload : workloads) {
            total += workload;
        }
        long minute = (long) network.rounds * network.problem.horizon().ticksPerMinute();
        long minutes = 0;
        for (long workload : workloads) {
            minutes += (Math.abs(workload * network.rounds - total) + minute - 1) / minute;
        }
        peaks.meanWorkload = (int) (total / network.rounds);
        return minutes;
    }
}
