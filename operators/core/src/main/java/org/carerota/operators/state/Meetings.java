package org.carerota.operators.state;

import java.util.Arrays;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.operators.rules.Cells;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Rulebook;
import org.carerota.operators.rules.Total;
import org.carerota.operators.rules.Trail;

/** How often each client meets each caregiver, and what the rules ask for that. */
public final class Meetings {
    private final Rulebook rules;
    private final long price;
    private final int caregivers;
    private final int[] client;

    /** By visit: where the counts of its client begin. */
    private final int[] row;

    private final Cells counts;
    private final Total total;

    Meetings(Problem problem, VisitTable visits, Rulebook rules, Trail trail) {
        this.rules = rules;
        price = problem.objective().price(Term.CAREGIVERS_PER_CLIENT);
        caregivers = problem.caregivers().size();
        client = visits.client;
        // Where faces are free, all clients share one row that nobody reads.
        boolean free = rules.of(Rule.OfFace.class).findAny().isEmpty();
        int[] clients =
                free ? new int[0] : Arrays.stream(client).distinct().sorted().toArray();
        row = Arrays.stream(client)
                .map(own -> free ? 0 : Arrays.binarySearch(clients, own) * caregivers)
                .toArray();
        counts = trail.cells(Math.multiplyExact(Math.max(1, clients.length), caregivers), 0);
        total = trail.total();
        problem.surroundings().meetings().forEach((pair, count) -> {
            int at = Arrays.binarySearch(clients, Affinity.clientOf(pair));
            if (at >= 0) {
                counts.values[at * caregivers + Affinity.caregiverOf(pair)] = count;
            }
        });
    }

    /** The price of one more face. */
    public long price() {
        return price;
    }

    /** How often the client of a visit meets a caregiver; meaningless where faces are free. */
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
        return rules.priceOfFace(client[visit], caregiver, count + more)
                - rules.priceOfFace(client[visit], caregiver, count);
    }

    void add(int visit, int caregiver, int change) {
        total.add(priceOfMore(visit, caregiver, change));
        counts.set(row[visit] + caregiver, count(visit, caregiver) + change);
    }

    long cost() {
        return total.get();
    }
}
