package org.carerota.io.table;

/** A cell's text is not what its column holds. The message says how to mend it; the {@link Row} adds where it is. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unreadable(String text, String complaint) {
        super(Text.quote(text) + " " + complaint, null, false, false);
    }
}
