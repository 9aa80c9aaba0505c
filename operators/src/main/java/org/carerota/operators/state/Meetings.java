package org.carerota.operators.state;

import java.util.Arrays;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** How often each client meets each caregiver, and what continuity costs. */
public final class Meetings {
    private final long price;
    private final int caregivers;
    /** By visit: where the counts of its client begin. */
    private final int[] row;

    private final Cells counts;
    private final Cells pairs;

    Meetings(Problem problem, VisitTable visits, Trail trail) {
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
        pairs = trail.cells(1, 0);
        for (long pair : problem.surroundings().met()) {
            int client = Arrays.binarySearch(clients, Affinity.clientOf(pair));
            if (client >= 0) {
                counts.values[client * caregivers + Affinity.caregiverOf(pair)] = 1;
            }
        }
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
        return count(visit, caregiver) == 0 ? price : 0;
    }

    void add(int visit, int caregiver, int change) {
        int before = count(visit, caregiver);
        counts.set(row[visit] + caregiver, before + change);
        if (before == 0 || before + change == 0) {
            pairs.set(0, pairs.values[0] + change);
        }
    }

    long cost() {
        return price * pairs.values[0];
    }
}
