package org.carerota.operators.state;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** How often each client meets each caregiver, and what continuity costs. */
public final class Meetings {
    private static final int MOST_TOLD_APART = 255;

    private final long price;
    private final int caregivers;
    /** By visit: where the counts of its client begin. */
    private final int[] row;

    private final Cells counts;
    private final Cells total;

    /** The price of a pair of client and caregiver, by how often they meet. */
    private final long[] pairPrices = new long[MOST_TOLD_APART + 1];

    Meetings(Problem problem, VisitTable visits, Trail trail, IntToDoubleFunction loyalty) {
        price = problem.objective().price(Term.CAREGIVERS_PER_CLIENT);
        caregivers = problem.caregivers().size();
        // Where continuity is free, all clients share one row that nobody reads.
        int[] clients = price == 0
                ? new int[0]
                : Arrays.stream(visits.client).distinct().sorted().toArray();
        row = Arrays.stream(visits.client)
                .map(client -> price == 0 ? 0 : Arrays.binarySearch(clients, client) * caregivers)
                .toArray();
        counts = trail.cells(Math.multiplyExact(Math.max(1, clients.length), caregivers), 0);
        total = trail.cells(2, 0);
        Arrays.setAll(pairPrices, count -> Math.round(price * loyalty.applyAsDouble(count)));
        problem.surroundings().meetings().forEach((pair, count) -> {
            int client = Arrays.binarySearch(clients, Affinity.clientOf(pair));
            if (client >= 0) {
                counts.values[client * caregivers + Affinity.caregiverOf(pair)] = count;
            }
        });
    }

    /** The price of one more face. */
    public long price() {
        return price;
    }

    /** How often the client of a visit meets a caregiver; meaningless where the price is 0. */
    public int count(int visit, int caregiver) {
        return counts.values[row[visit] + caregiver];
    }

    /** What it would add if a caregiver joined a visit. */
    public long priceToJoin(int visit, int caregiver) {
        return priceOfMore(visit, caregiver, 1);
    }

    /** What it would add if a caregiver met the client of a visit so many times more, or fewer. */
    public long priceOfMore(int visit, int caregiver, int more) {
        int count = count(visit, caregiver);
        return pairPrices[Math.min(MOST_TOLD_APART, count + more)] - pairPrices[Math.min(MOST_TOLD_APART, count)];
    }

    void add(int visit, int caregiver, int change) {
        total.setWide(0, total.wide(0) + priceOfMore(visit, caregiver, change));
        counts.set(row[visit] + caregiver, count(visit, caregiver) + change);
    }

    long cost() {
        return total.wide(0);
    }
}
