package org.carerota.operators.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.GreatCircle;
import org.carerota.operators.search.Budget;

/**
 * The pairs of groups that one caregiver could serve in a valid week of fixed starts, each with its links. A visit that
 * is in no group counts as one.
 */
final class GroupPairs {
    /** About 100 MB. */
    private static final int MOST_LINKS = 2_000_000;

    /**
     * Between two visits, by their places in the list that was given.
     *
     * @param forced no other visit fits between them, so whoever serves both groups makes this link
     */
    record Link(int from, int to, long price, boolean forced) {}

    private final List<Visit> visits;
    private final LeastPrices prices;
    private final QuickestLegs legs;
    private final int[] groupOf;
    private final List<List<Integer>> members = new ArrayList<>();

    /** By group, those with which it clashes on some day. */
    private final BitSet[] clashes;

    /** By visit, those after it that leave time for the journey, up to where the wait alone is too dear. */
    private final int[][] successors;

    /** A table may be quicker by way of another visit, but then that visit takes its time. */
    private final int leastWayRound;

    private final long dearest;

    /**
     * @param visits a day after the other, each in order of time
     * @param dearest pairs are left out whose links all cost at least this
     */
    GroupPairs(Problem problem, List<Visit> visits, LeastPrices prices, long dearest) {
        this.visits = visits;
        this.prices = prices;
        this.dearest = dearest;
        legs = new QuickestLegs(problem);
        leastWayRound = problem.travel() instanceof GreatCircle
                ? Integer.MAX_VALUE
                : visits.stream().mapToInt(Visit::duration).min().orElse(0);
        groupOf = new int[visits.size()];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int visit = 0; visit < groupOf.length; visit++) {
            int group = visits.get(visit).group();
            groupOf[visit] = numbers.computeIfAbsent(group == Visit.NO_GROUP ? ~visit : group, key -> numbers.size());
            if (groupOf[visit] == members.size()) {
                members.add(new ArrayList<>());
            }
            members.get(groupOf[visit]).add(visit);
        }
        clashes = members.stream().map(group -> new BitSet()).toArray(BitSet[]::new);
        successors = new int[groupOf.length][];
    }

    /** Empty if the budget, or the memory allowed, runs out first. */
    Optional<Link[][]> find(Budget budget) {
        for (int visit = 0; visit < groupOf.length; visit++) {
            lookAhead(visit);
            if (spend(budget, successors[visit].length)) {
                return Optional.empty();
            }
        }
        List<Link[]> pairs = new ArrayList<>();
        BitSet[] listed = members.stream().map(group -> new BitSet()).toArray(BitSet[]::new);
        long links = 0;
        for (int visit = 0; visit < groupOf.length; visit++) {
            for (int next : successors[visit]) {
                int lower = Math.min(groupOf[visit], groupOf[next]);
                int higher = Math.max(groupOf[visit], groupOf[next]);
                if (!listed[lower].get(higher) && getOn(visit, next) && price(visit, next) < dearest) {
                    listed[lower].set(higher);
                    pairs.add(linksBetween(lower, higher));
                    links += pairs.get(pairs.size() - 1).length;
                }
            }
            if (links > MOST_LINKS || spend(budget, successors[visit].length)) {
                return Optional.empty();
            }
        }
        return Optional.of(pairs.toArray(Link[][]::new));
    }

    private static boolean spend(Budget budget, int evaluations) {
        budget.count(evaluations);
        return budget.isSpent();
    }

    /** Clashes further ahead go unnoticed, which can only lower the bound. */
    private void lookAhead(int visit) {
        IntStream.Builder found = IntStream.builder();
        for (int next = visit + 1; isInReach(visit, next); next++) {
            if (leavesTime(visit, next)) {
                found.add(next);
            } else {
                clashes[groupOf[visit]].set(groupOf[next]);
                clashes[groupOf[next]].set(groupOf[visit]);
            }
        }
        successors[visit] = found.build().toArray();
    }

    private boolean isInReach(int visit, int next) {
        return next < groupOf.length
                && visits.get(next).day() == visits.get(visit).day()
                && prices.tick() * Math.max(0, gap(visit, next)) < dearest;
    }

    private Link[] linksBetween(int group, int other) {
        List<Link> links = new ArrayList<>();
        for (int one : members.get(group)) {
            for (int another : members.get(other)) {
                int from = Math.min(one, another);
                int to = Math.max(one, another);
                if (visits.get(from).day() == visits.get(to).day() && (group != other || one < another)) {
                    links.add(new Link(from, to, price(from, to), isForced(from, to)));
                }
            }
        }
        return links.toArray(Link[]::new);
    }

    private boolean isForced(int from, int to) {
        for (int between : successors[from]) {
            if (between >= to) {
                return true;
            }
            if (getOn(from, between) && getOn(between, to) && leavesTime(between, to)) {
                return false;
            }
        }
        return isInReach(from, to);
    }

    private boolean getOn(int visit, int other) {
        return !clashes[groupOf[visit]].get(groupOf[other]);
    }

    private boolean leavesTime(int from, int to) {
        return gap(from, to) >= 0 && gap(from, to) >= Math.min(leastWayRound, leg(from, to));
    }

    private long price(int from, int to) {
        return prices.link(gap(from, to), leg(from, to));
    }

    private int gap(int from, int to) {
        Visit earlier = visits.get(from);
        return visits.get(to).starts().from() - earlier.starts().from() - earlier.duration();
    }

    private int leg(int from, int to) {
        return legs.between(visits.get(from).place(), visits.get(to).place());
    }
}
