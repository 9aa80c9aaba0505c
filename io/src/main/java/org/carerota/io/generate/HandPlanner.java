package org.carerota.io.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;

/**
 * Makes the plan in use as an office would: one client at a time, never moving what is booked. A visit goes to someone
 * whom the client knows, or else to the longest-serving caregiver nearby who is free. The plan is valid, and wasteful.
 */
final class HandPlanner {
    private static final int LONGEST_COMMUTE = 30;
    private static final int TIME_STEP = 15;

    private final Sample sample;
    private final Travel travel;
    private final Rules rules;
    private final Settings settings;
    private final int mostAsked;
    private final List<BookedWeek> weeks = new ArrayList<>();
    private final Map<Integer, Set<Integer>> regulars = new HashMap<>();
    /** Who lives within reach of the place that is being booked, of the first so many caregivers. */
    private final List<Integer> nearby = new ArrayList<>();

    private int place = Place.NOWHERE;
    private int lookedAt;

    HandPlanner(Sample sample, String profile) {
        this(sample, profile, Integer.MAX_VALUE);
    }

    /** Beside a client's regulars it asks only the latest so many recruits nearby, which keeps large weeks quick. */
    HandPlanner(Sample sample, String profile, int mostAsked) {
        this.sample = sample;
        this.mostAsked = mostAsked;
        settings = Settings.ofProfile(profile).with(sample.ownSettings);
        travel = sample.zones.isPresent() ? sample.zones.get() : GreatCircle.between(sample.town.places(), settings);
        rules = Rules.from(settings, Sample.WEEK);
    }

    void hire(Caregiver caregiver) {
        sample.caregivers.add(caregiver);
        Contract underProfile = Problem.of(
                        settings,
                        Sample.WEEK,
                        List.of(),
                        List.of(caregiver),
                        List.of(),
                        List.of(),
                        travel,
                        Affinity.NONE)
                .caregiver(0)
                .contract();
        weeks.add(new BookedWeek(caregiver.edit().contract(underProfile).build(), travel, rules));
    }

    int paidInWeek(int caregiver) {
        return weeks.get(caregiver).paidInWeek();
    }

    /** The caregivers whom a client meets, in the order in which they met. */
    Set<Integer> regularsOf(int client) {
        return regulars.computeIfAbsent(client, unused -> new LinkedHashSet<>());
    }

    /** Books one call on several days with one crew, hiring until there is one. Each recruit must suit the call. */
    void bookOrHire(List<Visit> call, Supplier<Caregiver> recruit) {
        while (!book(call)) {
            hire(recruit.get());
        }
    }

    private boolean book(List<Visit> call) {
        Visit first = call.get(0);
        lookAround(first.place());
        List<Integer> asked = nearby.subList(Math.max(0, nearby.size() - mostAsked), nearby.size());
        for (int delay : delays(first)) {
            Supplier<Stream<Integer>> free = () -> Stream.concat(regularsOf(first.client()).stream(), asked.stream())
                    .filter(caregiver ->
                            suits(caregiver, first) && weeks.get(caregiver).fits(call, delay));
            List<Integer> crew = free.get()
                    .filter(caregiver -> first.crewNeeds().canBeLedBy(sample.caregivers.get(caregiver)))
                    .findFirst()
                    .map(lead -> Stream.concat(Stream.of(lead), free.get())
                            .distinct()
                            .limit(first.staff())
                            .toList())
                    .orElse(List.of());
            if (crew.size() == first.staff()) {
                call.forEach(visit -> enter(visit, crew, visit.starts().from() + delay));
                return true;
            }
        }
        return false;
    }

    private void lookAround(int visited) {
        if (visited != place) {
            place = visited;
            lookedAt = 0;
            nearby.clear();
        }
        for (; lookedAt < weeks.size(); lookedAt++) {
            Caregiver caregiver = sample.caregivers.get(lookedAt);
            if (caregiver.home() == Place.NOWHERE
                    || travel.ticks(caregiver.mode(), caregiver.home(), place) <= LONGEST_COMMUTE) {
                nearby.add(lookedAt);
            }
        }
    }

    /** From the opening of the window to each start worth trying, the client's wish first. */
    private static List<Integer> delays(Visit visit) {
        Window starts = visit.starts();
        return IntStream.iterate(0, delay -> starts.from() + delay <= starts.to(), delay -> delay + TIME_STEP)
                .boxed()
                .sorted(Comparator.comparingInt(delay -> visit.preferred().distanceTo(starts.from() + delay)))
                .toList();
    }

    private boolean suits(int index, Visit visit) {
        Caregiver caregiver = sample.caregivers.get(index);
        return caregiver.covers(visit.area())
                && caregiver.isQualifiedFor(visit)
                && visit.crewNeeds().admits(caregiver);
    }

    private void enter(Visit visit, List<Integer> crew, int start) {
        crew.forEach(caregiver -> weeks.get(caregiver).enter(visit, start));
        regularsOf(visit.client()).addAll(crew);
        sample.bookings.put(sample.visits.size(), new Sample.Booking(crew, start));
        sample.visits.add(visit);
    }

    /** Gives each client views on a few caregivers. Nobody refuses one who already comes. */
    void askClients(Chance chance, List<Integer> levels, int views) {
        for (int client = 0; client < sample.town.clients(); client++) {
            List<Integer> known = List.copyOf(regularsOf(client));
            for (int view = 0; view < views; view++) {
                int caregiver =
                        view == 0 && !known.isEmpty() ? chance.oneOf(known) : chance.between(0, weeks.size() - 1);
                int level = chance.oneOf(levels);
                if (level != Affinity.REFUSED || !known.contains(caregiver)) {
                    sample.affinity.put(Affinity.pair(client, caregiver), level);
                }
            }
        }
    }
}
