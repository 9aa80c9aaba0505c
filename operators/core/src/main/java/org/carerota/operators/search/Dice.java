package org.carerota.operators.search;

import java.util.stream.IntStream;

/** Seeded random numbers (SplitMix64) that are quick, allocate nothing, and are the same on every JVM. */
public final class Dice {
    private long state;

    public Dice(long seed) {
        state = seed;
        state = next();
    }

    public long next() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to, but not including, the bound. */
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** Both ends included. */
    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    /** From 0 up to 1. */
    public double fraction() {
        return (next() >>> 11) * 0x1p-53;
    }

    public boolean chance(double probability) {
        return fraction() < probability;
    }

    public boolean flip() {
        return next() < 0;
    }

    public int pick(int[] items) {
        return items[below(items.length)];
    }

    /** The numbers from 0 up to a count, shuffled. */
    public int[] order(int count) {
        int[] items = IntStream.range(0, count).toArray();
        shuffle(items, count);
        return items;
    }

    /** Shuffles the first so many items. */
    public void shuffle(int[] items, int count) {
        for (int i = count - 1; i > 0; i--) {
            int other = below(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
    }
}
