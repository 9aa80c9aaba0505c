package org.carerota.io.generate;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.carerota.io.store.Location;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/** Writes a sample as the input tables. */
final class SampleTables {
    private static final Horizon WEEK = Sample.WEEK;

    private final Sample sample;
    private final SampleCsv visits = new SampleCsv();
    private final SampleCsv caregivers = new SampleCsv();
    private final SampleCsv shifts = new SampleCsv();
    private final SampleCsv affinity = new SampleCsv();
    private final SampleCsv current = new SampleCsv();
    private final SampleCsv leave = new SampleCsv();
    private final SampleCsv history = new SampleCsv();

    private SampleTables(Sample sample) {
        this.sample = sample;
    }

    static void write(Sample sample, Location out) throws IOException {
        SampleTables tables = new SampleTables(sample);
        if (sample.recurring.isEmpty()) {
            sample.visits.forEach(visit -> tables.addVisit(visit, List.of(visit.day())));
        }
        sample.recurring.forEach(row -> tables.addVisit(row.visit(), row.days()));
        sample.caregivers.forEach(tables::addCaregiver);
        sample.affinity.forEach(tables::addAffinity);
        sample.bookings.forEach(tables::addBooking);
        tables.caregivers.write(out.resolve("caregivers.csv"));
        tables.shifts.write(out.resolve("shifts.csv"));
        tables.affinity.write(out.resolve("affinity.csv"));
        tables.current.write(out.resolve("current.csv"));
        tables.leave.write(out.resolve("leave.csv"));
        tables.history.write(out.resolve("history.csv"));
        tables.settings().write(out.resolve("settings.csv"));
        tables.traffic().write(out.resolve("traffic.csv"));
        tables.travel().write(out.resolve("travel.csv"));
        // Last, so that a folder left half written is no input.
        tables.visits.write(out.resolve("visits.csv"));
    }

    private SampleCsv settings() {
        SampleCsv settings = new SampleCsv();
        sample.ownProfile.ifPresent(
                profile -> settings.row().cell("setting", "profile").cell("value", profile));
        sample.ownSettings.forEach(
                (setting, value) -> settings.row().cell("setting", setting).cell("value", value));
        return settings;
    }

    private SampleCsv traffic() {
        SampleCsv traffic = new SampleCsv();
        sample.rushHours.forEach(rush -> traffic.row()
                .cell("day", RushHour.DAYS)
                .cell("from", WEEK.clock(rush.from()))
                .cell("to", WEEK.clock(rush.to()))
                .cell("factor", rush.factor()));
        return traffic;
    }

    private SampleCsv travel() {
        SampleCsv travel = new SampleCsv();
        sample.zones.ifPresent(zones -> {
            for (int from = 0; from < zones.places(); from++) {
                for (int to = 0; to < zones.places(); to++) {
                    travel.row()
                            .cell("from", zoneId(from))
                            .cell("to", zoneId(to))
                            .cell("minutes", zones.ticks(Mode.CAR, from, to));
                }
            }
        });
        return travel;
    }

    private void addVisit(Visit visit, List<Integer> days) {
        DayChoice choice = visit.choice();
        Link link = visit.link();
        boolean hasWish = !visit.preferred().equals(Window.ALWAYS);
        visits.row()
                .cell("visit", visit.id())
                .cell("client", Sample.clientId(visit.client()))
                .cell("day", spell(days))
                .cell("times", choice == null ? 0 : choice.times(), 0)
                .cell("min_days_apart", choice == null ? 0 : choice.minDaysApart(), 0)
                .cell("minutes", visit.duration())
                .cell("start", clockIf(visit.isFixed(), visit.starts().from()))
                .cell("earliest", clockIf(!visit.isFixed(), visit.starts().from()))
                .cell("latest", clockIf(!visit.isFixed(), visit.starts().to()))
                .cell("prefer_from", clockIf(hasWish, visit.preferred().from()))
                .cell("prefer_to", clockIf(hasWish, visit.preferred().to()))
                .cell("staff", visit.staff(), 1)
                .cell("skills", skills(visit.skills()))
                .cell("group", visit.group() == Visit.NO_GROUP ? "" : "G" + (visit.group() + 1))
                .cell("after", link == null ? "" : rowId(link.after()))
                .cell("min_gap", link == null ? "" : String.valueOf(link.minGap()))
                .cell("max_gap", link == null ? "" : String.valueOf(link.maxGap()))
                .cell(
                        "caregiver",
                        visit.pinned().isEmpty()
                                ? ""
                                : caregiverId(visit.pinned().get(0)))
                .cell("priority", visit.priority(), 1)
                .cell("area", visit.area());
        addNeeds(visit);
        addPlace(visits, visit.place());
    }

