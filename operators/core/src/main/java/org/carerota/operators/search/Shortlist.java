package org.carerota.operators.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The cheapest few of the choices offered, in order. A choice is any number. */
@API(status = INTERNAL)
public final class Shortlist {
    private final long[] prices;
    private final int[] choices;
    private int capacity;
    private int size;
    private long bound;

    public Shortlist(int mostCapacity) {
        prices = new long[mostCapacity];
        choices = new int[mostCapacity];
    }

    public void reset(int newCapacity, long newBound) {
        capacity = newCapacity;
        bound = newBound;
        size = 0;
    }

    /** Only a price below this gets in. */
    public long bound() {
        return bound;
    }

    public void add(long price, int choice) {
        int rank = size < capacity ? size++ : size - 1;
        for (; rank > 0 && prices[rank - 1] > price; rank--) {
            prices[rank] = prices[rank - 1];
            choices[rank] = choices[rank - 1];
        }
        prices[rank] = price;
        choices[rank] = choice;
        if (size == capacity) {
            bound = prices[size - 1];
        }
    }

    public int size() {
        return size;
    }

    public long price(int rank) {
        return prices[rank];
    }

    public int choice(int rank) {
        return choices[rank];
    }
}
