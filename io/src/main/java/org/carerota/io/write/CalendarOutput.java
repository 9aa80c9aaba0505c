package org.carerota.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import biweekly.property.Geo;
import biweekly.property.RawProperty;
import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Text;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.settings.Spelling;
import org.carerota.model.travel.Place;

/**
 * One caregiver's visits as an iCalendar file (RFC 5545). Like the plan's, its times are the wall clock's.
 *
 * @param zone without one, they are read on the clock of wherever the reader is
 * @param columns those of the user's own that may leave the office
 * @param made when the plan was
 */
record CalendarOutput(
        Input input, LocalDate firstDate, Optional<CalendarZone> zone, List<String> columns, Instant made) {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final String COLUMNS = "output.calendar_columns";
    private static final String ADDRESS = "address";
    private static final int LINE_BYTES = 75;
    private static final int FOLDING_STEP = 10;
    private static final Instant SEQUENCE_EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    /** Empty unless the settings ask for calendars. */
    static Optional<CalendarOutput> from(Input input) {
        return input.settings().flag("output.calendars")
                ? Optional.of(new CalendarOutput(
                        input,
                        firstDate(input.problem().horizon(), input.settings()),
                        CalendarZone.from(input.settings()),
                        columns(input),
                        Instant.now()))
                : Optional.empty();
    }

    /** The address is named by default, and so need not be there. */
    private static List<String> columns(Input input) {
        Set<String> own = input.carried().keySet();
        List<String> columns = new ArrayList<>();
        for (String name : Text.items(input.settings().text(COLUMNS), ",;")) {
            Optional<String> column = own.stream()
                    .filter(heading -> Layout.key(heading).equals(Layout.key(name)))
                    .findFirst();
            if (column.isEmpty() && !name.equalsIgnoreCase(ADDRESS)) {
                throw new BadInput("The setting %s names %s, which is none of your own columns of the visits.%s"
                        .formatted(
                                COLUMNS,
                                Text.quote(name),
                                Spelling.nearest(name, own)
                                        .map(near -> " Did you mean " + Text.quote(near) + "?")
                                        .orElse("")));
            }
            column.ifPresent(columns::add);
        }
        return columns;
    }

    private static LocalDate firstDate(Horizon horizon, Settings settings) {
        if (!horizon.firstDate().isEmpty()) {
            return LocalDate.parse(horizon.firstDate());
        }
        String day = horizon.dayNames().get(0);
        String given = settings.text("output.first_date");
        LocalDate date;
        try {
            date = LocalDate.parse(given);
        } catch (DateTimeParseException notADate) {
            throw new BadInput("Calendars need dates, and the input has none. Set output.first_date to the date of"
                    + " the plan's first day, %s, in the form 2027-01-04.".formatted(day));
        }
        for (DayOfWeek weekday : DayOfWeek.values()) {
            if (weekday != date.getDayOfWeek() && weekday.name().regionMatches(true, 0, day, 0, 3)) {
                throw new BadInput(
                        "The setting output.first_date is %s, but the plan begins on a %s.".formatted(given, day));
            }
        }
        return date;
    }

    /** The days are all of one caregiver. */
    void write(List<WorkingDay> days, Plan plan, Lifts lifts, OutputStream out) throws IOException {
        String caregiver = input.problem().caregiver(days.get(0).caregiver()).id();
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//carerota//rota//EN");
        calendar.addExperimentalProperty("X-WR-CALNAME", VObjectPropertyValues.escape(printable(caregiver)));
        zone.ifPresent(given -> {
            calendar.addExperimentalProperty("X-WR-TIMEZONE", given.id());
            calendar.addComponent(given.component(
                    firstDate, firstDate.plusDays(input.problem().horizon().days())));
        });
        days.forEach(day -> day.stops().forEach(stop -> calendar.addEvent(event(stop, plan, lifts))));
        out.write(folded(calendar, LINE_BYTES).getBytes(UTF_8));
    }

    /** The library folds by characters, and the format's limit is in bytes: up to three for each. */
    private static String folded(ICalendar calendar, int lineLength) throws IOException {
        StringWriter text = new StringWriter();
        try (ICalWriter writer = new ICalWriter(text, ICalVersion.V2_0)) {
            writer.getVObjectWriter().getFoldedLineWriter().setLineLength(lineLength);
            writer.write(calendar);
        }
        boolean fits = text.toString().lines().allMatch(line -> line.getBytes(UTF_8).length <= LINE_BYTES);
        return fits || lineLength <= LINE_BYTES / 3 ? text.toString() : folded(calendar, lineLength - FOLDING_STEP);
    }

    /** It is not marked private: Google Calendar would show a subscriber nothing of it but "busy". */
    private VEvent event(Stop stop, Plan plan, Lifts lifts) {
        Problem problem = input.problem();
        Visit visit = problem.visit(stop.visit());
        Place place = problem.places().get(visit.place());
        // The same after a replan, so that a calendar moves the event rather than doubles it.
        String identity = String.join(
                "\n",
                visit.id(),
                problem.caregiver(stop.caregiver()).id(),
                firstDate.plusDays(visit.day()).toString());
        VEvent event = new VEvent();
        event.setUid(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString());
        event.setDateTimeStamp(Date.from(made));
        event.setSequence(sequence());
        event.addProperty(onWallClock("DTSTART", stop.start()));
        event.addProperty(onWallClock("DTEND", stop.end()));
        event.setSummary(printable(problem.clients().get(visit.client())));
        event.setDescription(printable(notes(stop, plan, lifts)));
        address(stop.visit(), place).ifPresent(address -> event.setLocation(printable(address)));
        if (place.isOnMap()) {
            event.setGeo(new Geo(place.lat(), place.lon()));
        }
        return event;
    }

    private Optional<String> address(int visit, Place place) {
        return ownCells(visit)
                .filter(cell -> cell.getKey().equalsIgnoreCase(ADDRESS))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> place.isOnMap() ? Optional.empty() : Optional.of(place.name()));
    }

    private Stream<Map.Entry<String, String>> ownCells(int visit) {
        return input.carried().entrySet().stream()
                .filter(column -> columns.contains(column.getKey()))
                .map(column -> Map.entry(column.getKey(), column.getValue().get(visit)))
                .filter(cell -> !cell.getValue().isEmpty());
    }

    private String notes(Stop stop, Plan plan, Lifts lifts) {
        List<String> notes = new ArrayList<>(
                List.of("Visit " + input.problem().visit(stop.visit()).id()));
        Arrays.stream(plan.crew(stop.visit()))
                .filter(caregiver -> caregiver != stop.caregiver())
                .forEach(partner -> notes.add(
                        "Together with " + input.problem().caregiver(partner).id()));
        lifts.inWords(stop).ifPresent(notes::add);
        ownCells(stop.visit()).forEach(cell -> notes.add(cell.getKey() + ": " + cell.getValue()));
        return String.join("\n", notes);
    }

    /** An old rota may be anyone's file and holds no count, so a replan's revision is the clock's: later is higher. */
    private int sequence() {
        return input.previous().isEmpty()
                ? 0
                : (int) Math.max(1, Duration.between(SEQUENCE_EPOCH, made).toSeconds());
    }

    /** The library's own dates are instants, which would pass through this machine's zone. */
    private RawProperty onWallClock(String name, int time) {
        long seconds = 60L * time / input.problem().horizon().ticksPerMinute();
        RawProperty property =
                new RawProperty(name, STAMP.format(firstDate.atStartOfDay().plusSeconds(seconds)));
        zone.ifPresent(given -> property.setParameter("TZID", given.id()));
        return property;
    }

    /** The format has no way to write control characters, but for a line break. */
    private static String printable(String text) {
        return text.replaceAll("\r\n?", "\n").replaceAll("[\\p{Cc}&&[^\n]]", " ");
    }
}
