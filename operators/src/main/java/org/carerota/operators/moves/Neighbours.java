package org.carerota.operators.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.problem.Horizon;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Which visits have to do with each other: those near in place and time, and those of one client. */
public final class Neighbours {
    private static final int KEPT = 30;
    private static final int MOST_RANKED = 1200;
    /** A minute of travel parts two visits as much as this many minutes between their starts. */
    private static final int TRAVEL_WEIGHT = 4;

    /** The mean length of a visit: the yardstick for every stretch of time that a move draws. */
    public final int usualLength;

    private final State state;
    private final VisitTable visits;
    private final int[] middle;
    private final int[] byTime;
    private final int[] rankByTime;
    private final int[][] near;
    private final int[][] ofClient;
    private final int quickestCaregiver;
    private final long[] ranked = new long[MOST_RANKED];

    public Neighbours(State state) {
        this.state = state;
        visits = state.visits;
        usualLength = Math.max(1, (int) Arrays.stream(visits.duration).average().orElse(1));
        middle = IntStream.range(0, visits.count).map(this::middle).toArray();
        byTime = IntStream.range(0, visits.count)
                .mapToLong(visit -> (long) middle[visit] << 32 | visit)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        rankByTime = new int[visits.count];
        IntStream.range(0, visits.count).forEach(rank -> rankByTime[byTime[rank]] = rank);
        near = new int[visits.count][];
        ofClient = new int[visits.count][];
        for (List<Integer> same : IntStream.range(0, visits.count)
                .boxed()
                .collect(Collectors.groupingBy(visit -> visits.client[visit]))
                .values()) {
            int[] shared = same.stream().mapToInt(visit -> visit).toArray();
            same.forEach(visit -> ofClient[visit] = shared);
        }
        quickestCaregiver = IntStream.range(0, state.problem.caregivers().size())
                .boxed()
                .min(Comparator.comparing(
                        caregiver -> state.problem.caregiver(caregiver).mode()))
                .orElse(0);
    }

    /** Nearest first, and found when first asked for. A visit that has no other is its own neighbour. */
    public int[] near(int visit) {
        if (near[visit] == null) {
            near[visit] = rank(visit);
        }
        return near[visit];
    }

    /** The visit itself is among them. */
    public int[] ofClient(int visit) {
        return ofClient[visit];
    }

    private int[] rank(int visit) {
        int reach = 4 * usualLength + Math.min(visits.latest[visit] - visits.earliest[visit], 12 * usualLength) / 2;
        int count = 0;
        for (int way = -1; way <= 1; way += 2) {
            int taken = 0;
            for (int rank = rankByTime[visit] + way;
                    rank >= 0 && rank < visits.count && taken < MOST_RANKED / 2;
                    rank += way) {
                int other = byTime[rank];
                int apart = Math.abs(middle[other] - middle[visit]);
                if (apart > reach && (taken >= KEPT || (taken > 0 && visits.day[other] != visits.day[visit]))) {
                    break;
                }
                long distance = (long) TRAVEL_WEIGHT * state.legs.between(quickestCaregiver, visit, other)
                        + Math.max(0, apart - 3 * usualLength / 2);
                ranked[count++] = distance << 32 | other;
                taken++;
            }
        }
        Arrays.sort(ranked, 0, count);
        return count == 0
                ? new int[] {visit}
                : Arrays.stream(ranked, 0, Math.min(KEPT, count))
                        .mapToInt(key -> (int) key)
                        .toArray();
    }

    private int middle(int visit) {
        int width = Math.min(
                visits.latest[visit] - visits.earliest[visit],
                state.problem.horizon().midnight(1));
        return visits.latest[visit] >= Horizon.NEVER
                ? visits.earliest[visit]
                : state.visitMeter.wishedStart(visit, visits.earliest[visit] + width / 2);
    }
}
