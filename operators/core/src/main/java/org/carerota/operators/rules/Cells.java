package org.carerota.operators.rules;

/** An array whose writes go on the {@link Trail}. */
public final class Cells {
    private final Trail trail;
    private final int id;
    /** Read freely; write through {@link #set}. */
    public final int[] values;

    Cells(Trail trail, int id, int[] values) {
        this.trail = trail;
        this.id = id;
        this.values = values;
    }

    public void set(int index, int value) {
        if (values[index] != value) {
            trail.remember(id, index, values[index]);
            values[index] = value;
        }
    }

    /** Two neighbouring cells as one number. */
    public long wide(int index) {
        return (long) values[2 * index] << 32 | Integer.toUnsignedLong(values[2 * index + 1]);
    }

    public void setWide(int index, long value) {
        set(2 * index, (int) (value >> 32));
        set(2 * index + 1, (int) value);
    }
}
