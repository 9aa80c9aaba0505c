package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.io.read.Statuses.Meaning;
import org.carerota.io.table.Crews;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;

/** The rows of the visits as an export has them: each with its client, a double-up's joined, what is off left out. */
final class Bookings {

    /** A row that is not planned, for its own status or its client's. */
    record Off(Booking booking, String status, boolean returns) {}

    private final Table visits;
    private final boolean isExport;
    private final String carerColumn;
    private final Ids caregivers;
    private final ClientRows clients;
    private final CallTypes types;
    private final Shadows shadows;
    private final Statuses statuses = new Statuses(Statuses.Of.CALL);
    private List<Booking> all = new ArrayList<>();
    private final List<Off> off = new ArrayList<>();
    private final Map<List<String>, List<Row>> shadowRows = new HashMap<>();
    private int ofClientsOff;

    Bookings(Tables tables, Ids caregivers, Findings findings) {
        this.visits = tables.visits();
        this.isExport = tables.isExport();
        this.carerColumn = visits.columns().contains("current_caregiver") ? "current_caregiver" : "caregiver";
        this.caregivers = caregivers;
        this.clients = new ClientRows(tables.clients(), visits);
        this.types = new CallTypes(visits, tables.isExport());
        this.shadows = new Shadows(visits, carerColumn, Shadows.among(tables.caregivers()));
        List<Row> rows =
                withoutShadows(visits.rows().stream().filter(this::isOn).toList());
        for (List<Row> crew : new DoubleUps(visits, tables.isExport(), types, caregivers).among(rows)) {
            all.add(new Booking(crew, clients.of(crew.get(0)), false));
        }
        tell(findings);
    }

    /** Whether a call's status says that it is off. */
    static boolean isCancelled(String status) {
        return Statuses.meaning(status, Statuses.Of.CALL).isOff();
    }

    /** Once it is known how dates are written. */
    void settleDates(Dates dates, boolean isWeekGiven) {
        all = DatedRows.settle(all, dates, isWeekGiven);
    }

    boolean isExport() {
        return isExport;
    }

    List<Booking> all() {
        return all;
    }

    List<Off> off() {
        return off;
    }

    ClientRows clients() {
        return clients;
    }

    CallTypes types() {
        return types;
    }

    Shadows shadows() {
        return shadows;
    }

    /** How many caregivers a booking says that it needs, in a number or in its type. */
    int needed(Booking booking) {
        int needed = booking.rows().stream().anyMatch(types::needsTwo) ? 2 : 1;
        for (Row row : booking.naming("staff")) {
            needed = Math.max(
                    needed,
                    row.read("staff", text -> Crews.size(text, VisitsTable.LARGEST_CREW))
                            .orElse(1));
        }
        return needed;
    }

    /** How many caregivers a booking's rows and its plan in use stand for. */
    int seats(Booking booking) {
        Set<String> named = new HashSet<>();
        int seats = 0;
        for (Row row : booking.naming("current_caregiver")) {
            for (String seat : Carers.seats(row.text("current_caregiver"), caregivers)) {
                seats += Carers.isNobody(seat) || named.add(Text.key(seat)) ? 1 : 0;
            }
        }
        return Math.max(booking.rows().size(), seats);
    }

    /** Who has a booking, as its rows name them. */
    List<String> carers(Booking booking) {
        return booking.naming(carerColumn).stream()
                .flatMap(row -> Carers.names(row.text(carerColumn), caregivers).stream())
                .toList();
    }

    /** Who comes along to a booking to learn. */
    List<String> shadowing(Booking booking) {
        List<String> names = new ArrayList<>();
        booking.rows().forEach(row -> names.addAll(Carers.shadows(row.text(carerColumn), caregivers)));
        for (Row row : shadowRows.isEmpty()
                ? List.<Row>of()
                : shadowRows.getOrDefault(clientAndDay(booking.row()), List.of())) {
            if (isBeside(row, booking.row())) {
                names.addAll(Carers.names(row.text(carerColumn), caregivers));
                names.addAll(Carers.shadows(row.text(carerColumn), caregivers));
            }
        }
        return names.stream().distinct().sorted().toList();
    }