    private void addNeeds(Visit visit) {
        CrewNeeds needs = visit.crewNeeds();
        Dose dose = visit.dose();
        visits.cell("caregiver_gender", gender(needs.gender()))
                .cell("excluded_caregivers", listed(needs.excluded()))
                .cell("hazards", listed(needs.hazards()))
                .cell("dose_gap_minutes", dose == null ? 0 : dose.gapBefore(), 0)
                .cell("lead_skills", skills(needs.leadSkills()));
    }

    private String rowId(int row) {
        return (sample.recurring.isEmpty()
                        ? sample.visits.get(row)
                        : sample.recurring.get(row).visit())
                .id();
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
                .cell("takes_lifts", caregiver.takesLifts() ? "yes" : "")
                .cell("skills", skills(caregiver.skills()))
                .cell("areas", listed(caregiver.areas()))
                .cell("gender", gender(caregiver.gender()))
                .cell("avoids", listed(caregiver.avoids()))
                .cell("pay", caregiver.pay(), 1);
        addContract(caregiver);
        addPlace(caregivers, caregiver.home());
        if (!regular) {
            caregiver.shifts().forEach(shift -> addShift(caregiver, shift));
        }
    }

    private void addContract(Caregiver caregiver) {
        Contract contract = caregiver.contract();
        for (Clause clause : Clause.values()) {
            double units = (double) contract.get(clause) / Math.max(1, clause.minutesPerUnit());
            caregivers.cell(clause.key(), contract.binds(clause) ? units : 0, 0);
        }
        caregivers.cell("wage", contract.wage(), 0);
        for (Leave away : contract.leave()) {
            leave.row()
                    .cell("caregiver", caregiver.id())
                    .cell("first_day", WEEK.dayNames().get(away.from() / WEEK.midnight(1)))
                    .cell("last_day", WEEK.dayNames().get((away.to() - 1) / WEEK.midnight(1)))
                    .cell("from", clockIf(away.from() % WEEK.midnight(1) != 0, away.from()))
                    .cell("hours", away.credit() / 60.0, 0);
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
            if (sample.ownProfile.isPresent()) {
                history.row()
                        .cell("caregiver", caregiverId(caregiver))
                        .cell("client", Sample.clientId(visit.client()))
                        .cell("day", WEEK.dayNames().get(visit.day()))
                        .cell("start", WEEK.clock(booking.start()))
                        .cell("end", WEEK.clock(booking.start() + visit.duration()));
            }
        }
    }

    private void addPlace(SampleCsv sheet, int index) {
        if (sample.zones.isPresent()) {
            sheet.cell("place", zoneId(index));
        } else if (index != Place.NOWHERE) {
            Place place = sample.town.places().get(index);
            sheet.cell("lat", place.lat()).cell("lon", place.lon());
        }
    }

    private String caregiverId(int caregiver) {
        return sample.caregivers.get(caregiver).id();
    }

    private static String gender(Gender gender) {
        return gender == Gender.UNSTATED ? "" : gender.key();
    }

    private static String listed(Set<String> names) {
        return String.join(";", new TreeSet<>(names));
    }

    private static String zoneId(int zone) {
        return "Z" + (zone + 1);
    }

    /** Days in order, as a range where they follow each other. */
    private static String spell(List<Integer> days) {
        List<String> names = days.stream().map(WEEK.dayNames()::get).toList();
        int last = days.size() - 1;
        return last > 1 && days.get(last) - days.get(0) == last
                ? names.get(0) + "-" + names.get(last)
                : String.join(";", names);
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
