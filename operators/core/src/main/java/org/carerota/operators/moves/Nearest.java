package org.carerota.operators.moves;

import java.util.Arrays;
import org.carerota.operators.search.Shortlist;

/** Keeps the few nearest of many items that are offered one by one. Of two as near, the lower comes first. */
public final class Nearest {
    private final int most;
    private final Shortlist kept;

    public Nearest(int most) {
        this.most = most;
        kept = new Shortlist(most);
        kept.reset(most, Long.MAX_VALUE);
    }

    public boolean wouldKeep(long distance) {
        return distance <= kept.bound() >> 32;
    }

    public void offer(int item, long distance) {
        long key = distance << 32 | item;
        if (key < kept.bound()) {
            kept.add(key, item);
        }
    }

    /** Nearest first. It is then empty again. */
    public int[] take() {
        int[] items = new int[kept.size()];
        Arrays.setAll(items, kept::choice);
        kept.reset(most, Long.MAX_VALUE);
        return items;
    }
}
