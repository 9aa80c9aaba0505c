package org.carerota.operators.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.carerota.model.travel.Place;
import org.carerota.operators.moves.Nearest;

/** Which of some sites lie nearest to a place. An answer is found when first asked for, and then kept. */
final class Vicinity {
    private final IntBinaryOperator distance;
    private final int[] sites;
    private final int kept;
    private final int landmark;

    /** The sites, in the order of their distance from the landmark. Sites that are near have near bearings. */
    private final int[] byBearing;

    private final int[] bearings;
    private final int[][] found;

    /** @param sites the place of each, or {@link Place#NOWHERE} */
    Vicinity(IntBinaryOperator distance, int places, int[] sites, int kept) {
        this.distance = distance;
        this.sites = sites;
        this.kept = kept;
        int[] placed = IntStream.range(0, sites.length)
                .filter(site -> sites[site] != Place.NOWHERE)
                .toArray();
        landmark = Arrays.stream(placed)
                .mapToObj(site -> sites[site])
                .max(Comparator.comparingInt(place -> distance.applyAsInt(sites[placed[0]], place)))
                .orElse(0);
        byBearing = Cutter.ranked(Arrays.stream(placed), site -> distance.applyAsInt(landmark, sites[site]));
        bearings = Arrays.stream(byBearing)
                .map(site -> distance.applyAsInt(landmark, sites[site]))
                .toArray();
        found = new int[places][];
    }

    int[] of(int place) {
        if (found[place] == null) {
            found[place] = find(place);
        }
        return found[place];
    }

    private int[] find(int place) {
        Nearest nearest = new Nearest(kept);
        int bearing = distance.applyAsInt(landmark, place);
        int at = Arrays.binarySearch(bearings, bearing);
        int middle = at < 0 ? -at - 1 : at;
        for (int way = -1; way <= 1; way += 2) {
            for (int rank = middle + Math.min(0, way);
                    rank >= 0 && rank < bearings.length && nearest.wouldKeep(Math.abs(bearings[rank] - bearing));
                    rank += way) {
                nearest.offer(byBearing[rank], distance.applyAsInt(place, sites[byBearing[rank]]));
            }
        }
        return nearest.take();
    }
}
