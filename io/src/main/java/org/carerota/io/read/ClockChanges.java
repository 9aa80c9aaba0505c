package org.carerota.io.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;
import org.carerota.io.table.Instants;
import org.carerota.io.table.Row;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;

/** Warns of visits in the hour that the clocks skip or repeat, since plans count every day as 24 hours. */
final class ClockChanges {

    private ClockChanges() {}

    /** @param bookings that of each visit */
    static void warn(List<Visit> visits, List<Booking> bookings, Horizon horizon, Settings settings) {
        Optional<ZoneId> set = Instants.zone(settings);
        if (set.isEmpty() || horizon.firstDate().isEmpty()) {
            return;
        }
        ZoneId zone = set.get();
        LocalDateTime begins = LocalDate.parse(horizon.firstDate()).atStartOfDay();
        ZoneOffsetTransition change =
                zone.getRules().nextTransition(begins.minusDays(1).atZone(zone).toInstant());
        while (change != null && change.getDateTimeBefore().isBefore(begins.plusDays(horizon.days() + 2L))) {
            long before = ChronoUnit.MINUTES.between(begins, change.getDateTimeBefore());
            long after = ChronoUnit.MINUTES.between(begins, change.getDateTimeAfter());
            for (int index = 0; index < visits.size(); index++) {
                Visit visit = visits.get(index);
                if (visit.starts().from() < Math.max(before, after)
                        && visit.starts().to() + visit.duration() > Math.min(before, after)) {
                    Row row = bookings.get(index).saying("start", "earliest");
                    row.warn(row.has("start") ? "start" : "earliest", describe(change, zone));
                }
            }
            change = zone.getRules().nextTransition(change.getInstant());
        }
    }

    private static String describe(ZoneOffsetTransition change, ZoneId zone) {
        return "on %s the clocks of %s go %s from %s to %s, and this visit can fall in the time that is %s. Check it by hand."
                .formatted(
                        change.getDateTimeBefore().toLocalDate(),
                        zone,
                        change.isGap() ? "forward" : "back",
                        change.getDateTimeBefore().toLocalTime(),
                        change.getDateTimeAfter().toLocalTime(),
                        change.isGap() ? "skipped" : "repeated");
    }
}
