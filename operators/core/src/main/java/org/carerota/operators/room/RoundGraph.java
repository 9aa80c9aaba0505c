package org.carerota.operators.room;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rounds that one caregiver could make on one day, if no start moved: the paths through a graph of calls. */
final class RoundGraph {
    private static final int NONE = -1;

    /** What finding the best round counts for, in steps. */
    final int size;

    /** The calls that the caregiver could make, in the order of their ends. A <i>node</i> is one of them in a half. */
    private final int[] calls;

    /** By call: what it is worth that this caregiver makes it, rather than another. */
    private final double[] bonus;

    private final Links direct;

    /** Where a rest is owed, the graph has two halves, and only these links lead from the first to the second. */
    private final @Nullable Links overRest;

    // By node, of the best round that ends there: its worth, and the node before. Then the best node of its half so
    // far.
    private final double[] worth;
    private final int[] previous;
    private final int[] bestSoFar;

    /** The time between two calls that is not travel; negative if one cannot follow the other. */
    interface Waits {
        int between(int earlier, int later);
    }

    /** By call: so many of the first calls can all come before it, and so can these later ones. */
    private record Links(int[] surelyBefore, int[][] alsoBefore) {
        static Links of(int[] calls, Waits waits, int leastWait) {
            Links links = new Links(new int[calls.length], new int[calls.length][]);
            int[] found = new int[calls.length];
            for (int later = 0; later < calls.length; later++) {
                int count = 0;
                for (int earlier = 0; earlier < later; earlier++) {
                    boolean allowed = waits.between(calls[earlier], calls[later]) >= leastWait;
                    if (allowed && links.surelyBefore[later] == earlier) {
                        links.surelyBefore[later]++;
                    } else if (allowed) {
                        found[count++] = earlier;
                    }
                }
                links.alsoBefore[later] = Arrays.copyOf(found, count);
            }
            return links;
        }
    }

    /** @param rest every round must have a wait this long */
    RoundGraph(int[] calls, IntToDoubleFunction bonusOf, Waits waits, int rest) {
        this.calls = calls;
        bonus = Arrays.stream(calls).mapToDouble(bonusOf).toArray();
        direct = Links.of(calls, waits, 0);
        overRest = rest > 0 ? Links.of(calls, waits, rest) : null;
        size = (rest > 0 ? 3 : 1)
                * Arrays.stream(direct.alsoBefore)
                        .mapToInt(before -> 4 + before.length)
                        .sum();
        worth = new double[(rest > 0 ? 2 : 1) * calls.length];
        previous = new int[worth.length];
        bestSoFar = new int[worth.length];
    }

    /** The round whose calls are worth most together, from its last call to its first. */
    int[] best(double[] worthOfCall) {
        int half = calls.length;
        for (int at = 0; at < half; at++) {
            int before = bestBefore(direct, at, 0);
            boolean beginsHere = worthOf(before) <= 0;
            enter(
                    at,
                    beginsHere ? NONE : before,
                    (beginsHere ? 0 : worth[before]) + worthOfCall[calls[at]] + bonus[at]);
        }
        for (int at = 0; overRest != null && at < half; at++) {
            int before = better(bestBefore(overRest, at, 0), bestBefore(direct, at, half));
            enter(half + at, before, worthOf(before) + worthOfCall[calls[at]] + bonus[at]);
        }
        int last = half == 0 ? NONE : bestSoFar[worth.length - 1];
        return IntStream.iterate(worthOf(last) > 0 ? last : NONE, node -> node != NONE, node -> previous[node])
                .map(node -> calls[node % half])
                .toArray();
    }

    /** Of the nodes of the half that begins at an offset. */
    private int bestBefore(Links links, int at, int offset) {
        int best = links.surelyBefore[at] == 0 ? NONE : bestSoFar[offset + links.surelyBefore[at] - 1];
        double most = worthOf(best);
        for (int before : links.alsoBefore[at]) {
            if (worth[offset + before] > most) {
                best = offset + before;
                most = worth[best];
            }
        }
        return best;
    }

    private void enter(int node, int before, double total) {
        worth[node] = total;
        previous[node] = before;
        bestSoFar[node] = node == 0 || node == calls.length ? node : better(bestSoFar[node - 1], node);
    }

    private int better(int node, int other) {
        return worthOf(other) > worthOf(node) ? other : node;
    }

    private double worthOf(int node) {
        return node == NONE ? Double.NEGATIVE_INFINITY : worth[node];
    }
}
