package org.carerota.operators.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.operators.search.Budget;

/**
 * One day's seats, strung into chains at the least cost, where each chain pays a toll. It is an assignment problem:
 * each seat takes another as its successor, or ends a chain. Groups, skills and limits on hours are ignored.
 */
final class DayChains {
    /** About 50 MB. */
    private static final int MOST_LINKS = 4_000_000;

    /** So many pairs looked at take as long as one evaluation of a {@link Budget}. */
    private static final int PAIRS_PER_EVALUATION = 32;

    private final DayLinks links;
    private final int[] successors;
    private final long[] costs;

    /** @param cost of the links between seats, without the tolls */
    record Stringing(long cost, int chains) {}

    DayChains(DayLinks links) {
        this.links = links;
        successors = new int[links.count() + 1];
        costs = new long[links.count() + 1];
    }

    /** Empty if the budget, or the memory allowed, runs out first. */
    Optional<Stringing> cheapest(long toll, Budget budget) {
        int count = links.count();
        SparseMatching assignment = new SparseMatching(count, 2 * count);
        long listed = 0;
        for (int seat = count - 1; seat >= 0; seat--) {
            int found = findSuccessors(seat, toll, budget);
            long scanned = assignment.add(Arrays.copyOf(successors, found), Arrays.copyOf(costs, found));
            budget.count(1 + scanned / PAIRS_PER_EVALUATION);
            listed += found;
            if (listed > MOST_LINKS || budget.isSpent()) {
                return Optional.empty();
            }
        }
        int chains = (int) IntStream.range(0, count)
                .filter(row -> assignment.columnOf(row) >= count)
                .count();
        return Optional.of(new Stringing(
                IntStream.range(0, count).mapToLong(assignment::costOf).sum() - chains * toll, chains));
    }

    /** Lists the end of the chain, and every link that is cheaper than that. */
    private int findSuccessors(int seat, long toll, Budget budget) {
        successors[0] = links.count() + seat;
        costs[0] = toll;
        int found = 1;
        int next = links.firstSuccessor(seat);
        for (; next < links.count() && !links.isTooLate(seat, next, toll); next++) {
            successors[found] = next;
            costs[found] = links.price(seat, next, toll);
            found += costs[found] < toll ? 1 : 0;
        }
        budget.count((next - links.firstSuccessor(seat)) / PAIRS_PER_EVALUATION);
        return found;
    }
}
