package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Travel;

/**
 * One caregiver's visits on one day, in order, measured in ticks.
 *
 * @param legs the travel to each stop from the one before, to the first from home, and last the way home
 * @param longestRest the longest time between two visits that is not travel
 * @param drivers for each stop, in whose car they ride to it; else {@link Plan#NOBODY}
 */
public record WorkingDay(
        int caregiver,
        int day,
        List<Stop> stops,
        List<Integer> legs,
        int longestRest,
        int paid,
        List<Integer> drivers) {
    /** A day without lifts. */
    public WorkingDay(int caregiver, int day, List<Stop> stops, List<Integer> legs, int longestRest, int paid) {
        this(caregiver, day, stops, legs, longestRest, paid, Collections.nCopies(stops.size(), Plan.NOBODY));
    }

    static WorkingDay of(Problem problem, Itinerary itinerary, int day, List<Stop> unsorted) {
        List<Stop> stops = unsorted.stream().sorted(Stop.BY_TIME).toList();
        int caregiver = stops.get(0).caregiver();
        List<Integer> legs = new ArrayList<>();
        List<Integer> drivers = new ArrayList<>();
        int at = Itinerary.HOME;
        int longestRest = 0;
        for (int i = 0; i < stops.size(); i++) {
            legs.add(itinerary.orHome(caregiver, at, stops.get(i).visit()));
            drivers.add(itinerary.driver(caregiver, at, stops.get(i).visit()));
            at = stops.get(i).visit();
            if (i > 0) {
                longestRest = Math.max(
                        longestRest, stops.get(i).start() - stops.get(i - 1).end() - legs.get(i));
            }
        }
        legs.add(itinerary.orHome(caregiver, at, Itinerary.HOME));
        int span = endOf(stops) - stops.get(0).start();
        int unpaid = longestRest >= problem.rules().unpaidRest() ? longestRest : 0;
        return new WorkingDay(
                caregiver, day, stops, List.copyOf(legs), longestRest, span - unpaid, List.copyOf(drivers));
    }

    public boolean ridesTo(int stop) {
        return drivers.get(stop) != Plan.NOBODY;
    }

    public int start() {
        return stops.get(0).start();
    }

    public int end() {
        return endOf(stops);
    }

    /** The rest that is long enough to be unpaid, if any. */
    public int unpaid() {
        return end() - start() - paid;
    }

    public int care() {
        return stops.stream().mapToInt(stop -> stop.end() - stop.start()).sum();
    }

    /** Between visits. An unreachable leg is a fault, and no travel. */
    public int travel() {
        return reachable(legs.subList(1, stops.size()));
    }

    /** From home to the first visit, and back from the last. */
    public int commute() {
        return reachable(List.of(legs.get(0), legs.get(stops.size())));
    }

    /** From when to when the day is work: from door to door, where the commute counts. */
    public Window atWork(Problem problem) {
        return problem.rules().workingTime().commuteIsWork()
                ? new Window(
                        start() - reachable(legs.subList(0, 1)),
                        end() + reachable(legs.subList(stops.size(), legs.size())))
                : new Window(start(), end());
    }

    /** The commute, where it counts as work. */
    public int commuteAtWork(Problem problem) {
        return problem.rules().workingTime().commuteIsWork() ? commute() : 0;
    }

    /** For a fault whose figures the rota's own times do not bear out. */
    static String commuteNote(Problem problem) {
        return problem.rules().workingTime().commuteIsWork() ? ", counting the commute" : "";
    }

    public List<Integer> visits() {
        return stops.stream().map(Stop::visit).toList();
    }

    Fault fault(String rule, String detail) {
        return new Fault(rule, caregiver, day, visits(), detail);
    }

    private static int reachable(List<Integer> legs) {
        int sum = 0;
        for (int leg : legs) {
            sum += leg < Travel.UNREACHABLE ? leg : 0;
        }
        return sum;
    }

    private static int endOf(List<Stop> stops) {
        int end = Integer.MIN_VALUE;
        for (Stop stop : stops) {
            end = Math.max(end, stop.end());
        }
        return end;
    }
}
