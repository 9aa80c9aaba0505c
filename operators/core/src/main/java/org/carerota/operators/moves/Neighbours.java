package org.carerota.operators.moves;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Place;
import org.carerota.operators.search.Buckets;
import org.carerota.operators.state.LegTable;
import org.carerota.operators.state.Spots;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Which visits have to do with each other: those near in place and time, and those of one client. Threads may share it. */
public final class Neighbours {
    private static final int KEPT = 30;
    private static final int LOCALS = 48;
    /** A visit's neighbours are looked for at so many places. */
    private static final int NEAR_SPOTS = 160;

    /** A minute of travel parts two visits as much as this many minutes between their starts. */
    private static final int TRAVEL_WEIGHT = 4;

    /** The mean length of a visit: the measure of every stretch of time that a move draws. */
    public final int usualLength;

    private final VisitTable visits;
    private final LegTable legs;
    private final Spots spots;
    private final int caregiversAtHome;
    /** By visit: when it would like to start. */
    private final int[] middle;

    private final int[][] ofClient;
    /** In order of time. */
    private final int[][] atSpot;

    // Found when first asked for: by visit, by spot and by spot.
    private final AtomicReferenceArray<int[]> near;
    private final AtomicReferenceArray<int[]> nearSpots;
    private final AtomicReferenceArray<int[]> locals;

    public Neighbours(State state) {
        Problem problem = state.problem;
        visits = state.visits;
        legs = state.compiled.legs;
        spots = legs.spots;
        usualLength = Math.max(1, (int) Arrays.stream(visits.duration).average().orElse(1));
        caregiversAtHome = problem.caregivers().stream().allMatch(caregiver -> caregiver.home() != Place.NOWHERE)
                ? problem.caregivers().size()
                : 0;
        middle = problem.visits().stream()
                .mapToInt(visit -> middle(visit, problem.horizon()))
                .toArray();
        int[] byTime = IntStream.range(0, visits.count)
                .mapToLong(visit -> (long) middle[visit] << 32 | visit)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        atSpot = Buckets.of(byTime, spots.ofVisit);
        int[][] byClient = Buckets.of(visits.client);
        ofClient = Arrays.stream(visits.client)
                .mapToObj(client -> byClient[client])
                .toArray(int[][]::new);
        near = new AtomicReferenceArray<>(visits.count);
        nearSpots = new AtomicReferenceArray<>(spots.count);
        locals = new AtomicReferenceArray<>(spots.count);
    }

    /** Nearest first. A visit that has no other is its own neighbour. */
    public int[] near(int visit) {
        if (near.get(visit) == null) {
            near.set(visit, rank(visit));
        }
        return near.get(visit);
    }

    /** All visits, in an order that keeps those of a neighbourhood together. */
    public int[] tour() {
        return Arrays.stream(atSpot).flatMapToInt(Arrays::stream).toArray();
    }

    /** The visit itself is among them. */
    public int[] ofClient(int visit) {
        return ofClient[visit];
    }

    /** The caregivers who live nearest to the visit; none, unless all caregivers have a home. */
    public int[] locals(int visit) {
        int spot = spots.ofVisit[visit];
        if (locals.get(spot) == null) {
            Nearest nearest = new Nearest(LOCALS);
            for (int caregiver = 0; caregiver < caregiversAtHome; caregiver++) {
                nearest.offer(caregiver, legs.fromHomeOnce(caregiver, visit));
            }
            locals.set(spot, nearest.take());
        }
        return locals.get(spot);
    }

    private int[] rank(int visit) {
        int reach = 3 * usualLength + Math.min(visits.latest[visit] - visits.earliest[visit], 12 * usualLength) / 2;
        int[] found = within(visit, reach, false);
        found = found.length < KEPT ? within(visit, reach, true) : found;
        found = found.length == 0 ? within(visit, Horizon.NEVER, false) : found;
        return found.length == 0 ? new int[] {visit} : found;
    }

    private int[] within(int visit, int reach, boolean orOnItsDay) {
        Nearest nearest = new Nearest(KEPT);
        int own = spots.ofVisit[visit];
        for (int spot : spotsNear(own)) {
            long travel = (long) TRAVEL_WEIGHT * legs.betweenSpots(legs.quickest, own, spot);
            if (!nearest.wouldKeep(travel)) {
                break;
            }
            for (int other : atSpot[spot]) {
                int apart = Math.abs(middle[other] - middle[visit]);
                if (other != visit && (apart <= reach || (orOnItsDay && visits.day[other] == visits.day[visit]))) {
                    nearest.offer(other, travel + Math.max(0, apart - 3 * usualLength / 2));
                }
            }
        }
        return nearest.take();
    }

    private int[] spotsNear(int spot) {
        if (nearSpots.get(spot) == null) {
            Nearest nearest = new Nearest(NEAR_SPOTS);
            // Outwards from its own number, so that the nearest come early and rule out the rest.
            for (int step = 0; step < 2 * spots.count; step++) {
                int other = spot + (step % 2 == 0 ? step / 2 : -1 - step / 2);
                if (other >= 0 && other < spots.count && nearest.wouldKeep(spots.leastTravel(spot, other))) {
                    nearest.offer(other, legs.betweenSpots(legs.quickest, spot, other));
                }
            }
            nearSpots.set(spot, nearest.take());
        }
        return nearSpots.get(spot);
    }

    private static int middle(Visit visit, Horizon horizon) {
        Window starts = visit.starts();
        int width = Math.min(starts.to() - starts.from(), horizon.midnight(1));
        return starts.to() >= Horizon.NEVER
                ? starts.from()
                : starts.nearestTo(visit.preferred().nearestTo(starts.from() + width / 2));
    }
}
