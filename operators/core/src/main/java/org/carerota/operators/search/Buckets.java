package org.carerota.operators.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Sorts small numbers into buckets, without boxing them. */
@API(status = INTERNAL)
public final class Buckets {
    private Buckets() {}

    /** By key, the items that have it, in their order. An item whose key is negative is in none. */
    public static int[][] of(int[] items, int[] keyOf) {
        int[] sizes = new int[Math.max(0, Arrays.stream(keyOf).max().orElse(-1) + 1)];
        for (int item : items) {
            if (keyOf[item] >= 0) {
                sizes[keyOf[item]]++;
            }
        }
        int[][] buckets = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int at = items.length - 1; at >= 0; at--) {
            int key = keyOf[items[at]];
            if (key >= 0) {
                buckets[key][--sizes[key]] = items[at];
            }
        }
        return buckets;
    }

    /** Of all items from 0 up. */
    public static int[][] of(int[] keyOf) {
        return of(IntStream.range(0, keyOf.length).toArray(), keyOf);
    }
}
