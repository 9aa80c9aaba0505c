package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitNames;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Rule.Requirement;
import org.carerota.operators.rules.Words;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;

/** Finds why no plan can serve a visit, from what the rules require of a caregiver with nothing else to do. */
final class Impossibility {
    private static final int MOST_NAMED = 5;

    private final State state;
    private final Problem problem;

    Impossibility(State state) {
        this.state = state;
        problem = state.problem;
    }

    Optional<String> of(int index) {
        return alone(index)
                .or(() -> companions(index)
                        .flatMap(other -> alone(other)
                                .map(why -> "it goes with %s, which nobody can serve"
                                        .formatted(VisitNames.of(
                                                problem,
                                                problem.visit(other),
                                                problem.visit(other).starts())))
                                .stream())
                        .findFirst());
    }

    /** The visits that are served together with one, or not at all. */
    private Stream<Integer> companions(int index) {
        int[] ties = state.visits.ties[index];
        return IntStream.range(0, ties.length / 3)
                .mapToObj(tie -> ties[3 * tie])
                .filter(other -> goesWith(index, other) || goesWith(other, index));
    }

    private boolean goesWith(int visit, int other) {
        Link link = problem.visit(visit).link();
        return link != null && link.together() && link.after() == other;
    }

    private Optional<String> alone(int index) {
        Visit visit = problem.visit(index);
        List<Requirement> requirements = state.rules
                .of(Rule.class)
                .flatMap(rule -> rule.requirement(visit).stream())
                .toList();
        for (Requirement requirement : requirements) {
            for (int pinned : visit.pinned()) {
                if (!requirement.isMetBy().test(pinned)) {
                    return Optional.of(
                            "it is pinned to " + problem.caregiver(pinned).id() + ", who "
                                    + requirement.failing().apply(pinned));
                }
            }
        }
        IntPredicate isAble = caregiver -> requirements.stream()
                .allMatch(requirement -> requirement.isMetBy().test(caregiver));
        if (!areEnough(visit, isAble)) {
            return Optional.of(shortage(visit, requirements));
        }
        for (Requirement ofOne : requirementsOfOne(state, visit)) {
            if (everyone().filter(isAble).noneMatch(ofOne.isMetBy())) {
                return Optional.of("no caregiver %s%s"
                        .formatted(everyone().anyMatch(ofOne.isMetBy()) ? "who may serve it " : "", ofOne.passing()));
            }
        }
        return visit.staff() == 1 || canMeet(index, isAble)
                ? Optional.empty()
                : Optional.of(
                        "it needs %d caregivers at once, and the shifts of those who may serve it do not overlap for it"
                                .formatted(visit.staff()));
    }

    static List<Requirement> requirementsOfOne(State state, Visit visit) {
        return state.rules
                .of(Rule.class)
                .flatMap(rule -> rule.requirementOfOne(visit).stream())
                .toList();
    }

    /** Applies one requirement after another, and tells of the one that leaves too few. */
    private String shortage(Visit visit, List<Requirement> requirements) {
        int[] left = everyone().toArray();
        List<String> passed = new ArrayList<>();
        for (Requirement requirement : requirements) {
            int[] passing = Arrays.stream(left).filter(requirement.isMetBy()).toArray();
            if (passing.length < Math.min(left.length, visit.staff())) {
                return (passing.length == 0
                                ? ""
                                : "it needs " + visit.staff() + " caregivers at once, and apart from " + names(passing)
                                        + " ")
                        + "no caregiver" + (passed.isEmpty() ? "" : " who " + Words.list(passed)) + " "
                        + requirement.passing();
            }
            if (passing.length < left.length) {
                passed.add(requirement.passing());
            }
            left = passing;
        }
        return "it needs a crew of %d, and the staff is %d".formatted(visit.staff(), left.length);
    }

    /** If a whole crew is ever on duty together, it is so when the window opens or when one of its shifts begins. */
    private boolean canMeet(int index, IntPredicate isAble) {
        Visit visit = problem.visit(index);
        return Arrays.stream(state.shifts.from)
                .map(from -> Math.max(from, visit.starts().from()))
                .filter(visit.starts()::contains)
                .distinct()
                .anyMatch(start -> {
                    IntPredicate isThere = caregiver -> state.shifts.holding(
                                    state.shifts.routeFor(index, caregiver), start, start + visit.duration())
                            != ShiftTable.NONE;
                    return visit.pinned().stream().allMatch(isThere::test) && areEnough(visit, isThere.and(isAble));
                });
    }

    private boolean areEnough(Visit visit, IntPredicate isAble) {
        return everyone().filter(isAble).limit(visit.staff()).count() == visit.staff();
    }

    private IntStream everyone() {
        return IntStream.range(0, problem.caregivers().size());
    }

    private String names(int[] caregivers) {
        Stream<String> named = Arrays.stream(caregivers)
                .limit(MOST_NAMED)
                .mapToObj(index -> problem.caregiver(index).id());
        return Words.list(Stream.concat(
                        named,
                        Stream.of(caregivers.length - MOST_NAMED + " more")
                                .limit(caregivers.length > MOST_NAMED ? 1 : 0))
                .toList());
    }
}
