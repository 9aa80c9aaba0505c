package org.carerota.io.read;

import java.util.HashMap;
import java.util.Map;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Text;
import org.carerota.io.table.Unreadable;

/** Reads a list of skills with levels, such as {@code hoist;nursing:2}. */
final class Skills {
    private static final int HIGHEST_LEVEL = 1000;

    private Skills() {}

    static Map<String, Integer> parse(String text) {
        Map<String, Integer> levels = new HashMap<>();
        for (String item : Text.items(text, ";,\n")) {
            int colon = item.indexOf(':');
            String name = Text.key(colon < 0 ? item : item.substring(0, colon));
            String level = colon < 0 ? "" : Text.trim(item.substring(colon + 1));
            if (name.isEmpty() || !level.chars().allMatch(Character::isDigit)) {
                throw new Unreadable(item, "is not a skill with a level. Write skills as hoist;nursing:2.");
            }
            levels.merge(name, level.isEmpty() ? 1 : Numbers.whole(level, 0, HIGHEST_LEVEL), Math::max);
        }
        // Everyone has level 0.
        levels.values().removeIf(level -> level == 0);
        return levels;
    }
}
