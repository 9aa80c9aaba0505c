package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** Puts timestamps with {@code Z} or an offset on the plan's wall clock. */
@API(status = INTERNAL)
public final class Instants {
    private static final String SETTING = "input.time_zone";
    private static final List<String> DAYS = List.of("day", "first_day", "last_day");
    private static final List<String> TIMES =
            List.of("start", "end", "earliest", "latest", "prefer_from", "prefer_to", "from", "to");
    private static final int SHORTEST = "2027-06-07T07:00Z".length();

    /** Without a T or seconds, "2027-06-07 08:00-09:00" is a start and an end. */
    private static final Pattern STAMP = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?! \\d\\d:\\d\\d ?-| \\S+ ?- ?\\d\\d:\\d\\d:)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?) ?"
                    + "(?:Z|UTC|GMT|(?:UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?))(?:\\[.+])?");

    private Instants() {}

    /** The zone of the plan's clocks, if it is set. */
    public static Optional<ZoneId> zone(Settings settings) {
        try {
            return Optional.of(settings.text(SETTING))
                    .filter(name -> !name.isEmpty())
                    .map(ZoneId::of);
        } catch (DateTimeException unknown) {
            throw new BadInput("The setting %s is %s, but must be a zone, such as Europe/London."
                    .formatted(SETTING, Text.quote(settings.text(SETTING))));
        }
    }

    static void localise(DraftTable draft, Settings settings) {
        DAYS.forEach(column -> localise(draft, column, settings));
        TIMES.forEach(column -> localise(draft, column, settings));
    }

    private static void localise(DraftTable draft, String column, Settings settings) {
        Map<String, OffsetDateTime> stamps = new HashMap<>();
        if (draft.has(column)) {
            draft.rows().stream()
                    .map(row -> row.text(column))
                    .filter(text -> text.length() >= SHORTEST)
                    .distinct()
                    .forEach(text -> parse(text).ifPresent(stamp -> stamps.put(text, stamp)));
        }
        if (stamps.isEmpty()) {
            return;
        }
        // Databases write a date alone as its midnight in UTC, which west of Greenwich is the day before.
        boolean areDates = DAYS.contains(column)
                && stamps.values().stream()
                        .allMatch(stamp -> stamp.toLocalTime().equals(LocalTime.MIDNIGHT));
        Optional<ZoneId> zone = areDates ? Optional.empty() : zone(settings);
        if (!areDates
                && zone.isEmpty()
                && stamps.values().stream().anyMatch(stamp -> stamp.getOffset().equals(ZoneOffset.UTC))) {
            draft.header()
                    .findings()
                    .caution(
                            "%s: its times in UTC are read as they stand, which may be hours off. Set %s to the zone of your clocks, as Europe/London."
                                    .formatted(draft.grid().name(), SETTING));
        }
        draft.derive(column, row -> {
            OffsetDateTime stamp = stamps.get(row.text(column));
            return stamp == null ? row : row.with(column, onClock(stamp, zone.orElse(stamp.getOffset())));
        });
    }

    private static String onClock(OffsetDateTime stamp, ZoneId zone) {
        LocalDateTime local = stamp.atZoneSameInstant(zone).toLocalDateTime();
        return local.toLocalDate() + " "
                + Times.spellSeconds(local.toLocalTime().toSecondOfDay());
    }

    private static Optional<OffsetDateTime> parse(String text) {
        Matcher parts = STAMP.matcher(text.toUpperCase(Locale.ROOT));
        try {
            return parts.matches()
                    ? Optional.of(LocalDateTime.parse(parts.group(1) + "T" + parts.group(2))
                            .atOffset(parts.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(3))))
                    : Optional.empty();
        } catch (DateTimeException reportedWithItsRow) {
            return Optional.empty();
        }
    }
}
