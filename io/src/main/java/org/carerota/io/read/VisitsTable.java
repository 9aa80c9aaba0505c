package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** The visits that the bookings ask for, in the order of their ids. */
final class VisitsTable {
    static final int LARGEST_CREW = 20;
    private static final int HIGHEST_PRIORITY = 10_000;
    private static final int MOST_CAREGIVERS = 10_000;

    /**
     * A visit, as far as its booking says it without reference to others.
     *
     * @param stated its starts before input.flex_minutes widens them
     */
    record Entry(Booking booking, Recurrence.Occurrence occurrence, Window stated, Visit visit) {
        Entry with(Visit changed) {
            return new Entry(booking, occurrence, stated, changed);
        }
    }

    private final String name;
    private final Bookings bookings;
    private final Recurrence recurrence;
    private final Findings findings;
    private final List<Entry> entries;
    private final DueCalls calls;
    private final Ids ids;
    private final Ids clients;
    private final Ids groups;

    VisitsTable(String name, Bookings bookings, Recurrence recurrence, DueCalls calls, Findings findings) {
        this.name = name;
        this.bookings = bookings;
        this.recurrence = recurrence;
        this.calls = calls;
        this.findings = findings;
        calls.tell(name, findings);
        List<Booking> planned =
                calls.due().stream().map(DueCalls.Due::booking).distinct().toList();
        this.clients = Ids.sorted(name, planned.stream().map(booking -> booking.text("client")));
        this.groups = Ids.sorted(name, planned.stream().map(booking -> booking.text("group")));

        Map<String, Entry> byKey = new TreeMap<>();
        List<Entry> unnamed = new ArrayList<>();
        for (DueCalls.Due call : calls.due()) {
            Entry entry = read(call.booking(), call.occurrence(), call.timed());
            if (call.booking().id().isEmpty()) {
                unnamed.add(entry);
            } else {
                add(entry, byKey);
            }
        }
        name(unnamed, byKey);
        this.entries = List.copyOf(byKey.values());
        this.ids = Ids.ofVisits(
                name, entries.stream().map(entry -> entry.visit().id()).toList());
    }

    Ids ids() {
        return ids;
    }

    Ids clients() {
        return clients;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The booking of each visit. */
    List<Booking> bookings() {
        return entries.stream().map(Entry::booking).toList();
    }

    List<OffCall> offCalls() {
        return calls.off();
    }

    /** Whether an id is that of a call that is off, or of one in another week. */
    boolean isLeftOut(String id) {
        return ids.find(id).isEmpty() && calls.isLeftOut(id);
    }

    /** The visits, tied to their places, to each other and to the caregivers pinned to them. */
    List<Visit> visits(Places places, Ids caregivers, CrewColumns needs) {
        VisitTies ties = new VisitTies(this, recurrence, findings);
        List<Visit> visits = IntStream.range(0, entries.size())
                .mapToObj(index -> ties.tie(index)
                        .place(places.of(entries.get(index).booking().placeRow()))
                        .pinned(pinned(entries.get(index), caregivers))
                        .crewNeeds(needs.of(entries.get(index).booking()))
                        .build())
                .toList();
        ties.refuseCircles(visits);
        long pinned = visits.stream().filter(visit -> !visit.pinned().isEmpty()).count();
        if (pinned > 0) {
            findings.note(
                    "%s: %d of %d visits are pinned to their caregivers. If that column is the plan in use, which may change, name it current_caregiver."
                            .formatted(name, pinned, visits.size()));
        }
        return visits;
    }

    private Entry read(Booking booking, Recurrence.Occurrence occurrence, VisitTimes.Timed timed) {
        Visit visit = timed.visit()
                .client(clients.required(booking.row(), "client").orElse(0))
                .staff(Math.max(bookings.needed(booking), bookings.seats(booking)))
                .dose(BookedGaps.statedDose(booking).orElse(null))
                .preferredSkills(booking.read("preferred_skills", Skills::parse).orElse(Map.of()))
                .skills(booking.read("skills", Skills::parse).orElse(Map.of()))
                .group(group(booking, occurrence.day()))
                .priority(booking.saying("priority")
                        .amount("priority", text -> Numbers.decimal(text, 0, HIGHEST_PRIORITY))
                        .orElse(1.0))
                .area(Text.key(booking.text("area")))
                .maxCaregivers(booking.read("max_caregivers", text -> Numbers.whole(text, 1, MOST_CAREGIVERS))
                        .orElse(Horizon.NEVER))
                .build();
        if (visit.staff() > visit.maxCaregivers()) {
            booking.saying("max_caregivers")
                    .warn(
                            "max_caregivers",
                            "a visit of this client needs %d caregivers at once, and so cannot be served."
                                    .formatted(visit.staff()));
        }
        return new Entry(booking, occurrence, timed.stated(), visit);
    }

    /** A week that input.weeks repeats has groups of its own, as it has when it is planned alone. */
    private int group(Booking booking, int day) {
        int week = recurrence.isWeekGiven() ? recurrence.days().horizon().weekOf(day) : 0;
        return groups.find(booking.text("group"))
                .map(group -> week * groups.names().size() + group)
                .orElse(Visit.NO_GROUP);
    }

    private static void add(Entry entry, Map<String, Entry> byKey) {
        Row row = entry.booking().row();
        String id = RecurringIds.of(entry.booking().id(), entry.occurrence());
        Entry earlier = byKey.putIfAbsent(
                Text.key(id), entry.with(entry.visit().copyAs(id).build()));
        if (earlier != null) {
            row.mistake(
                    "visit",
                    "%s is also the id in row %d. Give each visit its own; for two caregivers at once, set staff to 2."
                            .formatted(Text.quote(id), earlier.booking().row().number()));
        }
    }

    /** Makes ids from client, day and time. Twins are numbered by their content, so that row order does not matter. */
    private void name(List<Entry> unnamed, Map<String, Entry> byKey) {
        Map<String, Integer> twins = new HashMap<>();
        unnamed.sort(Comparator.comparing(entry -> entry.booking().row(), Row.BY_CONTENT));
        for (Entry entry : unnamed) {
            Row row = entry.booking().row();
            String stem = RecurringIds.made(
                    row.has("client") ? clients.names().get(entry.visit().client()) : "",
                    entry.occurrence(),
                    recurrence.days().horizon().clock(entry.stated().from()));
            String id = stem;
            while (byKey.containsKey(Text.key(id))) {
                id = stem + "-" + (1 + twins.merge(stem, 1, Integer::sum));
            }
            if (!id.equals(stem)) {
                row.warn(
                        "client",
                        "another visit has the same client, day and time. Both are planned; for one visit by two caregivers, set staff to 2.");
            }
            byKey.put(Text.key(id), entry.with(entry.visit().copyAs(id).build()));
        }
    }

    private static List<Integer> pinned(Entry entry, Ids caregivers) {
        List<Integer> pinned = Carers.of(entry.booking(), "caregiver", caregivers);
        if (pinned.size() > entry.visit().staff()) {
            entry.booking()
                    .saying("caregiver")
                    .mistake(
                            "caregiver",
                            "%d caregivers are pinned, and staff is %d. Raise staff, or pin fewer."
                                    .formatted(pinned.size(), entry.visit().staff()));
        }
        return pinned;
    }
}
