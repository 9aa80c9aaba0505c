package org.carerota.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.io.table.Crews;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** What an export's columns such as Call Type and Tasks say of a call: that it gives a dose, or needs two. */
final class CallTypes {
    private static final String HEADING = "type|task|tasks|service|services|activit*|purpose|description|duties|duty"
            + "|category|call name|visit name|reason|subject|care required|care needs"
            + " & !id|ref|user|date|time|carer|caregiver|worker|staff|employee|client|contract|fund*|payer|rate|pay|transport|cancel*";
    private static final String DOSE = "medicat*|med|meds|medicine*|insulin|mar|emar|dose|doses|dosette|tablets|pills"
            + "|eye drops|nebuli*|injection*|antibiotic*|parkinson*";
    private static final String NO_DOSE =
            "no med*|non med*|not med*|without med*|self med*|med collection|meds collection"
                    + "|medication collection|collect med*|medication review|medication audit";

    /** Words that tell the halves of a double-up apart, and not one task from another. */
    private static final String OF_SEAT =
            "double|dbl|up|handed|lead|main|primary|first|1st|second*|2nd|assist*|carer|caregiver|worker|1|2|a|b|of|x|call";

    private record Type(boolean isDose, boolean needsTwo, String task) {}

    private final List<String> headings;
    private final List<String> doseMarks;
    private final Map<List<String>, Type> known = new HashMap<>();

    /** Outside an export, other columns are the user's own and mean nothing. */
    CallTypes(Table visits, boolean isExport) {
        List<String> others = isExport ? visits.others() : List.of();
        this.headings = others.stream()
                .filter(heading ->
                        Words.of(heading).fit(HEADING) || Text.key(heading).equals("call"))
                .toList();
        this.doseMarks = others.stream()
                .filter(heading -> Words.of(heading).fit(DOSE + " & !no|self"))
                .toList();
    }

    static boolean namesDose(String type) {
        return Words.of(type).fit(DOSE + " & !" + NO_DOSE);
    }

    boolean isType(String heading) {
        return headings.contains(heading);
    }

    boolean isDose(Row row) {
        return type(row).isDose()
                || doseMarks.stream()
                        .map(row::other)
                        .anyMatch(cell ->
                                Marks.isTick(cell) || Words.of(cell).fit("administer*|prompt*|assist* & !self|no|not"));
    }

    boolean needsTwo(Row row) {
        return type(row).needsTwo();
    }

    /** Empty if the row says no more than whose half it is. */
    String task(Row row) {
        return type(row).task();
    }

    private Type type(Row row) {
        return known.computeIfAbsent(headings.stream().map(row::other).toList(), cells -> {
            List<String> items = cells.stream()
                    .flatMap(cell -> Text.items(cell, ";,|\n").stream())
                    .toList();
            return new Type(
                    items.stream().anyMatch(CallTypes::namesDose),
                    items.stream().anyMatch(Crews::saysTwo),
                    Words.of(String.join(" ", cells)).list().stream()
                            .filter(word -> !Words.of(word).fit(OF_SEAT))
                            .collect(Collectors.joining(" ")));
        });
    }
}
