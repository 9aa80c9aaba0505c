package org.carerota.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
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
    private final Set<String> learners;
    private final Map<String, Predicate<String>> byHeading = new HashMap<>();

    /** @param learners the keys of the caregivers who are shadows wherever they are named */
    Shadows(Table table, String carerColumn, Set<String> learners) {
        this.learners = learners;
        this.carerColumn = carerColumn;
        // A result copies the visits' columns, and all of its rows are work.
        for (String heading : table.others().contains("travel_minutes") ? List.<String>of() : table.others()) {
            Predicate<String> test = test(Words.of(heading));
            if (table.rows().stream().map(row -> row.other(heading)).distinct().anyMatch(test)) {
                byHeading.put(heading, test);
            }
        }
    }

    /** The keys of those whom the table of caregivers calls shadows. A trainee there may well work. */
    static Set<String> among(Table caregivers) {
        List<String> headings = caregivers.others().stream()
                .filter(heading -> Words.of(heading)
                        .fit(ROLE + "|job|grade|type|" + SHADOW + " & !complete*|done|date|hours|shifts|can"))
                .toList();
        return caregivers.rows().stream()
                .filter(row -> saysShadow(row.text("status"))
                        || headings.stream()
                                .anyMatch(heading ->
                                        saysShadow(Marks.isTick(row.other(heading)) ? heading : row.other(heading))))
                .map(row -> Text.key(row.text("caregiver")))
                .collect(Collectors.toSet());
    }

    private static boolean saysShadow(String cell) {
        return !cell.isEmpty() && Words.of(cell).fit(SHADOW + BESIDE_ONE);
    }

    /** As in "Tess Roe (shadow)". */
    static boolean isMarked(String name) {
        return AFTER_NAME.matcher(name).find();
    }

    static String unmarked(String name) {
        return AFTER_NAME.matcher(name).replaceFirst("");
    }

    boolean isLearner(String name) {
        return !learners.isEmpty() && learners.contains(Text.key(name));
    }

    boolean isRead(String heading) {
        return byHeading.containsKey(heading);
    }

    /** Whether the row's carer is one. */
    boolean isShadow(Row row) {
        return isLearner(row.text(carerColumn))
                || saysShadow(row.text("status"))
                || byHeading.entrySet().stream()
                        .anyMatch(column -> isOfSecond(column.getKey()) == isOfSecond(row.heading(carerColumn))
                                && column.getValue().test(row.other(column.getKey())));
    }

    private static Predicate<String> test(Words heading) {
        if (heading.fit(SHADOW + "|trainee|observer & !by|name|has|with|requi*|allow*|permit*|consent*|ok|can")) {
            return Marks::isTick;
        }
        if (heading.fit(ROLE)) {
            return cell -> Words.of(cell).fit(LEARNER + BESIDE_ONE);
        }
        return heading.fit("type|service|activity|task|category|tag|tags|pay code")
                ? Shadows::saysShadow
                : cell -> false;
    }

    private static boolean isOfSecond(String heading) {
        return Words.of(heading).fit("2|2nd|second");
    }
}
