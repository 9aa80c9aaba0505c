package org.carerota.operators.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.carerota.model.problem.Horizon;
import org.carerota.operators.moves.Nearest;

/** For each visit, those nearest in place and time that one caregiver could also serve. Worked out when first asked. */
final class NearVisits {
    private static final int MOST = 100;

    /** A minute between two windows, in minutes of travel. */
    private static final double WEIGHT_OF_TIME = 0.2;

    private final RoutingNetwork network;
    private final BitSet[] caregivers;
    private final int[][] nearest;

    NearVisits(RoutingNetwork network) {
        this.network = network;
        nearest = new int[network.visits][0];
        caregivers = new BitSet[network.visits];
        for (int visit = 0; visit < network.visits; visit++) {
            caregivers[visit] = new BitSet();
            Arrays.stream(network.roundsFor[visit]).forEach(caregivers[visit]::set);
        }
    }

    /** The visit itself comes first. */
    int[] of(int visit) {
        if (nearest[visit].length == 0) {
            Nearest found = new Nearest(MOST);
            for (int other = 0; other < network.visits; other++) {
                if (other == visit || caregivers[visit].intersects(caregivers[other])) {
                    found.offer(other, other == visit ? 0 : 1 + remoteness(visit, other));
                }
            }
            nearest[visit] = found.take();
        }
        return nearest[visit];
    }

    private long remoteness(int visit, int other) {
        return network.travelFrom[network.place[visit]][network.place[other]]
                + (long) (WEIGHT_OF_TIME * Math.abs(middle(visit) - middle(other)));
    }

    private int middle(int visit) {
        int[] dues = network.dues[visit];
        int last = Math.min(network.latest[visit], dues[dues.length - 1]);
        return last > Horizon.NEVER / 2 ? network.opens[visit][0] : (network.opens[visit][0] + last) / 2;
    }
}
