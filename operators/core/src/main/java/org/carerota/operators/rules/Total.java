package org.carerota.operators.rules;

/** A sum over the whole plan, on the {@link Trail}. Moves that are made side by side each add their part to it. */
public final class Total {
    private final Cells cells;
    private final int index;

    Total(Cells cells, int index) {
        this.cells = cells;
        this.index = index;
    }

    public long get() {
        return cells.wide(index);
    }

    public void set(long value) {
        cells.setWide(index, value);
    }

    public void add(long more) {
        set(get() + more);
    }
}
