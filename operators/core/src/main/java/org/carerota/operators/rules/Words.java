package org.carerota.operators.rules;

import java.util.List;

/** The phrases that rules and reasons share. */
public final class Words {
    private Words() {}

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
