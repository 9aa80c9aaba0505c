package org.carerota.io.table;

import java.util.Optional;
import java.util.Set;

/** The words and signs with which people say yes, no and "not working". */
public final class Marks {
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "✓", "✔", "☑", "√");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "-", "–", "—", "n/a", "na", "none", "✗", "✘");
    private static final Set<String> AWAY = Set.of(
            "off",
            "day off",
            "rest",
            "rest day",
            "rd",
            "r/d",
            "d/o",
            "a/l",
            "al",
            "annual leave",
            "leave",
            "on leave",
            "hol",
            "hols",
            "holiday",
            "vacation",
            "vac",
            "pto",
            "sick",
            "off sick",
            "unavailable",
            "not available",
            "not working");

    private Marks() {}

    /** Whether a cell that might hold times says that there are none that day. */
    public static boolean isOff(String text) {
        return isNo(text) || AWAY.contains(Text.key(text));
    }

    /** Yes, or the cross that people put in a box. */
    public static boolean isTick(String text) {
        return isYes(text) || text.equalsIgnoreCase("x");
    }

    /** Empty if the cell is neither a tick nor a no. */
    public static Optional<Boolean> answer(String text) {
        return Optional.of(isTick(text)).filter(yes -> yes || isNo(text));
    }

    public static boolean yesOrNo(String text) {
        return answer(text).orElseThrow(() -> new Unreadable(text, "is not yes or no."));
    }

    static boolean isYes(String text) {
        return YES.contains(Text.key(text));
    }

    static boolean isNo(String text) {
        return NO.contains(Text.key(text));
    }
}
