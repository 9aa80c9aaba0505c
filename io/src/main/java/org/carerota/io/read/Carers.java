package org.carerota.io.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carerota.io.table.Text;

/** Reads a cell that names caregivers, or says that there is none. */
final class Carers {
    private static final Pattern NOBODY = Pattern.compile(
            "\\W*((un|not |to be )(allocated|assigned|covered|filled|staffed)( (call|visit|shift|carer))?( ?\\d)?"
                    + "|no ?(one|body|carer|caregiver)|none|open( shift)?|vacant|tb[acd]|n/a)?\\W*",
            Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern AND = Pattern.compile(" and ", Pattern.CASE_INSENSITIVE);

    private Carers() {}

    static boolean isNobody(String text) {
        return NOBODY.matcher(Text.key(text)).matches();
    }

    /** A name for each seat that the cell speaks of, filled or not. A shadow has none. */
    static List<String> seats(String text, Ids caregivers) {
        return all(text, caregivers).stream()
                .filter(name -> !isShadow(name, caregivers))
                .toList();
    }

    /** Those whom the cell marks as in "Tess Roe (shadow)". */
    static List<String> shadows(String text, Ids caregivers) {
        return all(text, caregivers).stream()
                .filter(name -> isShadow(name, caregivers))
                .map(Shadows::unmarked)
                .toList();
    }

    private static boolean isShadow(String name, Ids caregivers) {
        return caregivers.find(name).isEmpty() && Shadows.isMarked(name);
    }

    /** A name may hold a comma or a slash, so a cell is split only where that gives known names. */
    private static List<String> all(String text, Ids caregivers) {
        if (text.isEmpty()) {
            return List.of();
        }
        if (caregivers.find(text).isPresent() || isNobody(text)) {
            return List.of(text);
        }
        String list = AND.matcher(text).replaceAll("&");
        return Stream.of(";|\n", ";|\n&+", ";|\n&+/,")
                .map(separators -> Text.items(separators.contains("&") ? list : text, separators))
                .filter(names -> names.stream()
                        .allMatch(name -> isNobody(name)
                                || caregivers.find(Shadows.unmarked(name)).isPresent()))
                .findFirst()
                .orElse(Text.items(text, ";+"));
    }

    static List<String> names(String text, Ids caregivers) {
        return seats(text, caregivers).stream()
                .filter(name -> caregivers.find(name).isPresent() || !isNobody(name))
                .toList();
    }

    /** The different caregivers that a booking names in a column, in order. */
    static List<Integer> of(Booking booking, String column, Ids caregivers) {
        return booking.naming(column).stream()
                .flatMap(row -> names(row.text(column), caregivers).stream()
                        .flatMap(name -> caregivers.resolve(row, column, name).stream()))
                .distinct()
                .sorted()
                .toList();
    }
}
