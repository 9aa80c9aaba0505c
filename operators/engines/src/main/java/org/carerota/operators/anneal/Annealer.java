package org.carerota.operators.anneal;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.internal.team.Team;
import org.carerota.operators.internal.team.TeamStrategy;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;
import org.carerota.operators.start.Construction;
import org.carerota.operators.state.IdleStates;
import org.carerota.operators.state.State;
import org.jspecify.annotations.Nullable;

/** The tuned search for any problem: simulated annealing over valid plans, with starts as variables. */
public final class Annealer implements Strategy, TeamStrategy {
    /** A whole problem this small is annealed from hot to cold in every batch, since one batch is plenty. */
    private static final int TINY = 30;

    /** The share of a batch for offering each visit that is left out to everyone, before any move. */
    private static final double SHARE_FOR_CONSTRUCTION = 0.3;

    private final Heat heat;
    private final double heatWithoutContinuity;
    private final Loyalty loyalty;
    private final Repertoire repertoire;

    public Annealer(Settings settings) {
        heat = Heat.from(settings);
        heatWithoutContinuity = settings.number("anneal.without_continuity", 1e-3, 1e3);
        loyalty = Loyalty.from(settings);
        repertoire = new Repertoire(settings);
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        return anneal(problem, start, budget, dice, null);
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice, Team team) {
        return anneal(problem, start, budget, dice, team);
    }

    private Plan anneal(Problem problem, Plan start, Budget budget, Dice dice, @Nullable Team team) {
        boolean tiny = problem.visits().size() <= TINY && problem.surroundings().paid().length == 0;
        boolean drifts = budget.allowsDrift() && !tiny;
        State state = IdleStates.take(problem, start, loyalty.at(drifts ? budget.begin() : 1));
        if (!state.isValid()
                || problem.visits().isEmpty()
                || problem.caregivers().isEmpty()) {
            return start;
        }
        Toolkit kit = new Toolkit(state, dice);
        new Construction(kit).serveAll(budget, SHARE_FOR_CONSTRUCTION);
        Team.Member member = team == null || tiny ? null : team.join(state, start);
        double scale = Heat.scaleOf(kit) * (state.meetings.price() > 0 ? 1 : heatWithoutContinuity);
        Walker walker = new Walker(kit, repertoire, member);
        Plan best = state.plan();
        long bestScore = state.score();
        while (!budget.isSpent()) {
            budget.count(walker.round(scale * heat.at(tiny ? budget.spent() : budget.progress())));
            if (!drifts && state.score() < bestScore) {
                state.copyInto(best);
                bestScore = state.score();
            }
        }
        Plan found = drifts ? state.plan() : best;
        IdleStates.giveBack(state);
        return found;
    }
}
