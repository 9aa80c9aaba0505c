package org.carerota.operators.fixed;

import java.util.Arrays;

/**
 * The bundles of one caregiver, earliest first, and what they cost. A set of members is a mask of their positions, so
 * it can name only the first 64.
 */
final class Load {
    /** Members are read in blocks of this many, since a loop of unknown length costs more than the spare reads. */
    static final int BLOCK = 4;

    /** Beyond the count lie any valid numbers of bundles, to the end of a block at least. */
    int[] members = new int[2 * BLOCK];

    int count;

    /** All but the price of the broken ticks. */
    long price;

    int broken;

    /** Whether some members may clash, so that overlaps have to be measured. */
    boolean tangled;

    void add(int bundle) {
        if (count == members.length) {
            members = Arrays.copyOf(members, 2 * count);
        }
        int at = count++;
        for (; at > 0 && members[at - 1] > bundle; at--) {
            members[at] = members[at - 1];
        }
        members[at] = bundle;
    }

    /** Adds a set of the other's members. */
    void add(Load other, long set) {
        for (long left = set; left != 0; left &= left - 1) {
            add(other.members[Long.numberOfTrailingZeros(left)]);
        }
    }

    /** Becomes a set of the other's members, and those that no set can name. */
    void keep(Load other, long set) {
        count = 0;
        add(other, set);
        for (int i = Long.SIZE; i < other.count; i++) {
            add(other.members[i]);
        }
    }

    void copy(Load other) {
        keep(other, other.all());
        price = other.price;
        broken = other.broken;
        tangled = other.tangled;
    }

    long all() {
        return count >= Long.SIZE ? -1 : (1L << count) - 1;
    }

    double cost(double penalty) {
        return price + penalty * broken;
    }
}
