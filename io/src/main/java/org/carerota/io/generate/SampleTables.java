package org.carerota.io.generate;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.carerota.io.store.Location;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Place;

/** Writes a sample as the input tables. */
final class SampleTables {
    private static final Horizon WEEK = Sample.WEEK;

    private final Sample sample;
    private final Sheet visits = new Sheet();
    private final Sheet caregivers = new Sheet();
    private final Sheet shifts = new Sheet();
    private final Sheet affinity = new Sheet();
    private final Sheet current = new Sheet();

    private SampleTables(Sample sample) {
        this.sample = sample;
    }

    static void write(Sample sample, Location out) throws IOException {
        SampleTables tables = new SampleTables(sample);
        sample.visits.forEach(tables::addVisit);
        sample.caregivers.forEach(tables::addCaregiver);
        sample.affinity.forEach(tables::addAffinity);
        sample.bookings.forEach(tables::addBooking);
        tables.caregivers.write(out.resolve("caregivers.csv"));
        tables.shifts.write(out.resolve("shifts.csv"));
        tables.affinity.write(out.resolve("affinity.csv"));
        tables.current.write(out.resolve("current.csv"));
        // Last, so that a folder left half written is no input.
        tables.visits.write(out.resolve("visits.csv"));
    }

    private void addVisit(Visit visit) {
        Link link = visit.link();
        boolean hasWish = !visit.preferred().equals(Window.ALWAYS);
        visits.row()
                .cell("visit", visit.id())
                .cell("client", Sample.clientId(visit.client()))
                .cell("day", WEEK.dayNames().get(visit.day()))
                .cell("minutes", visit.duration())
                .cell("start", clockIf(visit.isFixed(), visit.starts().from()))
                .cell("earliest", clockIf(!visit.isFixed(), visit.starts().from()))
                .cell("latest", clockIf(!visit.isFixed(), visit.starts().to()))
                .cell("prefer_from", clockIf(hasWish, visit.preferred().from()))
                .cell("prefer_to", clockIf(hasWish, visit.preferred().to()))
                .cell("staff", visit.staff(), 1)
                .cell("skills", skills(visit.skills()))
                .cell("group", visit.group() == Visit.NO_GROUP ? "" : "G" + (visit.group() + 1))
                .cell(
                        "after",
                        link == null ? "" : sample.visits.get(link.after()).id())
                .cell("min_gap", link == null ? "" : String.valueOf(link.minGap()))
                .cell("max_gap", link == null ? "" : String.valueOf(link.maxGap()))
                .cell(
                        "caregiver",
                        visit.pinned().isEmpty()
                                ? ""
                                : caregiverId(visit.pinned().get(0)))
                .cell("priority", visit.priority(), 1)
                .cell("area", visit.area());
        addPlace(visits, visit.place());
    }

    /** The same hours on each working day go in the caregiver's own row; split and night shifts have their table. */
    private void addCaregiver(Caregiver caregiver) {
        Shift first = caregiver.shifts().get(0);
        boolean regular = first.to() < WEEK.midnight(first.day() + 1)
                && caregiver.shifts().stream().allMatch(shift -> times(shift).equals(times(first)));
        Hours hours = caregiver.hours();
        caregivers
                .row()
                .cell("caregiver", caregiver.id())
                .cell("from", clockIf(regular, first.from()))
                .cell("to", clockIf(regular, first.to()))
                .cell("days", regular ? days(caregiver) : "");
        addHours("min_day_hours", hours.minDay());
        addHours("max_day_hours", hours.maxDay());
        addHours("min_week_hours", hours.minWeek());
        addHours("max_week_hours", hours.maxWeek());
        addHours("contract_hours", hours.contract());
        caregivers
                .cell("mode", caregiver.mode().key())
                .cell("skills", skills(caregiver.skills()))
                .cell("areas", String.join(";", new TreeSet<>(caregiver.areas())))
                .cell("pay", caregiver.pay(), 1);
        addPlace(caregivers, caregiver.home());
        if (!regular) {
            caregiver.shifts().forEach(shift -> addShift(caregiver, shift));
        }
    }

    private void addHours(String column, int minutes) {
        caregivers.cell(column, minutes == Horizon.NEVER ? 0 : minutes / 60.0, 0);
    }

    private void addShift(Caregiver caregiver, Shift shift) {
        shifts.row()
                .cell("caregiver", caregiver.id())
                .cell("day", WEEK.dayNames().get(shift.day()))
                .cell("from", WEEK.clock(shift.from()))
                .cell("to", WEEK.clock(shift.to()));
    }

    private void addAffinity(long pair, int level) {
        affinity.row()
                .cell("client", Sample.clientId(Affinity.clientOf(pair)))
                .cell("caregiver", caregiverId(Affinity.caregiverOf(pair)))
                .cell("level", level);
    }

    private void addBooking(int index, Sample.Booking booking) {
        Visit visit = sample.visits.get(index);
        for (int caregiver : booking.crew()) {
            current.row()
                    .cell("visit", visit.id())
                    .cell("caregiver", caregiverId(caregiver))
                    .cell("start", clockIf(!visit.isFixed(), booking.start()));
        }
    }

    private void addPlace(Sheet sheet, int index) {
        if (index != Place.NOWHERE) {
            Place place = sample.town.places().get(index);
            sheet.cell("lat", place.lat()).cell("lon", place.lon());
        }
    }

    private String caregiverId(int caregiver) {
        return sample.caregivers.get(caregiver).id();
    }

    private static String clockIf(boolean wanted, int time) {
        return wanted ? WEEK.clock(time) : "";
    }

    private static String times(Shift shift) {
        return WEEK.clock(shift.from()) + "-" + WEEK.clock(shift.to());
    }

    private static String days(Caregiver caregiver) {
        return caregiver.shifts().stream()
                .map(shift -> WEEK.dayNames().get(shift.day()))
                .collect(Collectors.joining(";"));
    }

    private static String skills(Map<String, Integer> levels) {
        return new TreeMap<>(levels)
                .entrySet().stream()
                        .map(skill -> skill.getKey() + (skill.getValue() > 1 ? ":" + skill.getValue() : ""))
                        .collect(Collectors.joining(";"));
    }
}
