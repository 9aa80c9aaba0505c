package org.carerota.operators.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Which visits have to do with each other: those near in place and time, and those of one client. */
public final class Neighbours {
    private static final int KEPT = 30;
    private static final int LOCALS = 48;
    private static final int LANDMARKS = 4;
    private static final int MOST_RANKED = 3000;
    /** A minute of travel parts two visits as much as this many minutes between their starts. */
    private static final int TRAVEL_WEIGHT = 4;

    /** The mean length of a visit: the measure of every stretch of time that a move draws. */
    public final int usualLength;

    private final State state;
    private final VisitTable visits;
    /** In order of time: when each visit would like to start. */
    private final int[] middles;

    private final int[] byTime;
    private final int[] rankByTime;
    /** In order of time: the travel to each visit from each landmark. */
    private final int[] bearings;

    private final AtomicReferenceArray<int[]> near;
    private final int[][] ofClient;
    private final int quickestCaregiver;
    private final Nearest nearestVisits = new Nearest(KEPT);
    private final int[][] locals;
    private final boolean allHaveHomes;

    public Neighbours(State state) {
        this.state = state;
        visits = state.visits;
        usualLength = Math.max(1, (int) Arrays.stream(visits.duration).average().orElse(1));

        byTime = IntStream.range(0, visits.count)
                .mapToLong(visit -> (long) middle(visit) << 32 | visit)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        middles = Arrays.stream(byTime).map(this::middle).toArray();
        rankByTime = new int[visits.count];
        IntStream.range(0, visits.count).forEach(rank -> rankByTime[byTime[rank]] = rank);
        near = NearLists.of(state.problem);
        locals = new int[visits.count][];
        allHaveHomes = state.problem.caregivers().stream().allMatch(caregiver -> caregiver.home() != Place.NOWHERE);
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
        bearings = takeBearings();
    }

    /** Nearest first, and found when first asked for. A visit that has no other is its own neighbour. */
    public int[] near(int visit) {
        if (near.get(visit) == null) {
            near.set(visit, rank(visit));
        }
        return near.get(visit);
    }

    /** All visits, in an order that keeps those of a neighbourhood together. */
    public int[] tour() {
        int[] byVisit = new int[bearings.length];
        Arrays.setAll(byVisit, at -> bearings[LANDMARKS * rankByTime[at / LANDMARKS] + at % LANDMARKS]);
        return SpatialOrder.through(byVisit, LANDMARKS);
    }

    /** The visit itself is among them. */
    public int[] ofClient(int visit) {
        return ofClient[visit];
    }

    /** The caregivers who live nearest to the visit's client; none, unless all caregivers have a home. */
    public int[] locals(int visit) {
        int first = ofClient[visit][0];
        if (locals[first] == null) {
            Nearest nearest = new Nearest(LOCALS);
            for (int caregiver = 0;
                    allHaveHomes && caregiver < state.problem.caregivers().size();
                    caregiver++) {
                nearest.offer(caregiver, state.legs.fromHome(caregiver, visit));
            }
            locals[first] = nearest.take();
        }
        return locals[first];
    }

    private int[] rank(int visit) {
        int reach = 3 * usualLength + Math.min(visits.latest[visit] - visits.earliest[visit], 12 * usualLength) / 2;
        for (int way = -1; way <= 1; way += 2) {
            for (int taken = 0; taken < MOST_RANKED / 2; taken++) {
                int rank = rankByTime[visit] + way * (taken + 1);
                if (rank < 0 || rank >= visits.count) {
                    break;
                }
                int other = byTime[rank];
                int apart = Math.abs(middles[rank] - middles[rankByTime[visit]]);
                if (apart > reach && (taken >= KEPT || (taken > 0 && visits.day[other] != visits.day[visit]))) {
                    break;
                }
                long inTime = Math.max(0, apart - 3 * usualLength / 2);
                if (nearestVisits.wouldKeep(inTime + TRAVEL_WEIGHT * leastTravel(rankByTime[visit], rank))) {
                    nearestVisits.offer(
                            other, inTime + (long) TRAVEL_WEIGHT * state.legs.between(quickestCaregiver, visit, other));
                }
            }
        }
        return visits.count == 1 ? new int[] {visit} : nearestVisits.take();
    }

    /** About the least that travel between two visits can take, from how far each is from the landmarks. */
    private long leastTravel(int rank, int otherRank) {
        int least = 0;
        for (int landmark = 0; landmark < LANDMARKS; landmark++) {
            least = Math.max(
                    least,
                    Math.abs(bearings[LANDMARKS * rank + landmark] - bearings[LANDMARKS * otherRank + landmark]));
        }
        return least < Travel.UNREACHABLE / 2 ? least : 0;
    }

    /** Each landmark is the visit that lies furthest from those before it. */
    private int[] takeBearings() {
        int[] taken = new int[LANDMARKS * visits.count];
        long[] remoteness = new long[visits.count];
        int furthest = 0;
        for (int landmark = 0;
                landmark < LANDMARKS && !state.problem.caregivers().isEmpty();
                landmark++) {
            int from = furthest;
            for (int rank = 0; rank < visits.count; rank++) {
                int leg = state.legs.between(quickestCaregiver, byTime[from], byTime[rank]);
                taken[LANDMARKS * rank + landmark] = leg;
                remoteness[rank] = landmark == 0 ? leg : Math.min(remoteness[rank], leg);
                furthest = remoteness[rank] > remoteness[furthest] ? rank : furthest;
            }
        }
        return taken;
    }

    private int middle(int visit) {
        int width = Math.min(
                visits.latest[visit] - visits.earliest[visit],
                state.problem.horizon().midnight(1));
        Visit call = state.problem.visit(visit);
        return visits.latest[visit] >= Horizon.NEVER
                ? visits.earliest[visit]
                : call.starts().nearestTo(call.preferred().nearestTo(visits.earliest[visit] + width / 2));
    }
}
