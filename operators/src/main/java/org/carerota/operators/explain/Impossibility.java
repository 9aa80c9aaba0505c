package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/** Finds why those who may serve a visit could not, even with nothing else to do. */
final class Impossibility {
    /** Something that each of a crew must do, and how to say that someone does, or does not. */
    private record Requirement(IntPredicate isMetBy, String passing, String failing) {}

    private record Way(Mode mode, int place, boolean inwards) {}

    private final Problem problem;
    private final Duties duties;
    private final int[] visitedPlaces;
    private final Map<Way, Boolean> ways = new HashMap<>();

    Impossibility(Problem problem, Duties duties) {
        this.problem = problem;
        this.duties = duties;
        visitedPlaces =
                problem.visits().stream().mapToInt(Visit::place).distinct().toArray();
    }

    Optional<String> of(Visit visit, int[] allowed) {
        List<String> passed = new ArrayList<>();
        if (allowed.length < problem.caregivers().size()) {
            passed.add("may serve it");
        }
        IntPredicate isAble = caregiver -> true;
        for (Requirement requirement : requirements(visit)) {
            for (int pinned : visit.pinned()) {
                if (!requirement.isMetBy().test(pinned)) {
                    return Optional.of(Words.pinnedTo(problem, pinned, requirement.failing()));
                }
            }
            isAble = isAble.and(requirement.isMetBy());
            int[] able =
                    Arrays.stream(allowed).filter(isAble).limit(visit.staff()).toArray();
            if (able.length < visit.staff()) {
                return Optional.of(Words.tooFew(problem, visit, able, Words.who(passed), requirement.passing()));
            }
            if (!passed.contains("is on duty")) {
                passed.add("is on duty");
            }
        }
        return visit.staff() == 1 || canMeet(visit, allowed, isAble)
                ? Optional.empty()
                : Optional.of(
                        "it needs %d caregivers at once, and the shifts of those who may serve it do not overlap for it"
                                .formatted(visit.staff()));
    }

    private List<Requirement> requirements(Visit visit) {
        String length = problem.horizon().spell(visit.duration());
        String time = length + " " + Words.starts(problem.horizon(), visit);
        return List.of(
                new Requirement(
                        caregiver -> duties.miss(caregiver, visit.starts(), visit.duration()) == 0,
                        "has a shift that holds " + time,
                        "has no shift that holds " + time),
                new Requirement(
                        caregiver -> mayWork(problem.caregiver(caregiver).hours(), visit.duration()),
                        "may work " + length + " in a day",
                        "may not work " + length + " in a day"),
                new Requirement(
                        caregiver -> canReach(problem.caregiver(caregiver), visit.place()),
                        "has a way there and back in the travel table",
                        "has no way there and back in the travel table"));
    }

    private static boolean mayWork(Hours hours, int duration) {
        return duration <= Math.min(hours.maxDay(), hours.maxWeek());
    }

    /** From home or, since the direct way need not be the only one, from any other client; and likewise onwards. */
    private boolean canReach(Caregiver caregiver, int place) {
        return (problem.leg(caregiver, caregiver.home(), place) < Travel.UNREACHABLE
                        || exists(new Way(caregiver.mode(), place, true)))
                && (problem.leg(caregiver, place, caregiver.finish()) < Travel.UNREACHABLE
                        || exists(new Way(caregiver.mode(), place, false)));
    }

    private boolean exists(Way way) {
        Travel travel = problem.travel();
        return ways.computeIfAbsent(
                way,
                unused -> Arrays.stream(visitedPlaces)
                        .filter(other -> other != way.place())
                        .map(other -> way.inwards()
                                ? travel.ticks(way.mode(), other, way.place())
                                : travel.ticks(way.mode(), way.place(), other))
                        .anyMatch(leg -> leg < Travel.UNREACHABLE));
    }

    /** If a whole crew is ever on duty together, it is so when the window opens or when one of its shifts begins. */
    private boolean canMeet(Visit visit, int[] allowed, IntPredicate isAble) {
        for (int caregiver : allowed) {
            for (Shift shift : duties.of(caregiver)) {
                if (!shift.canHold(visit)) {
                    continue;
                }
                Window start = Window.at(Math.max(shift.from(), visit.starts().from()));
                IntPredicate isThere = other -> duties.miss(other, start, visit.duration()) == 0;
                if (visit.pinned().stream().allMatch(isThere::test)
                        && Arrays.stream(allowed)
                                        .filter(isThere.and(isAble))
                                        .limit(visit.staff())
                                        .count()
                                == visit.staff()) {
                    return true;
                }
            }
        }
        return false;
    }
}
