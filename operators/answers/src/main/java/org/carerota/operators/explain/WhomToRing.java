package org.carerota.operators.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Travel;
import org.carerota.operators.rules.Remedy;
import org.carerota.operators.state.State;

/** Finds those who could make a visit on their day off: they may serve it, and every rule on rest and hours would hold. */
final class WhomToRing {
    private static final int MOST_TRIED = 20;
    private static final int MOST_NAMED = 3;

    private final State state;
    private final Problem problem;
    private final Trial trial;

    WhomToRing(State state) {
        this.state = state;
        problem = state.problem;
        trial = new Trial(state);
    }

    /** A sentence that names the nearest; empty if there is nobody. */
    Optional<String> spell(int visit) {
        int staff = problem.visit(visit).staff();
        List<String> offers = IntStream.range(0, problem.caregivers().size())
                .filter(caregiver ->
                        isOff(problem.caregiver(caregiver), problem.visit(visit).day())
                                && state.seatPrices.allows(visit, caregiver)
                                && state.legs.fromHome(caregiver, visit) < Travel.UNREACHABLE)
                .boxed()
                .sorted(Comparator.comparingInt(caregiver -> state.legs.fromHome(caregiver, visit)))
                .limit(MOST_TRIED)
                .flatMap(caregiver -> offer(visit, caregiver).stream())
                .limit(MOST_NAMED + staff - 1L)
                .toList();
        return Optional.of(offers)
                .filter(names -> !names.isEmpty())
                .map(names ->
                        "Ring someone who is off that day, suitable and rested: " + String.join(" or ", names) + ".");
    }

    /** Leave is no day off, and those who have left are on leave for good. */
    private boolean isOff(Caregiver caregiver, int day) {
        Horizon horizon = problem.horizon();
        return caregiver.shiftsOn(day).isEmpty()
                && !caregiver.contract().isOnLeave(horizon.midnight(day), horizon.midnight(day + 1));
    }

    /** As near to the time that the client expects as they can be there; or later, where that gives them their rest. */
    private Optional<String> offer(int index, int caregiver) {
        Visit visit = problem.visit(index);
        Promise promise = visit.promise();
        int leg = state.legs.fromHome(caregiver, index);
        int expected =
                visit.starts().nearestTo(promise == null ? visit.preferred().from() : promise.start());
        int earliest = Math.max(expected, problem.surroundings().now() + leg);
        int step = problem.horizon().ticks(15);
        return IntStream.iterate(earliest, start -> start + step)
                .limit(MOST_TRIED)
                .filter(visit.starts()::contains)
                .filter(start -> trial.of(index, List.of(caregiver), start)
                        .filter(fix -> fix.needs().stream()
                                .allMatch(need -> need.remedy().equals(Remedy.EXTRA_SHIFT)))
                        .isPresent())
                .mapToObj(start -> "%s (%sat %s)"
                        .formatted(
                                problem.caregiver(caregiver).id(),
                                leg == 0 ? "" : problem.horizon().spell(leg) + " away, ",
                                problem.horizon().clock(start)))
                .findFirst();
    }
}
