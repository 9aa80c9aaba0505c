package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.operators.search.Dice;

/** For each bundle, those that one caregiver could serve just before or just after it, with the least wait between. */
final class NearBundles {
    /** Bundles within this many ticks are all looked at, since this one may be the nearest before them. */
    private static final int NEAR = 75;

    /** Where few can be reached, looking further costs more than it finds. */
    private static final int MOST_LOOKED_AT = 2000;

    /** Usual visits that overlap by this many ticks may lie on different days, and so not clash. */
    private static final int DRIFT = 15;

    /** Waits are ranked in this many parts of a tick, which leaves room to break ties at random. */
    private static final int GRAIN = 256;

    private final int width;

    /** A row for each bundle, nearest first: the wait, a random tie-break, and in the low half the neighbour. */
    private final long[] ranked;

    private final int[] counts;
    private final int[] neighbours;

    NearBundles(Roster roster, int width, Dice dice) {
        this.width = width;
        counts = new int[roster.bundles.count()];
        ranked = new long[width * counts.length];
        for (int bundle = 0; bundle < counts.length; bundle++) {
            offerSuccessors(roster.bundles, roster.quickestClashes(), bundle, dice);
        }
        neighbours = new int[ranked.length];
        for (int at = 0; at < ranked.length; at++) {
            int found = counts[at / width];
            neighbours[at] =
                    found == 0 ? dice.below(counts.length) : (int) ranked[at - at % width + at % width % found];
        }
    }

    IntStream of(int bundle) {
        return Arrays.stream(neighbours, bundle * width, bundle * width + counts[bundle]);
    }

    int pick(int bundle, Dice dice) {
        return neighbours[bundle * width + dice.below(width)];
    }

    private void offerSuccessors(Bundles bundles, Clashes clashes, int bundle, Dice dice) {
        int end = bundles.usualEnd(bundle);
        int found = 0;
        int lookedAt = 0;
        for (int next = bundle + 1; next < counts.length && lookedAt < MOST_LOOKED_AT; next++) {
            int wait = bundles.usualStart(next) - end;
            if (wait > NEAR && found >= width) {
                return;
            }
            if (wait >= -DRIFT && (bundles.days(bundle) & bundles.days(next)) != 0) {
                lookedAt++;
                if (!clashes.between(bundle, next)) {
                    int sharedDays = Long.bitCount(bundles.days(bundle) & bundles.days(next));
                    long rank = (long) (bundles.wait(bundle, next) * GRAIN / sharedDays + dice.below(GRAIN)) << 32;
                    offer(bundle, rank | next);
                    offer(next, rank | bundle);
                    found++;
                }
            }
        }
    }

    private void offer(int bundle, long entry) {
        int row = bundle * width;
        if (counts[bundle] == width && entry >= ranked[row + width - 1]) {
            return;
        }
        counts[bundle] = Math.min(width, counts[bundle] + 1);
        int at = row + counts[bundle] - 1;
        for (; at > row && ranked[at - 1] > entry; at--) {
            ranked[at] = ranked[at - 1];
        }
        ranked[at] = entry;
    }
}
