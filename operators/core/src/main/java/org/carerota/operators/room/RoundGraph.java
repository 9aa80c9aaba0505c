package org.carerota.operators.room;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rounds that one caregiver could make on one day, if no start moved: the paths through a graph of calls. */
final class RoundGraph {
    /** What finding the best round counts for, in steps. */
    final int size;

    /** The calls that the caregiver could make, in the order of their ends. */
    private final int[] calls;

    /** By call: what it is worth that this caregiver makes it, rather than another. */
    private final double[] bonus;

    // By call: so many of the first calls can all come before it, and so can these later ones.
    private final int[] surelyBefore;
    private final int[][] alsoBefore;

    // Of the best round that ends in a call: its worth, and the call before. Then the best end among the first so many.
    private final double[] worth;
    private final int[] previous;
    private final double[] bestWorth;
    private final int[] bestEnd;

    /** Whether one call can directly follow another. */
    interface Succession {
        boolean allows(int earlier, int later);
    }

    RoundGraph(int[] calls, IntToDoubleFunction bonusOf, Succession succession) {
        this.calls = calls;
        bonus = Arrays.stream(calls).mapToDouble(bonusOf).toArray();
        surelyBefore = new int[calls.length];
        alsoBefore = new int[calls.length][];
        int[] found = new int[calls.length];
        for (int later = 0; later < calls.length; later++) {
            int count = 0;
            for (int earlier = 0; earlier < later; earlier++) {
                boolean allowed = succession.allows(calls[earlier], calls[later]);
                if (allowed && surelyBefore[later] == earlier) {
                    surelyBefore[later]++;
                } else if (allowed) {
                    found[count++] = earlier;
                }
            }
            alsoBefore[later] = Arrays.copyOf(found, count);
        }
        size = Arrays.stream(alsoBefore).mapToInt(before -> 4 + before.length).sum();
        worth = new double[calls.length];
        previous = new int[calls.length];
        bestWorth = new double[calls.length + 1];
        bestEnd = new int[calls.length + 1];
        bestEnd[0] = -1;
    }

    /** The round whose calls are worth most together, from its last call to its first. */
    int[] best(double[] worthOfCall) {
        for (int at = 0; at < calls.length; at++) {
            double most = bestWorth[surelyBefore[at]];
            int from = bestEnd[surelyBefore[at]];
            for (int before : alsoBefore[at]) {
                if (worth[before] > most) {
                    most = worth[before];
                    from = before;
                }
            }
            worth[at] = most + worthOfCall[calls[at]] + bonus[at];
            previous[at] = from;
            bestEnd[at + 1] = worth[at] > bestWorth[at] ? at : bestEnd[at];
            bestWorth[at + 1] = Math.max(worth[at], bestWorth[at]);
        }
        return IntStream.iterate(bestEnd[calls.length], at -> at >= 0, at -> previous[at])
                .map(at -> calls[at])
                .toArray();
    }
}
