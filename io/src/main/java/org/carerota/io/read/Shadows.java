package org.carerota.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Words;

/** Tells the rows of an export in which someone only comes along to learn. */
final class Shadows {
    private static final String SHADOW = "shadow|shadows|shadowing|shadower|supernumerary|supernumary";
    private static final String BESIDE_ONE = " & !with|no|not|non|being|mentor|lead";
    private static final String LEARNER =
            SHADOW + "|trainee|observer|observing|student|induction|inductee|orientee|orientation";
    private static final String ROLE =
            "role|position|capacity|slot|seat|assignment|allocation|attendance|carer type|staff type|worker type";
    private static final Pattern AFTER_NAME =
            Pattern.compile(" ?(?:[(\\[]|- )(?:" + LEARNER + ")[)\\]]?$", Pattern.CASE_INSENSITIVE);

    private final String carerColumn;
    private final Map<String, Predicate<String>> byHeading = new HashMap<>();

    Shadows(Table table, String carerColumn) {
        this.carerColumn = carerColumn;
        // A result copies the visits' columns, and all of its rows are work.
        for (String heading : table.others().contains("travel_minutes") ? List.<String>of() : table.others()) {
            Predicate<String> test = test(Words.of(heading));
            if (table.rows().stream().map(row -> row.other(heading)).distinct().anyMatch(test)) {
                byHeading.put(heading, test);
            }
        }
    }

    /** As in "Tess Roe (shadow)". */
    static boolean isMarked(String name) {
        return AFTER_NAME.matcher(name).find();
    }

    static String unmarked(String name) {
        return AFTER_NAME.matcher(name).replaceFirst("");
    }

    boolean isRead(String heading) {
        return byHeading.containsKey(heading);
    }

    /** Whether the row's carer is one. */
    boolean isShadow(Row row) {
        return (row.has("status") && Words.of(row.text("status")).fit(SHADOW + BESIDE_ONE))
                || byHeading.entrySet().stream()
                        .anyMatch(column -> isOfSecond(column.getKey()) == isOfSecond(row.heading(carerColumn))
                                && column.getValue().test(row.other(column.getKey())));
    }

    private static Predicate<String> test(Words heading) {
        if (heading.fit(LEARNER + " & !shadowed|by|name")) {
            return Marks::isTick;
        }
        if (heading.fit(ROLE)) {
            return cell -> Words.of(cell).fit(LEARNER + BESIDE_ONE);
        }
        return heading.fit("type|service|activity|task|category|tag|tags|pay code")
                ? cell -> Words.of(cell).fit(SHADOW + BESIDE_ONE)
                : cell -> false;
    }

    private static boolean isOfSecond(String heading) {
        return Words.of(heading).fit("2|2nd|second");
    }
}
