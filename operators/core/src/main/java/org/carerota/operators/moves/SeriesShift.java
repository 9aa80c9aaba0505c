package org.carerota.operators.moves;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.VisitTable;

/** The visits that should start at one time of day move together: all by as much, or all to one start. */
@API(status = INTERNAL)
public final class SeriesShift implements Move {
    private static final double CHANCE_OF_ALIGNING = 0.5;

    private final Toolkit kit;
    private final Routes routes;
    private final Advice advice;
    private final int[] targets;

    public SeriesShift(Toolkit kit) {
        this.kit = kit;
        routes = kit.state.routes;
        advice = kit.state.rules.advice;
        targets = new int[kit.state.visits.count];
    }

    @Override
    public boolean attempt(int visit, long limit) {
        int[] series = advice.fellows(visit);
        Dice dice = kit.dice;
        boolean aligns = dice.chance(CHANCE_OF_ALIGNING);
        int reach = 1 + dice.below(1 + dice.below(kit.neighbours.usualLength));
        int shift = aligns && dice.flip() ? 0 : (dice.flip() ? 1 : -1) * advice.up(reach);
        VisitTable visits = kit.state.visits;
        int day = kit.state.problem.horizon().midnight(1);
        if (!kit.state.problem.visit(visit).starts().contains(routes.start(visit) + shift)) {
            return false;
        }
        for (int i = 0; i < series.length; i++) {
            targets[i] = shift
                    + (aligns
                            ? routes.start(visit) + (visits.day[series[i]] - visits.day[visit]) * day
                            : routes.start(series[i]));
        }
        for (int i = 0; i < series.length; i++) {
            if (routes.serves(series[i]) && !kit.pushes.moveTo(series[i], targets[i]) && !aligns) {
                return false;
            }
        }
        return kit.state.editedRoutes().size() > 0 && kit.finisher.finish(limit);
    }
}
