package org.carerota.operators.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;
import org.carerota.operators.search.Buckets;

/** What whoever cuts plans needs to know of the problem, as tables. */
final class RegionTables {
    private static final int NEAR_CLIENTS = 16;
    private static final int NEAR_HOMES = 16;

    final int days;
    final int caregivers;
    final int[] homeOf;
    final int[] visitOfSeat;

    // By visit.
    final int[] dayOf;
    final int[] placeOf;
    final int[] clientOf;

    final int[][] visitsOfClient;
    final Vicinity clientsNear;
    final Vicinity homesNear;

    private final Travel travel;

    /** By caregiver, a bit for each day with a shift in which there may be something to do. */
    private final long[] workable;

    RegionTables(Problem problem) {
        travel = problem.travel();
        days = problem.horizon().days();
        caregivers = problem.caregivers().size();
        homeOf = problem.caregivers().stream().mapToInt(Caregiver::home).toArray();
        dayOf = problem.visits().stream().mapToInt(Visit::day).toArray();
        placeOf = problem.visits().stream().mapToInt(Visit::place).toArray();
        clientOf = problem.visits().stream().mapToInt(Visit::client).toArray();
        visitOfSeat = IntStream.range(0, dayOf.length)
                .flatMap(visit ->
                        IntStream.range(0, problem.visit(visit).staff()).map(seat -> visit))
                .toArray();
        int[][] byClient = Buckets.of(clientOf);
        visitsOfClient = new int[problem.clients().size()][];
        Arrays.setAll(visitsOfClient, client -> client < byClient.length ? byClient[client] : new int[0]);
        int[] addresses = Arrays.stream(visitsOfClient)
                .mapToInt(visits -> visits.length == 0 ? Place.NOWHERE : placeOf[visits[0]])
                .toArray();
        clientsNear = new Vicinity(this::distance, problem.places().size(), addresses, NEAR_CLIENTS);
        homesNear = new Vicinity(this::distance, problem.places().size(), homeOf, NEAR_HOMES);
        long busy = Arrays.stream(dayOf).mapToLong(day -> 1L << day).reduce(0, (some, more) -> some | more);
        workable = problem.caregivers().stream()
                .mapToLong(caregiver -> workableDays(caregiver, problem.horizon(), busy))
                .toArray();
    }

    long workable(int caregiver) {
        return workable[caregiver];
    }

    int distance(int from, int to) {
        return travel.ticks(Mode.CAR, from, to);
    }

    private static long workableDays(Caregiver caregiver, Horizon horizon, long busy) {
        long workable = 0;
        for (Shift shift : caregiver.shifts()) {
            boolean overnight = shift.to() > horizon.midnight(shift.day() + 1);
            if (Region.has(overnight ? busy | busy >>> 1 : busy, shift.day())) {
                workable |= 1L << shift.day();
            }
        }
        return workable;
    }
}
