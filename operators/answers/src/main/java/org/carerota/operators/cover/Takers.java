package org.carerota.operators.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Need;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Asks every caregiver whether they can take a visit: in a gap of their day, or else by shifting their other visits. */
public final class Takers {
    private final Situation situation;
    private final Problem problem;
    private final State state;
    private final Routes routes;
    private final Insertion insertion;
    private final EditPricer pricer;
    private final Obstacles obstacles;

    public Takers(Situation situation) {
        this.situation = situation;
        problem = situation.replan();
        state = State.of(problem, situation.rota().toPlan(problem));
        routes = state.routes;
        insertion = new Insertion(new Toolkit(state, new Dice(1)));
        pricer = new EditPricer(situation);
        obstacles = new Obstacles(situation, state);
    }

    /**
     * One answer for each other caregiver: first those who can in time, and the nearest first.
     *
     * @param relieved who comes off the visit, or {@link Plan#NOBODY} if it lacks someone
     */
    public List<Taker> of(int visit, int relieved) {
        List<Integer> staying = situation.stopsOf(visit).stream()
                .map(Stop::caregiver)
                .filter(caregiver -> caregiver != relieved)
                .distinct()
                .limit(state.visits.staff(visit) - 1)
                .toList();
        insertion.shunned.clear();
        if (relieved != Plan.NOBODY) {
            insertion.shunned.add(relieved);
        }
        IntFunction<Optional<String>> bar = obstacles.bars(visit);
        return IntStream.range(0, problem.caregivers().size())
                .filter(caregiver -> caregiver != relieved)
                .mapToObj(caregiver -> bar.apply(caregiver)
                        .map(reason -> refusal(visit, caregiver, reason))
                        .orElseGet(() -> ask(visit, caregiver, staying)))
                .sorted(Comparator.comparing((Taker taker) -> !taker.fits())
                        .thenComparing(this::makesLate)
                        .thenComparingInt(Taker::journey)
                        .thenComparingDouble(Taker::addedCost))
                .toList();
    }

    private Taker ask(int visit, int caregiver, List<Integer> staying) {
        List<Integer> crew =
                Stream.concat(staying.stream(), Stream.of(caregiver)).toList();
        List<List<Need>> objections = new ArrayList<>();
        Optional<Edit> found = inGap(visit, crew, objections).or(() -> byShifting(visit, staying, caregiver));
        if (found.isEmpty()) {
            return refusal(visit, caregiver, obstacles.least(visit, caregiver, objections));
        }
        Edit edit = situation.trimmed(found.get());
        Effect effect = pricer.effectOf(edit);
        int start = found.get().crews().getOrDefault(visit, List.of()).get(0).start();
        return effect.broken().stream()
                .filter(fault -> !situation.isTolerated(fault, edit))
                .findFirst()
                .map(fault -> refusal(visit, caregiver, obstacles.spell(fault, caregiver)))
                .orElseGet(() -> new Taker(caregiver, journey(visit, caregiver, start), edit, effect.addedCost(), ""));
    }

    /** The best start at which nothing else moves. What stood in the way of the others is added to the objections. */
    private Optional<Edit> inGap(int visit, List<Integer> crew, List<List<Need>> objections) {
        int caregiver = crew.get(crew.size() - 1);
        int faults = state.faults();
        boolean isWhole = crew.size() == state.visits.staff(visit);
        Optional<Edit> best = Optional.empty();
        long least = Long.MAX_VALUE;
        for (int start : startsFor(visit, crew)) {
            state.commit();
            List<Need> needs = state.rules.context.listen(visit, () -> seat(visit, crew, start));
            boolean fits = needs.stream().noneMatch(need -> need.caregiver() == caregiver)
                    && (isWhole || (state.faults() <= faults + 1 && insertion.serveAnywhere(visit)))
                    && state.faults() <= faults
                    && (needs.isEmpty() || !isWhole || wasAtFault(needs));
            if (!fits) {
                objections.add(needs);
            } else if (state.score() < least) {
                least = state.score();
                best = Optional.of(Edit.of(problem, state.uncommitted()));
            }
            state.undo(0);
        }
        return best;
    }

    /** Someone else's objection does not count if their day broke a rule before. The audit has the last word. */
    private boolean wasAtFault(List<Need> needs) {
        return needs.stream()
                .allMatch(need ->
                        situation.verdict().faults().stream().anyMatch(fault -> fault.caregiver() == need.caregiver()));
    }

    private Optional<Edit> byShifting(int visit, List<Integer> staying, int caregiver) {
        if (staying.size() + 1 < state.visits.staff(visit) || obstacles.hasBrokenDay(visit, caregiver)) {
            return Optional.empty();
        }
        int faults = state.faults();
        state.commit();
        seat(visit, staying, routes.start(visit));
        boolean fits = insertion.serveBy(visit, new int[] {caregiver}) && state.faults() <= faults;
        Optional<Edit> edit = fits ? Optional.of(Edit.of(problem, state.uncommitted())) : Optional.empty();
        state.undo(0);
        return edit;
    }

    private void seat(int visit, List<Integer> crew, int start) {
        routes.leaveOut(visit);
        routes.setStart(visit, start);
        for (int i = 0; i < crew.size(); i++) {
            routes.fill(state.visits.firstSeat[visit] + i, crew.get(i));
        }
        state.settle();
    }

    /** The start that was promised or is wished for, and those at which the visit just touches something. */
    private int[] startsFor(int index, List<Integer> crew) {
        Visit visit = problem.visit(index);
        IntStream.Builder edges = IntStream.builder()
                .add(visit.starts().from())
                .add(Math.min(visit.starts().to(), problem.horizon().midnight(visit.day() + 2)))
                .add(Math.min(Grace.lastOnTime(visit), problem.horizon().midnight(visit.day() + 2)))
                .add(visit.preferred().from())
                .add(visit.preferred().to());
        situation.stopsOf(index).forEach(stop -> edges.add(stop.start()));
        for (int caregiver : crew) {
            int route = state.shifts.routeFor(index, caregiver);
            for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
                int other = routes.visit(seat);
                edges.add(routes.end(other) + state.legs.between(caregiver, other, index));
                edges.add(routes.start(other) - state.legs.between(caregiver, index, other) - visit.duration());
            }
            problem.caregiver(caregiver)
                    .shifts()
                    .forEach(shift -> edges.add(shift.from()).add(shift.to() - visit.duration()));
            edges.add(problem.surroundings().now() + state.legs.fromHome(caregiver, index));
        }
        Advice advice = state.rules.advice;
        return edges.build()
                .flatMap(start -> IntStream.of(start, advice.up(start), advice.down(start)))
                .filter(start -> visit.starts().contains(start)
                        && start < problem.horizon().midnight(visit.day() + 2))
                .distinct()
                .toArray();
    }

    private boolean makesLate(Taker taker) {
        return taker.edit()
                .stops()
                .anyMatch(stop -> stop.start()
                        > situation.problem().visit(stop.visit()).starts().to());
    }

    private Taker refusal(int visit, int caregiver, String reason) {
        return new Taker(caregiver, journey(visit, caregiver, routes.start(visit)), Edit.NONE, 0, reason);
    }

    private int journey(int visit, int caregiver, int start) {
        int from = Routes.NONE;
        int route = state.shifts.routeFor(visit, caregiver);
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            int other = routes.visit(seat);
            from = other != visit && routes.start(other) <= start ? other : from;
        }
        return state.legs.orHome(caregiver, from, visit);
    }
}
