package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.Comparator;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/** For each bundle, those that one caregiver could serve just before or just after it. */
final class Neighbours {
    /** Where few can be reached, looking further costs more than it finds. */
    private static final int MOST_LOOKED_AT = 1500;

    private final int[][] lists;

    Neighbours(Problem problem, Bundles bundles, int wanted) {
        int count = bundles.count();
        Timeline forwards = new Timeline(problem, bundles, true);
        Timeline backwards = new Timeline(problem, bundles, false);
        int[] found = new int[2 * count];
        lists = new int[count][];
        for (int bundle = 0; bundle < count; bundle++) {
            int size = forwards.collect(bundle, wanted, found, 0);
            lists[bundle] = Arrays.copyOf(found, backwards.collect(bundle, size + wanted, found, size));
        }
    }

    int[] of(int bundle) {
        return lists[bundle];
    }

    /** The bundles by their usual start; or, with time running backwards, by their usual end. */
    private static final class Timeline {
        private final Bundles bundles;
        private final Travel travel;
        private final Mode mode;
        private final boolean forwards;
        private final int[] order;
        private final int[] opens;
        private final int[] places;
        private final long[] days;

        Timeline(Problem problem, Bundles bundles, boolean forwards) {
            this.bundles = bundles;
            this.forwards = forwards;
            travel = problem.travel();
            mode = problem.caregivers().stream()
                    .map(Caregiver::mode)
                    .min(Comparator.naturalOrder())
                    .orElse(Mode.CAR);
            long[] keyed = new long[bundles.count()];
            Arrays.setAll(keyed, bundle -> (long) opening(bundle) << 32 | bundle);
            Arrays.sort(keyed);
            order = Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
            opens = Arrays.stream(order).map(this::opening).toArray();
            places = Arrays.stream(order)
                    .map(bundle -> bundles.usual(bundle).place())
                    .toArray();
            days = Arrays.stream(order).mapToLong(bundles::days).toArray();
        }

        /** Adds the nearest to what is found, up to a size and then all that are as near, and returns the new size. */
        int collect(int bundle, int wanted, int[] found, int from) {
            int closes = opening(bundle) + bundles.usual(bundle).duration();
            int place = bundles.usual(bundle).place();
            long itsDays = bundles.days(bundle);
            int size = from;
            int lookedAt = 0;
            for (int i = firstFrom(closes); i < order.length; i++) {
                if ((size >= wanted || lookedAt > MOST_LOOKED_AT) && opens[i] > opens[i - 1]) {
                    break;
                }
                if ((days[i] & itsDays) != 0 && order[i] != bundle) {
                    int leg = forwards ? travel.ticks(mode, place, places[i]) : travel.ticks(mode, places[i], place);
                    found[size] = order[i];
                    size += closes + leg <= opens[i] ? 1 : 0;
                    lookedAt++;
                }
            }
            return size;
        }

        private int opening(int bundle) {
            int start = bundles.usualStart(bundle);
            return forwards ? start : -start - bundles.usual(bundle).duration();
        }

        private int firstFrom(int time) {
            int low = 0;
            int high = opens.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                low = opens[middle] < time ? middle + 1 : low;
                high = opens[middle] < time ? high : middle;
            }
            return low;
        }
    }
}