    private boolean isOn(Row row) {
        Optional<Row> client = clients.of(row);
        Meaning own = statuses.count(row.text("status"));
        Meaning ofClient = client.map(clients::status).orElse(Meaning.ON);
        if (own.isOff() || ofClient.isOff()) {
            String status = (own.isOff() ? row : client.orElseThrow()).text("status");
            boolean returns = own != Meaning.ENDED && ofClient != Meaning.ENDED;
            off.add(new Off(new Booking(List.of(row), client, false), status, returns));
            ofClientsOff += own.isOff() ? 0 : 1;
        }
        return !own.isOff() && !ofClient.isOff();
    }

    /** A call of which only the shadow's row is left still needs somebody. */
    private List<Row> withoutShadows(List<Row> rows) {
        List<Row> work = new ArrayList<>();
        for (Row row : rows) {
            boolean namesOnlyShadows =
                    !Carers.shadows(row.text(carerColumn), caregivers).isEmpty()
                            && Carers.seats(row.text(carerColumn), caregivers).isEmpty();
            if (namesOnlyShadows || shadows.isShadow(row)) {
                shadowRows
                        .computeIfAbsent(clientAndDay(row), key -> new ArrayList<>())
                        .add(row);
            } else {
                work.add(row);
            }
        }
        if (shadowRows.isEmpty()) {
            return work;
        }
        Map<List<String>, List<Row>> byDay = work.stream().collect(Collectors.groupingBy(Bookings::clientAndDay));
        shadowRows.forEach((key, extras) -> extras.stream()
                .sorted(Row.BY_CONTENT)
                .forEach(extra -> {
                    List<Row> sameDay = byDay.computeIfAbsent(key, absent -> new ArrayList<>());
                    if (sameDay.stream().noneMatch(row -> isBeside(extra, row))) {
                        extra.warn(
                                carerColumn,
                                "nobody but a shadow is on this call, so it is planned as one that has no carer yet.");
                        sameDay.add(extra);
                        work.add(extra.with(carerColumn, ""));
                    }
                }));
        return work;
    }

    private static List<String> clientAndDay(Row row) {
        return List.of(Text.key(row.text("client")), Text.key(row.text("day")));
    }

    /** A shadow may come late, or stay on. */
    private static boolean isBeside(Row shadow, Row call) {
        return startsDuring(shadow, call) || startsDuring(call, shadow);
    }

    private static boolean startsDuring(Row one, Row other) {
        int start = VisitTimes.roughStart(one);
        int from = VisitTimes.roughStart(other);
        return start == from || Math.floorMod(start - from, Times.DAY) < VisitTimes.roughLength(other);
    }

    private void tell(Findings findings) {
        if (all.isEmpty() && !off.isEmpty()) {
            findings.mistake(visits.name() + ": every row is cancelled or off, so there is nothing to plan.");
        }
        statuses.tell(visits.name(), findings);
        clients.tell(findings);
        if (ofClientsOff > 0) {
            findings.note("%s: rows of clients who are off are left out: %d.".formatted(visits.name(), ofClientsOff));
        }
        long joined = all.stream().filter(booking -> booking.rows().size() > 1).count();
        if (joined > 0) {
            findings.note("%s: rows that differ only in the carer are read as one double-up. Double-ups so made: %d."
                    .formatted(visits.name(), joined));
        }
        all.stream()
                .map(booking -> booking.saying("staff"))
                .filter(row -> row.has("staff") && Crews.isShared(row.text("staff")))
                .forEach(
                        row -> row.caution(
                                "staff",
                                "clients cannot share a caregiver, so each gets their own. To plan a group as one visit, keep one of its rows."));
    }
}
