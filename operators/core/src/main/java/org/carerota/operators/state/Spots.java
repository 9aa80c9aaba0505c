package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/**
 * The places that visits use, numbered so that near ones have near numbers. A travel table has no coordinates, so a spot
 * is known by its <i>bearings</i>: how long it takes to get there from each of a few landmarks.
 */
@API(status = INTERNAL)
public final class Spots {
    private static final int LANDMARKS = 4;

    public final int count;
    public final int[] ofVisit;

    final int[] place;

    private final int[] bearings;

    Spots(Problem problem, Mode mode) {
        int[] places = problem.visits().stream()
                .mapToInt(Visit::place)
                .sorted()
                .distinct()
                .toArray();
        count = places.length;
        int[] taken = takeBearings(problem.travel(), mode, places);
        int[] order = SpatialOrder.through(taken, LANDMARKS);
        int[] spotOf = new int[count];
        place = new int[count];
        bearings = new int[taken.length];
        for (int spot = 0; spot < count; spot++) {
            spotOf[order[spot]] = spot;
            place[spot] = places[order[spot]];
            System.arraycopy(taken, LANDMARKS * order[spot], bearings, LANDMARKS * spot, LANDMARKS);
        }
        ofVisit = problem.visits().stream()
                .mapToInt(visit -> spotOf[Arrays.binarySearch(places, visit.place())])
                .toArray();
    }

    /** About the least that travel between two spots can take. */
    public int leastTravel(int spot, int other) {
        int least = 0;
        for (int landmark = 0; landmark < LANDMARKS; landmark++) {
            least = Math.max(
                    least, Math.abs(bearings[LANDMARKS * spot + landmark] - bearings[LANDMARKS * other + landmark]));
        }
        return least < Travel.UNREACHABLE / 2 ? least : 0;
    }

    /** Each landmark is the place that lies furthest from those before it. */
    private static int[] takeBearings(Travel travel, Mode mode, int[] places) {
        int[] taken = new int[LANDMARKS * places.length];
        int[] remoteness = new int[places.length];
        int furthest = 0;
        for (int landmark = 0; landmark < LANDMARKS; landmark++) {
            int from = furthest;
            for (int to = 0; to < places.length; to++) {
                int leg = LegTable.ask(travel, mode, places[from], places[to]);
                taken[LANDMARKS * to + landmark] = leg;
                remoteness[to] = landmark == 0 ? leg : Math.min(remoteness[to], leg);
                furthest = remoteness[to] > remoteness[furthest] ? to : furthest;
            }
        }
        return taken;
    }
}
