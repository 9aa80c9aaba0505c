package org.carerota.operators.routing;

/** The cheapest few of the choices offered, in order. A choice is any number. */
final class Shortlist {
    private final long[] prices;
    private final int[] choices;
    private int capacity;
    private int size;
    private long bound;

    Shortlist(int mostCapacity) {
        prices = new long[mostCapacity];
        choices = new int[mostCapacity];
    }

    void reset(int newCapacity, long newBound) {
        capacity = newCapacity;
        bound = newBound;
        size = 0;
    }

    /** Only a price below this gets in. */
    long bound() {
        return bound;
    }

    void add(long price, int choice) {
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

    int size() {
        return size;
    }

    long price(int rank) {
        return prices[rank];
    }

    int choice(int rank) {
        return choices[rank];
    }
}
