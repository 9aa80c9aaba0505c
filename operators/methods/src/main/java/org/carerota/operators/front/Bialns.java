package org.carerota.operators.front;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.settings.Settings;
import org.carerota.operators.alns.AdaptiveWalk;
import org.carerota.operators.alns.AlnsSettings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/**
 * BIALNS, the multi-directional search of Méndez-Fernández, Lorenzo-Freire and González-Rueda (2024). It finds the two
 * ends of the front, then plans with other routes, and then other schedules for those routes.
 */
public final class Bialns implements FrontStrategy {
    /** Weighing a plan of so many visits is about one evaluation. */
    private static final int VISITS_PER_EVALUATION = 20;

    /** With so few visits, a plan that no greedy insertion makes is still likely enough to be on the front. */
    private static final int FEW_VISITS = 20;

    private static final int SHAKES = 50;
    private static final int MOST_SHAKEN = 3;

    private final AlnsSettings alns;
    private final double precedence;
    private final int endSteps;
    private final double endShare;
    private final int routeCount;
    private final int routeSteps;
    private final double routeShare;
    private final int shiftCount;

    public Bialns(Settings settings) {
        alns = AlnsSettings.from(settings);
        precedence = Leanings.precedence(settings);
        endSteps = settings.whole("bialns.ends.steps");
        endShare = settings.number("bialns.ends.share", 0, 1);
        routeCount = settings.whole("bialns.routes.count");
        routeSteps = settings.whole("bialns.routes.steps");
        routeShare = settings.number("bialns.routes.share", 0, 1);
        shiftCount = settings.whole("bialns.shifts.count");
    }

    @Override
    public void extend(Archive archive, long turn, Budget budget, Dice dice) {
        if (budget.isSpent()) {
            return;
        }
        Run run = new Run(archive, budget, dice);
        while (!budget.isSpent()) {
            double left = 1 - budget.spent();
            run.findEnds(endShare * left);
            run.findRoutes(budget.part(routeShare * left));
            run.findSchedules();
        }
    }

    private record Direction(Draft draft, AdaptiveWalk walk, Supplier<Candidate> end) {}

    private final class Run {
        private final Archive archive;
        private final Budget budget;
        private final Dice dice;
        private final List<Direction> directions;
        private final RouteSets routeSets;
        private final Draft shifted;
        private final ScheduleShifts shifts;

        Run(Archive archive, Budget budget, Dice dice) {
            this.archive = archive;
            this.budget = budget;
            this.dice = dice;
            Leanings leanings = Leanings.of(archive, precedence, budget, dice);
            directions = List.of(
                    direction(leanings.welfareFirst(), archive::kindest),
                    direction(leanings.costFirst(), archive::cheapest));
            routeSets = new RouteSets(archive.capacity(), dice);
            shifted = leanings.costFirst();
            shifts = new ScheduleShifts(shifted.state, budget, dice);
        }

        void findEnds(double share) {
            for (Direction direction : directions) {
                Budget part = budget.part(share / directions.size()).spanning(budget.begin(), 1);
                walk(direction, direction.end().get().plan(), endSteps, part);
            }
        }

        void findRoutes(Budget part) {
            for (int i = 0; i < routeCount && !part.isSpent(); i++) {
                Plan chosen = anyPlan();
                directions.forEach(direction -> walk(direction, chosen, routeSteps, part));
                if (shifted.state.visits.count <= FEW_VISITS) {
                    shake(chosen);
                }
            }
        }

        void findSchedules() {
            for (int i = 0; i < shiftCount && !budget.isSpent(); i++) {
                shifted.load(anyPlan());
                shifts.shiftAny(() -> note(shifted));
            }
        }

        /** Draws the crews and starts of a few visits anew, or leaves them out. Most tries break a rule. */
        private void shake(Plan plan) {
            shifted.load(plan);
            State state = shifted.state;
            for (int tries = 0; tries < SHAKES; tries++) {
                budget.count(1);
                IntStream.range(0, dice.between(1, MOST_SHAKEN)).forEach(i -> redraw(dice.below(state.visits.count)));
                if (state.settle()) {
                    note(shifted);
                }
                state.undo(0);
            }
        }

        private void redraw(int visit) {
            Routes routes = shifted.state.routes;
            VisitTable visits = shifted.state.visits;
            int latest = Math.min(
                    visits.latest[visit],
                    visits.earliest[visit] + shifted.problem.horizon().midnight(1));
            routes.leaveOut(visit);
            routes.setStart(visit, dice.between(visits.earliest[visit], latest));
            if (dice.below(shifted.caregivers() + 1) > 0) {
                IntStream.range(visits.firstSeat[visit], visits.firstSeat[visit + 1])
                        .forEach(seat -> routes.fill(seat, dice.below(shifted.caregivers())));
            }
        }

        private Direction direction(Draft draft, Supplier<Candidate> end) {
            return new Direction(draft, new AdaptiveWalk(draft, alns, dice), end);
        }

        private void walk(Direction direction, Plan from, int steps, Budget part) {
            direction.draft().load(from);
            direction.walk().run(steps, part, () -> note(direction.draft()));
        }

        private Plan anyPlan() {
            return routeSets.isEmpty() || dice.flip() ? archive.any(dice).plan() : routeSets.any();
        }

        private void note(Draft draft) {
            budget.count(1 + draft.state.visits.count / VISITS_PER_EVALUATION);
            archive.offer(draft.state.plan())
                    .filter(found ->
                            found.point().breach() == archive.cheapest().point().breach())
                    .ifPresent(found -> routeSets.add(draft.state.routes, found));
        }
    }
}
