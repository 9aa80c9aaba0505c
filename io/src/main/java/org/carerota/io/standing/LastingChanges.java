package org.carerota.io.standing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Visit;

/**
 * Tells the changes of a week that are for good from those that are cover. It starts from the standing rota, and takes
 * over from the plan only what a week without leave would need too, or what has nothing to do with any cover.
 */
final class LastingChanges {
    private static final Promise UNSERVED = new Promise(List.of(), 0);

    private final Problem week;
    private final Map<Integer, Promise> standing;
    private final Map<Integer, Promise> planned;
    /** The visits that the plan has changed, and the standing rota so far has not. */
    private final Set<Integer> open = new TreeSet<>();

    /** Both rotas are by visit, and lack the visits that they do not serve. */
    LastingChanges(Problem week, Map<Integer, Promise> standing, Map<Integer, Promise> planned) {
        this.week = week;
        this.standing = new TreeMap<>(standing);
        this.planned = planned;
        Stream.concat(standing.keySet().stream(), planned.keySet().stream())
                .filter(visit -> !before(visit).equals(after(visit)))
                .forEach(open::add);
    }

    /**
     * The standing rota for next time.
     *
     * @param accepted visits that were changed on purpose
     * @param unsettled caregivers whose week is not their usual one, though they break no rule by it
     * @param faults what the standing rota breaks in this very week
     */
    Map<Integer, Promise> settle(Collection<Integer> accepted, Set<Integer> unsettled, List<Fault> faults) {
        Set<Integer> covering = withThoseWhoCover(unsettled, faults);
        takeOver(visit ->
                accepted.contains(visit) || isNew(visit) || everyoneOn(visit).noneMatch(covering::contains));
        for (int left = Integer.MAX_VALUE; !open.isEmpty() && open.size() < left; ) {
            left = open.size();
            for (Fault fault : lastingFaults()) {
                takeOver(visit -> fault.visits().isEmpty()
                        ? relieves(visit, fault)
                        : fault.visits().contains(visit));
            }
        }
        return standing;
    }

    /** Cover spreads: whoever takes a call may hand one of their own to a third. */
    private Set<Integer> withThoseWhoCover(Set<Integer> unsettled, List<Fault> faults) {
        Set<Integer> covering = new HashSet<>(unsettled);
        if (!faults.isEmpty() && !open.isEmpty()) {
            Set<List<Object>> lasting = new HashSet<>();
            lastingFaults().forEach(fault -> lasting.add(kindOf(fault)));
            faults.stream()
                    .filter(fault -> !lasting.contains(kindOf(fault)))
                    .forEach(fault -> covering.add(fault.caregiver()));
        }
        for (int known = 0; known < covering.size(); ) {
            known = covering.size();
            for (int visit : open) {
                if (everyoneOn(visit).anyMatch(covering::contains)) {
                    everyoneOn(visit).forEach(covering::add);
                }
            }
        }
        return covering;
    }

    private static List<Object> kindOf(Fault fault) {
        return List.of(fault.rule(), fault.caregiver(), fault.day());
    }

    /** A call that has only moved to another of its days is not new. */
    private boolean isNew(int visit) {
        DayChoice choice = week.visit(visit).choice();
        return !standing.containsKey(visit)
                && (choice == null
                        || standing.keySet().stream()
                                        .filter(other ->
                                                choice.equals(week.visit(other).choice()))
                                        .count()
                                < choice.times());
    }

    private boolean relieves(int visit, Fault fault) {
        return before(visit).crew().contains(fault.caregiver())
                && (fault.day() == Fault.NONE
                        || fault.day() == week.visit(visit).day());
    }

    /** The days of a call that has a choice of them change together. */
    private void takeOver(Predicate<Integer> test) {
        List<Integer> chosen = open.stream().filter(test).toList();
        Set<DayChoice> choices = new HashSet<>();
        chosen.stream()
                .map(visit -> week.visit(visit).choice())
                .filter(Objects::nonNull)
                .forEach(choices::add);
        Stream<Integer> fellows = choices.isEmpty()
                ? Stream.empty()
                : open.stream()
                        .filter(visit -> choices.contains(week.visit(visit).choice()));
        for (int visit : Stream.concat(chosen.stream(), fellows).distinct().toList()) {
            if (planned.containsKey(visit)) {
                standing.put(visit, withThoseOnLeave(visit));
            } else if (week.visit(visit).choice() != null) {
                standing.remove(visit);
            }
            open.remove(visit);
        }
    }

    /** Whoever is on leave keeps their seat, also beside a new colleague or at a new time. */
    private Promise withThoseOnLeave(int index) {
        Visit visit = week.visit(index);
        List<Integer> old = before(index).crew();
        List<Integer> crew = after(index).crew();
        return new Promise(
                Stream.of(
                                old.stream().filter(member -> isAway(member, index) && week.allows(visit, member)),
                                crew.stream().filter(old::contains),
                                crew.stream())
                        .flatMap(members -> members)
                        .distinct()
                        .limit(visit.staff())
                        .sorted()
                        .toList(),
                visit.starts().nearestTo(after(index).start()));
    }

    /** What the standing rota would break if nobody were on leave, and the week before were like it. */
    private List<Fault> lastingFaults() {
        List<Stop> stops = new ArrayList<>();
        standing.forEach((visit, promise) ->
                promise.crew().forEach(member -> stops.add(Stop.of(week, visit, member, promise.start()))));
        int length = week.horizon().midnight(7);
        List<OutsideCall> weekBefore = stops.stream()
                .filter(stop -> week.visit(stop.visit()).day() < 7)
                .map(stop -> OutsideCall.made(
                        stop.caregiver(),
                        week.visit(stop.visit()).client(),
                        week.caregiver(stop.caregiver()).workingDay(week.visit(stop.visit())) - 7,
                        stop.start() - length,
                        stop.end() - length))
                .toList();
        Problem usual = week.with(week.surroundings().withCalls(weekBefore));
        return Audit.of(usual, new Rota(stops).withLunches(usual)).faults().stream()
                .filter(fault -> fault.caregiver() == Fault.NONE
                        || fault.visits().stream().noneMatch(visit -> isAway(fault.caregiver(), visit)))
                .toList();
    }

    /** Someone who has left is on a leave that never ends, and is not waited for. */
    private boolean isAway(int caregiver, int visit) {
        int start = before(visit).start();
        return week.caregiver(caregiver).contract().leave().stream()
                .anyMatch(leave -> leave.to() < Horizon.NEVER
                        && leave.overlaps(start, start + week.visit(visit).duration()));
    }

    private Stream<Integer> everyoneOn(int visit) {
        return Stream.concat(before(visit).crew().stream(), after(visit).crew().stream());
    }

    private Promise before(int visit) {
        return standing.getOrDefault(visit, UNSERVED);
    }

    private Promise after(int visit) {
        return planned.getOrDefault(visit, UNSERVED);
    }
}
