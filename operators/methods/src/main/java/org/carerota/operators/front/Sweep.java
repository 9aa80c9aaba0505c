package org.carerota.operators.front;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;

/**
 * The default: each batch runs the tuned search under other weights, which aim at an end of the front or at one of its
 * gaps. Weights reach only the front's convex hull, so the batch ends with a little of {@link Bialns}.
 */
final class Sweep implements FrontStrategy {
    private static final double TUNED_SHARE = 0.92;

    /** Rates of exchange are read from so few plans that one lucky plan does not distort them. */
    private static final int LANDMARKS = 8;

    /** Of so many turns, one goes to each end. */
    private static final int CYCLE = 5;

    private final Settings settings;
    private final Bialns bialns;
    private final double firstReheat;
    private final double lastReheat;
    private final double reach;
    private final double precedence;

    Sweep(Settings settings) {
        this.settings = settings;
        bialns = new Bialns(settings);
        firstReheat = settings.number("front.reheat.first", 0, 1);
        lastReheat = settings.number("front.reheat.last", 0, 1);
        reach = settings.number("front.reach", 1, 1e6);
        precedence = Leanings.precedence(settings);
    }

    @Override
    public void extend(Archive archive, long turn, Budget budget, Dice dice) {
        double weight = Math.max(1 / precedence, Math.min(precedence, welfareWeight(archive, turn, dice)));
        Problem leaning = archive.tradeoff().leaning(weight);
        double reheat = firstReheat + (lastReheat - firstReheat) * budget.begin();
        Plan start = archive.bestAt(weight).plan();
        archive.offer(Strategies.named(Strategies.tunedFor(leaning), settings)
                .improve(leaning, start, budget.part(TUNED_SHARE).spanning(reheat, 1), dice));
        bialns.extend(archive, turn, budget.part(1), dice);
    }

    private double welfareWeight(Archive archive, long turn, Dice dice) {
        if (archive.size() == 1) {
            // Nothing has been traded yet, so the weights grow bolder from turn to turn.
            return StrictMath.pow(reach, (turn % 2 == 0 ? -1 : 1) * (1 + (double) turn / CYCLE));
        }
        if (turn % CYCLE < 2) {
            double mean = rate(archive.cheapest(), archive.kindest());
            return turn % CYCLE == 0 ? mean / reach : mean * reach;
        }
        List<Candidate> marks = archive.spread(LANDMARKS);
        double[] gaps = IntStream.range(1, marks.size())
                .mapToDouble(i ->
                        archive.distance(marks.get(i - 1).point(), marks.get(i).point()))
                .map(gap -> gap * gap)
                .toArray();
        int gap = Selections.spin(gaps, dice);
        return rate(marks.get(gap), marks.get(gap + 1)) * StrictMath.pow(2, dice.fraction() - 0.5);
    }

    /** The weight of welfare at which two plans are equally good. */
    private static double rate(Candidate cheaper, Candidate kinder) {
        return (double) (kinder.point().cost() - cheaper.point().cost())
                / (cheaper.point().welfare() - kinder.point().welfare());
    }
}
