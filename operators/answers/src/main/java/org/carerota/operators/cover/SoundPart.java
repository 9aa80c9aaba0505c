package org.carerota.operators.cover;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Mending;
import org.carerota.operators.state.State;

/**
 * A valid plan for a search to start from. The visits that break a rule are set aside, and stay in the rota as they are;
 * their caregivers are asked for nothing new.
 */
public record SoundPart(Problem problem, Plan plan) {
    /**
     * Of a rota as it stands.
     *
     * @param emptied visits that are taken out of the rota first
     * @param isWanted which visits without a crew the search may serve
     */
    public static SoundPart of(Situation situation, Collection<Integer> emptied, IntPredicate isWanted) {
        Problem replan = situation.replan();
        Rota rest = Edit.leavingOut(emptied).applyTo(replan, situation.rota());
        Plan given = rest.toPlan(replan);
        // A start that the planner has accepted outside its window is no reason to set a caregiver aside.
        Problem lenient = edited(
                replan,
                (index, visit) -> given.serves(index) && !visit.starts().contains(given.starts()[index])
                        ? visit.edit().starts(Window.at(given.starts()[index])).build()
                        : visit);
        Plan sound = mended(lenient, given);
        Set<Integer> setAside = rest.stops().stream()
                .filter(stop -> !sound.serves(stop.visit())
                        || sound.starts()[stop.visit()] != stop.start()
                        || Arrays.stream(sound.crew(stop.visit())).noneMatch(member -> member == stop.caregiver()))
                .map(Stop::visit)
                .collect(Collectors.toSet());
        Set<Integer> troubled = setAside.stream()
                .flatMap(visit -> situation.stopsOf(visit).stream())
                .map(Stop::caregiver)
                .collect(Collectors.toSet());
        List<Integer> others =
                List.copyOf(IntStream.range(0, replan.caregivers().size())
                        .filter(caregiver -> !troubled.contains(caregiver))
                        .boxed()
                        .toList());
        return new SoundPart(
                edited(lenient, (index, visit) -> {
                    if (!sound.serves(index) && (setAside.contains(index) || !isWanted.test(index))) {
                        return visit.edit().pinned(List.of()).only(List.of()).build();
                    }
                    if (Arrays.stream(sound.crew(index)).anyMatch(troubled::contains)) {
                        return held(visit, sound, index);
                    }
                    return troubled.isEmpty() ? visit : keptFor(others, visit);
                }),
                sound);
    }

    /** The same, where every visit that is served stays as it is. */
    SoundPart rigid() {
        return new SoundPart(
                edited(problem, (index, visit) -> plan.serves(index) ? held(visit, plan, index) : visit), plan);
    }

    /** The same, where a change has no price of its own. */
    public SoundPart unpromised() {
        return new SoundPart(
                problem.with(problem.objective().scaled(List.of(Term.CHANGED_CAREGIVERS, Term.MOVED_VISITS), 0)), plan);
    }

    public Edit editTo(Plan found) {
        return Edit.of(problem, Change.between(plan, found));
    }

    Toolkit toolkit() {
        return new Toolkit(State.of(problem, plan), new Dice(1));
    }

    private static Plan mended(Problem problem, Plan plan) {
        State state = State.of(problem, plan);
        if (!state.isValid()) {
            Mending.mend(new Toolkit(state, new Dice(1)));
        }
        return state.plan();
    }

    private static Visit held(Visit visit, Plan plan, int index) {
        return visit.edit()
                .pinned(Arrays.stream(plan.crew(index)).boxed().toList())
                .starts(Window.at(plan.starts()[index]))
                .required(true)
                .build();
    }

    private static Visit keptFor(List<Integer> caregivers, Visit visit) {
        List<Integer> only = visit.only();
        return visit.edit()
                .only(
                        only == null
                                ? caregivers
                                : only.stream().filter(caregivers::contains).toList())
                .build();
    }

    private static Problem edited(Problem problem, BiFunction<Integer, Visit, Visit> change) {
        return problem.with(
                IntStream.range(0, problem.visits().size())
                        .mapToObj(index -> change.apply(index, problem.visit(index)))
                        .toList(),
                problem.caregivers());
    }
}
