package org.carerota.io.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;

/** What a planner may write in a rota beside who comes and when: a lock, a cancellation, and columns of their own. */
final class RotaMarks {
    static final String LOCKED = "locked";
    static final String STATUS = "status";

    /** A result works these out anew. */
    private static final Set<String> WORKED_OUT = Set.of(
            "travel_minutes",
            "wait_minutes",
            "commute_minutes",
            "together_with",
            "travel_km",
            "commute_km",
            "rides_with",
            "gives_lift_to",
            "lunch_at",
            "late_minutes");

    private static final Pattern YES = Pattern.compile("y|yes|x|true|1|1\\.0|lock(ed)?|[\u2713\u2714]");
    private static final Pattern NO = Pattern.compile("|n|no|false|0|0\\.0|-|unlocked");

    private final Table rota;
    private final List<String> own = new ArrayList<>();

    /** @param carried the columns that a result takes from the visits */
    RotaMarks(Table rota, Set<String> carried) {
        this.rota = rota;
        Stream.of(LOCKED, STATUS).filter(rota.columns()::contains).forEach(own::add);
        own.addAll(rota.others());
        own.removeIf(heading ->
                WORKED_OUT.contains(heading) || source(heading, carried).isPresent());
        // An export's Visit Status is carried under that heading.
        if (rota.rows().stream().limit(1).anyMatch(row -> carried.contains(row.heading(STATUS)))) {
            own.remove(STATUS);
        }
    }

    static boolean isCancelled(Row row) {
        return Bookings.isCancelled(row.text(STATUS));
    }

    /** As {@link #isLocked}, and silent. */
    static boolean hasLock(Row row) {
        return YES.matcher(Text.key(row.text(LOCKED))).matches();
    }

    static boolean isLocked(Row row) {
        String text = Text.key(row.text(LOCKED));
        boolean locked = YES.matcher(text).matches();
        if (!locked && !NO.matcher(text).matches()) {
            row.warn(LOCKED, Text.quote(row.text(LOCKED)) + " is neither yes nor no, so the row is not locked.");
        }
        return locked;
    }

    Map<String, String> ownCells(Row row) {
        Map<String, String> cells = new LinkedHashMap<>();
        own.forEach(heading -> cells.put(heading, cell(row, heading)));
        return cells;
    }

    /** The visits decide what their own columns say, so a note that was typed over one of them would be lost. */
    void warnOfOverwritten(Row row, int visit, Map<String, List<String>> carried) {
        for (String heading : rota.others()) {
            source(heading, carried.keySet())
                    .map(carried::get)
                    .filter(texts ->
                            !row.other(heading).isEmpty() && !texts.get(visit).equals(row.other(heading)))
                    .ifPresent(texts -> row.warn(
                            heading,
                            "the visits say %s, which takes the place of %s. Write your notes in a column of their own."
                                    .formatted(Text.quote(texts.get(visit)), Text.quote(row.other(heading)))));
        }
    }

    private String cell(Row row, String heading) {
        return rota.others().contains(heading) ? row.other(heading) : row.text(heading);
    }

    /** A result puts "input_" before a column of the visits that has the name of one of its own. */
    private static Optional<String> source(String heading, Set<String> carried) {
        return carried.stream()
                .filter(name -> name.equalsIgnoreCase(heading) || heading.equalsIgnoreCase("input_" + name))
                .findFirst();
    }
}
