package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Visit;

/** Sorts each day of each booking into the calls that are due in the plan, and those that are off. */
final class DueCalls {
    /** A call that is due, with its times narrowed to when the client is at home. */
    record Due(Booking booking, Recurrence.Occurrence occurrence, VisitTimes.Timed timed) {}

    private record Why(String words, boolean returns) {}

    private static final Why NOT_BEGUN = new Why("before the first day", true);
    private static final Why OVER = new Why("after the last day", false);
    private static final Why OFF_WEEK = new Why("not due this week", true);
    private static final Why ABSENT = new Why("client absent", true);

    private final Bookings bookings;
    private final Recurrence recurrence;
    private final Periods periods;
    private final List<Due> due = new ArrayList<>();
    private final List<OffCall> off = new ArrayList<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, Set<String>> clientsLeftOut = new TreeMap<>();
    private int elsewhere;

    DueCalls(Bookings bookings, Recurrence recurrence, VisitTimes times, Periods periods, AbsencesTable absences) {
        this.bookings = bookings;
        this.recurrence = recurrence;
        this.periods = periods;
        for (Booking booking : bookings.all()) {
            for (Recurrence.Occurrence occurrence : recurrence.of(booking)) {
                if (!recurrence.days().holds(occurrence.day())) {
                    forget(booking, occurrence);
                    elsewhere++;
                    continue;
                }
                whyOff(booking, occurrence.day())
                        .ifPresentOrElse(
                                why -> count(booking, occurrence, why),
                                () -> add(booking, occurrence, times.read(booking, occurrence.day()), absences));
            }
        }
        for (Bookings.Off row : bookings.off()) {
            leftOut.add(Text.key(row.booking().id()));
            recurrence
                    .ifReadable(row.booking())
                    .forEach(occurrence -> leaveOut(row.booking(), occurrence, new Why(row.status(), row.returns())));
        }
    }

    List<Due> due() {
        return due;
    }

    List<OffCall> off() {
        return off;
    }

    /** Whether an id is that of a call that is off, or in another week. */
    boolean isLeftOut(String id) {
        return !id.isEmpty() && leftOut.contains(Text.key(id));
    }

    void tell(String table, Findings findings) {
        if (due.isEmpty() && counts.isEmpty() && elsewhere > 0) {
            findings.mistake("%s: no visit is in the week from %s. Is --week right?"
                    .formatted(table, recurrence.days().horizon().firstDate()));
        } else if (elsewhere > 0) {
            findings.note("%s: visits of other weeks are left out: %d.".formatted(table, elsewhere));
        }
        clientsLeftOut.forEach((why, clients) -> findings.note("%s: visits are left out, %s: %d, of %s."
                .formatted(table, why, counts.get(why), Text.listed(List.copyOf(clients), 10))));
    }

    private Optional<Why> whyOff(Booking booking, int day) {
        for (Row row : Stream.concat(Stream.of(booking.row()), booking.client().stream())
                .toList()) {
            Periods.Period period = periods.of(row);
            if (!period.holds(day)) {
                return Optional.of(day > period.last() ? OVER : NOT_BEGUN);
            }
        }
        if (booking.row().has("every_weeks")
                && !bookings.isExport()
                && !booking.text("every_weeks").equals("1")
                && recurrence.namesDates(booking)) {
            booking.row()
                    .caution(
                            "every_weeks",
                            "a date is one visit, so this is not obeyed. Write the weekday under day, and the date under first_day.");
        }
        // A date is one visit, whatever the series that it came from.
        boolean isDue = !booking.has("every_weeks")
                || recurrence.namesDates(booking)
                || periods.isDue(booking.saying("every_weeks"), booking.saying("first_day"), day);
        return isDue ? Optional.empty() : Optional.of(OFF_WEEK);
    }

    private void add(
            Booking booking, Recurrence.Occurrence occurrence, VisitTimes.Timed timed, AbsencesTable absences) {
        Visit visit = timed.visit().build();
        String client = booking.row().text("client");
        if (absences.atHome(client, timed.stated(), visit.duration()).isEmpty()) {
            count(booking, occurrence, ABSENT);
        } else {
            absences.atHome(client, visit.starts(), visit.duration()).ifPresent(timed.visit()::starts);
            due.add(new Due(booking, occurrence, timed));
        }
    }

    private void count(Booking booking, Recurrence.Occurrence occurrence, Why why) {
        counts.merge(why.words(), 1, Integer::sum);
        clientsLeftOut
                .computeIfAbsent(why.words(), key -> new TreeSet<>())
                .add(booking.row().text("client"));
        leaveOut(booking, occurrence, why);
    }

    private void leaveOut(Booking booking, Recurrence.Occurrence occurrence, Why why) {
        forget(booking, occurrence);
        Horizon horizon = recurrence.days().horizon();
        String client = booking.row().text("client");
        int start = horizon.midnight(occurrence.day()) + VisitTimes.roughStart(booking.saying("start", "earliest"));
        String id = booking.id().isEmpty()
                ? RecurringIds.made(client, occurrence, horizon.clock(start))
                : RecurringIds.of(booking.id(), occurrence);
        leftOut.add(Text.key(id));

        off.add(new OffCall(id, client, occurrence.day(), start, bookings.carers(booking), why.words(), why.returns()));
    }

    private void forget(Booking booking, Recurrence.Occurrence occurrence) {
        for (Row row : booking.rows()) {
            if (row.has("visit")) {
                leftOut.add(Text.key(row.text("visit")));
                leftOut.add(Text.key(RecurringIds.of(row.text("visit"), occurrence)));
            }
        }
    }
}
