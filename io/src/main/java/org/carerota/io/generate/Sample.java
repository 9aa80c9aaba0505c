package org.carerota.io.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.TravelTable;

/** A synthetic input while it is drawn: its visits, its staff, and the plan in use. Times are minutes. */
final class Sample {
    static final Horizon WEEK = Horizon.ofWeekdays(7);

    /** Who serves a visit in the plan in use, and when. */
    record Booking(List<Integer> crew, int start) {}

    /** One row of the visits that stands for a visit on each of its days, or on as many as its choice asks for. */
    record Recurring(Visit visit, List<Integer> days) {
        Recurring with(UnaryOperator<VisitBuilder> edit) {
            return new Recurring(edit.apply(visit.edit()).build(), days);
        }
    }

    final Town town;
    final List<Visit> visits = new ArrayList<>();
    final List<Caregiver> caregivers = new ArrayList<>();
    /** By {@link Affinity#pair}. */
    final Map<Long, Integer> affinity = new TreeMap<>();
    /** By visit. */
    final Map<Integer, Booking> bookings = new TreeMap<>();

    /** If there are any, they are written in place of the visits, and links refer to them. */
    final List<Recurring> recurring = new ArrayList<>();
    /** If given, places are its zones, and not the town's. */
    Optional<TravelTable> zones = Optional.empty();
    /** If given, the input names it, and the plan in use was also worked the week before. */
    Optional<String> ownProfile = Optional.empty();

    /** Those that the input names beside its profile. */
    final Map<String, String> ownSettings = new TreeMap<>();

    final List<RushHour> rushHours = new ArrayList<>();

    Sample(Town town) {
        this.town = town;
    }

    static String clientId(int client) {
        return "C" + (client + 1);
    }

    /** A visit whose id tells its client, its day and which of that day's calls it is. */
    static VisitBuilder visit(int client, int day, String call) {
        return Visit.named(clientId(client) + "-" + WEEK.dayNames().get(day) + (call.isEmpty() ? "" : "-" + call))
                .client(client)
                .place(client)
                .day(day);
    }

    static Window window(int day, int fromMinute, int minutes) {
        return new Window(WEEK.midnight(day) + fromMinute, WEEK.midnight(day) + fromMinute + minutes);
    }

    static List<Shift> shifts(List<Integer> days, double fromHour, double toHour) {
        return days.stream()
                .map(day ->
                        new Shift(day, WEEK.midnight(day) + minutes(fromHour), WEEK.midnight(day) + minutes(toHour)))
                .toList();
    }

    /** So many days in a row, on into the next week's first. */
    static List<Integer> daysFrom(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(day -> day % WEEK.days())
                .toList();
    }

    static int minutes(double hours) {
        return WEEK.ticks(60 * hours);
    }

    /** The next caregiver, whose days start and end at a place. */
    CaregiverBuilder recruit(int home) {
        return Caregiver.named("K" + (caregivers.size() + 1)).home(home).finish(home);
    }

    /** How many of something this town has, if a town of so many clients has so many. At least one. */
    int inProportion(int count, int clients) {
        return (town.clients() * count + clients - 1) / clients;
    }

    /** One client's part of a total that is spread evenly over all of them. */
    int shareOf(int total, int client) {
        return (client + 1) * total / town.clients() - client * total / town.clients();
    }

    Booking booking(int visit) {
        return Objects.requireNonNull(bookings.get(visit));
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "%,d visits to %,d clients, and %,d caregivers",
                visits.size(),
                town.clients(),
                caregivers.size());
    }
}
