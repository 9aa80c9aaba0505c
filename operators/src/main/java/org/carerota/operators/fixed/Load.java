package org.carerota.operators.fixed;

import java.util.Arrays;

/** The bundles of one caregiver, in no order, and what they cost. */
final class Load {
    int[] members = new int[8];
    int count;

    /** All but the price of the broken ticks. */
    long price;

    int broken;

    /** Whether some members clash, so that overlaps have to be measured. */
    boolean tangled;

    void add(int bundle) {
        reserve(count + 1);
        members[count++] = bundle;
    }

    void reserve(int size) {
        if (size > members.length) {
            members = Arrays.copyOf(members, 2 * size);
        }
    }

    void copy(Load other) {
        reserve(other.count);
        for (int i = 0; i < other.count; i++) {
            members[i] = other.members[i];
        }
        count = other.count;
        price = other.price;
        broken = other.broken;
        tangled = other.tangled;
    }

    double cost(double penalty) {
        return price + penalty * broken;
    }
}
