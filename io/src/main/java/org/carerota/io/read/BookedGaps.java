package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Times;
import org.carerota.io.table.Words;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** Keeps what the booked times of a client's calls say, once the calls may move: doses apart, and overlaps together. */
final class BookedGaps {
    private static final int DOSE_GAP = 4 * 60;
    private static final String COLUMN = "dose_gap_minutes";

    /** Nobody keeps doses so few minutes apart, but many so many hours. */
    private static final int LIKE_HOURS = 12;

    private final List<VisitsTable.Entry> entries;
    private final Bookings bookings;
    private final int room;
    private final List<Visit> visits;
    private int doses;
    private final Map<Integer, Integer> leaders = new HashMap<>();

    /** @param room the minutes by which one fixed start may move against another */
    BookedGaps(List<VisitsTable.Entry> entries, List<Visit> visits, Bookings bookings, int room) {
        this.entries = entries;
        this.visits = new ArrayList<>(visits);
        this.bookings = bookings;
        this.room = room;
        IntStream.range(0, room > 0 || bookings.isExport() ? visits.size() : 0)
                .boxed()
                .sorted(Comparator.comparingInt(this::start))
                .collect(Collectors.groupingBy(index -> visits.get(index).client()))
                .values()
                .forEach(inOrder -> {
                    keepDosesApart(inOrder);
                    keepOverlapsTogether(inOrder);
                });
    }

    static Optional<Dose> statedDose(Booking booking) {
        Row row = booking.saying(COLUMN);
        Optional<Integer> gap = row.amount(COLUMN, text -> Times.wholeMinutes(text, 0, PlanDays.MOST_DAYS * Times.DAY))
                .filter(minutes -> minutes > 0);
        if (gap.isPresent()
                && gap.get() <= LIKE_HOURS
                && !Words.of(row.heading(COLUMN)).fit("min|mins|minutes")) {
            row.mistake(COLUMN, "%1$d may be hours. Write %1$d hours, or the minutes.".formatted(gap.get()));
        }
        return gap.map(Dose::apart);
    }

    List<Visit> visits() {
        return visits;
    }

    void tell(String table, Findings findings) {
        if (doses > 0) {
            findings.note(
                    "%s: calls whose type says medication keep four hours between them, or their booked gap if that is less: %d. The column %s sets another gap."
                            .formatted(table, doses, COLUMN));
        }
        if (!leaders.isEmpty()) {
            findings.note(
                    "%s: calls that overlap another on the same client move with it, and have other caregivers: %d."
                            .formatted(table, leaders.size()));
        }
    }

    private void keepDosesApart(List<Integer> ofClient) {
        // Of several calls at one time, one stands for the dose.
        TreeMap<Integer, Integer> byStart = new TreeMap<>();
        for (int index : ofClient) {
            if (visits.get(index).dose() != null || isDoseByType(booking(index))) {
                // A window has no booked time, so it stands for the start that best keeps the gap.
                int due = byStart.isEmpty() ? start(index) : byStart.lastKey() + DOSE_GAP;
                byStart.putIfAbsent(entries.get(index).stated().nearestTo(due), index);
            }
        }
        if (room == 0
                && byStart.values().stream().allMatch(index -> visits.get(index).isFixed())) {
            return;
        }
        byStart.forEach((start, index) -> {
            // Before the first dose, the history is taken to be like the first day.
            Integer before = Optional.ofNullable(byStart.lowerKey(start))
                    .orElse(Objects.requireNonNull(byStart.lowerKey(start + Times.DAY)) - Times.DAY);
            Integer after = Optional.ofNullable(byStart.higherKey(start)).orElse(start + DOSE_GAP);
            if (visits.get(index).dose() == null) {
                Dose dose = Dose.between(Math.min(DOSE_GAP, start - before), Math.min(DOSE_GAP, after - start));
                visits.set(index, visits.get(index).edit().dose(dose).build());
                doses++;
            }
        });
    }

    private boolean isDoseByType(Booking booking) {
        return !booking.has(COLUMN) && booking.rows().stream().anyMatch(bookings.types()::isDose);
    }

    private void keepOverlapsTogether(List<Integer> ofClient) {
        List<Integer> going = new ArrayList<>();
        for (int later : ofClient) {
            Window stated = entries.get(later).stated();
            if (stated.from() == stated.to() && visits.get(later).choice() == null) {
                going.removeIf(earlier -> end(earlier) <= start(later));
                going.forEach(earlier -> keepTogether(earlier, later));
                going.add(later);
            }
        }
    }

    /** Two rows that each say two, and name one, are a double-up whose second carer has times of their own. */
    private void keepTogether(int earlier, int later) {
        boolean areHalves = bookings.isExport() && isHalf(later) && isHalf(earlier);
        boolean couldPart = Math.min(end(earlier) - start(later), end(later) - start(earlier)) <= room;
        int first = leader(earlier);
        int other = leader(later);
        // A visit has one link, so all that are tied together hang from one of them.
        if ((areHalves || couldPart)
                && first != other
                && !booking(other).has("after")
                && !booking(first).has("after")) {
            int offset = start(other) - start(first);
            boolean isDirect = first == earlier && other == later;
            visits.set(
                    other,
                    visits.get(other)
                            .edit()
                            .link(new Link(first, offset, offset, isDirect, isDirect && areHalves))
                            .build());
            leaders.put(other, first);
        }
        if (areHalves) {
            Stream.of(earlier, later)
                    .forEach(half ->
                            visits.set(half, visits.get(half).edit().staff(1).build()));
        }
    }

    private int leader(int index) {
        Integer above = leaders.get(index);
        return above == null ? index : leader(above);
    }

    private boolean isHalf(int index) {
        return visits.get(index).staff() == 2 && bookings.seats(booking(index)) == 1;
    }

    private Booking booking(int index) {
        return entries.get(index).booking();
    }

    private int start(int index) {
        return entries.get(index).stated().from();
    }

    private int end(int index) {
        return start(index) + entries.get(index).visit().duration();
    }
}
