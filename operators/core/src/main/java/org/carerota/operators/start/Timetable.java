package org.carerota.operators.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.operators.moves.Acceptance;
import org.carerota.operators.moves.Backtrack;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Reorder;
import org.carerota.operators.moves.Retime;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Chooses the starts that a rota does not give, and changes neither its caregivers nor the starts that it does give. */
public final class Timetable {
    private static final int MOVES_PER_VISIT = 100;
    private static final int MOST_MOVES = 400_000;
    private static final int ROUNDS = 6;
    private static final int MOST_TRIES = 500;
    private static final int MOST_FELLOWS = 30;
    /** Bounds the work on a rota that no starts can make valid. */
    private static final int MOST_INSERTIONS = 100_000;

    private final Toolkit kit;
    private final State state;
    private final Plan crews;
    private int insertionsLeft = MOST_INSERTIONS;
    private int backtracksLeft = MOST_INSERTIONS / 20;

    private Timetable(Problem problem, Plan crews) {
        this.crews = crews;
        state = State.of(problem, Plan.empty(problem));
        kit = new Toolkit(state, new Dice(1));
    }

    /** The best starts found in a short search that always goes the same way. Where none keep the rules, some do not. */
    public static Rota complete(Problem problem, Rota rota) {
        if (rota.isTimed()) {
            return rota;
        }
        Problem asStaffed = asStaffed(problem, rota);
        int[] starts = new Timetable(asStaffed, rota.toPlan(asStaffed)).choose();
        return new Rota(
                        rota.stops().stream()
                                .map(stop -> stop.start() == Rota.UNTIMED
                                        ? Rota.Stop.of(problem, stop.visit(), stop.caregiver(), starts[stop.visit()])
                                        : stop)
                                .toList(),
                        rota.lunches())
                .withLunches(problem);
    }

    /** The problem in which each visit is pinned to the crew that it has, and fixed at the start that it was given. */
    private static Problem asStaffed(Problem problem, Rota rota) {
        List<Visit> visits = new ArrayList<>(problem.visits());
        rota.stops().stream().collect(Collectors.groupingBy(Rota.Stop::visit)).forEach((index, stops) -> {
            List<Integer> crew =
                    stops.stream().map(Rota.Stop::caregiver).distinct().sorted().toList();
            VisitBuilder visit = problem.visit(index)
                    .edit()
                    .staff(crew.size())
                    .pinned(crew)
                    .group(Visit.NO_GROUP)
                    .choice(null)
                    .maxCaregivers(Horizon.NEVER)
                    .required(true);
            stops.stream()
                    .mapToInt(Rota.Stop::start)
                    .filter(start -> start != Rota.UNTIMED)
                    .min()
                    .ifPresent(start -> visit.starts(Window.at(start)));
            visits.set(index, visit.build());
        });
        // What the rota does not serve must not take anyone's time.
        visits.replaceAll(visit -> visit.pinned().isEmpty() || !visit.required()
                ? visit.edit().only(List.of()).build()
                : visit);
        return problem.with(visits, problem.caregivers());
    }

    private int[] choose() {
        int[] served = IntStream.range(0, state.visits.count)
                .filter(crews::serves)
                .boxed()
                .sorted(Comparator.comparingInt(visit -> state.visits.latest[visit]))
                .mapToInt(visit -> visit)
                .toArray();
        Insertion insertion = new Insertion(kit);
        for (int visit : served) {
            insertion.serveAnywhere(visit);
            state.commit();
        }
        int moves = Math.min(MOST_MOVES, Math.max(20_000, MOVES_PER_VISIT * served.length));
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.stream(served)
                    .filter(visit -> !state.routes.serves(visit))
                    .forEach(visit -> reshuffle(visit, insertion));
            Arrays.stream(served).filter(visit -> !state.routes.serves(visit)).forEach(this::backtrack);
            improve(served, moves / ROUNDS, kit.priceOfSlip() * 0.03 * (ROUNDS - 1 - round));
        }
        return IntStream.range(0, state.visits.count)
                .map(visit ->
                        state.routes.serves(visit) ? state.routes.start(visit) : state.visitMeter.wishedStart(visit, 0))
                .toArray();
    }

    private void backtrack(int visit) {
        Move move = new Backtrack(kit);
        for (int tries = 0; tries < MOST_TRIES && backtracksLeft-- > 0 && !state.routes.serves(visit); tries++) {
            if (!move.attempt(visit, state.score())) {
                state.undo(0);
            }
            state.commit();
        }
    }

    /** Times anew the days around a visit that found no place. Another may take its turn at being left out. */
    private void reshuffle(int visit, Insertion insertion) {
        int leftOut = visit;
        for (int tries = 0; tries < MOST_TRIES && insertionsLeft > 0 && !state.routes.serves(leftOut); tries++) {
            int[] fellows = fellowsOf(leftOut, kit.dice.between(1, 3));
            Arrays.stream(fellows).forEach(state.routes::leaveOut);
            state.settle();
            int[] failed = Arrays.stream(fellows)
                    .filter(fellow -> !insertion.serveAnywhere(fellow))
                    .limit(2)
                    .toArray();
            insertionsLeft -= fellows.length;
            if (failed.length > 1 || !state.isValid()) {
                state.undo(0);
            } else if (failed.length == 1) {
                leftOut = failed[0];
            }
            state.commit();
        }
    }

    /** Some of the visits so many shared routes away, each at a random start of its window, in order of those. */
    private int[] fellowsOf(int visit, int steps) {
        IndexSet fellows = new IndexSet(state.visits.count);
        fellows.add(visit);
        for (int step = 0, done = 0; step < steps && fellows.size() < MOST_FELLOWS; step++) {
            for (int known = fellows.size(); done < known; done++) {
                for (int caregiver : crews.crew(fellows.get(done))) {
                    int route = state.shifts.routeFor(fellows.get(done), caregiver);
                    for (int seat = state.routes.first(route); seat != Routes.NONE; seat = state.routes.next(seat)) {
                        fellows.add(state.routes.visit(seat));
                    }
                }
            }
        }
        double share = kit.dice.fraction();
        return IntStream.range(0, fellows.size())
                .map(fellows::get)
                .filter(fellow -> fellow == visit || kit.dice.fraction() < share)
                .mapToLong(fellow ->
                        (long) kit.dice.between(state.visits.earliest[fellow], state.visits.latest[fellow]) << 32
                                | fellow)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private void improve(int[] served, int moves, double heat) {
        Move retime = new Retime(kit);
        Move reorder = new Reorder(kit);
        for (int i = 0; i < moves; i++) {
            int visit = kit.dice.pick(served);
            Move move = kit.dice.below(3) == 0 ? reorder : retime;
            if (state.routes.serves(visit)
                    && !move.attempt(visit, state.score() + Acceptance.allowance(heat, kit.dice))) {
                state.undo(0);
            }
            state.commit();
        }
    }
}
