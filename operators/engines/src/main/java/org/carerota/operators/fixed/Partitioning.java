package org.carerota.operators.fixed;

import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * One batch of set partitioning. It gathers good loads, first from a short annealing and then by column generation, and
 * picks a load for every caregiver so that each bundle is in one. So it changes all loads at once, where annealing has
 * to find a way there by trades between two.
 */
final class Partitioning {
    /** The shares of the batch that go into gathering. The rest is for picking. */
    private static final double ANNEALING_SHARE = 0.08;

    private static final double PRICING_SHARE = 0.6;

    /** The part of what is left that one rounding may take, so that its plan can still be mended. */
    private static final double ROUNDING_SHARE = 0.85;

    /** With less of the batch left than this, a rounding would be too hasty to win. */
    private static final double SCRAP = 0.04;

    /** The points of an annealing run at which gathering and mending begin. */
    private static final double WARM = 0.2;

    private static final double COLD = Cooling.QUENCH_FROM;

    private static final int MENDING_MOVES_PER_BUNDLE = 150;

    private final Roster roster;
    private final Annealing annealing;
    private final Greedy greedy;
    private final NearBundles neighbours;
    private final LoadPool pool;
    private final BestRoster best;
    private final Dice dice;

    Partitioning(Roster roster, NearBundles neighbours, Cooling cooling, double minutePrice, Dice dice) {
        this.roster = roster;
        this.neighbours = neighbours;
        this.dice = dice;
        annealing = new Annealing(roster, neighbours, cooling, dice);
        greedy = new Greedy(roster, minutePrice);
        pool = new LoadPool(roster, cooling.fullPenalty(), minutePrice);
        best = new BestRoster(roster);
    }

    /** Pricing needs a table of clashes, and loads that any caregiver of a kind may have. */
    static boolean canSearch(Roster roster) {
        return roster.bundles.count() > 0
                && roster.caregivers() > 0
                && roster.fit.isOpenToAll()
                && IntStream.range(0, roster.caregivers())
                        .allMatch(caregiver -> roster.clashes(caregiver).hasTable());
    }

    /** Returns the best plan that it saw. */
    Plan run(Budget budget) {
        gatherByAnnealing(budget.part(ANNEALING_SHARE));
        new ColumnGeneration(roster, pool, dice).run(budget.part(PRICING_SHARE));
        while (!budget.isSpent() && budget.spent() < 1 - SCRAP) {
            int[] columns = pool.relaxation.round(budget.part(ROUNDING_SHARE * (1 - budget.spent())), dice);
            roster.deal(pool.owners(columns));
            mend(budget);
        }
        return best.plan();
    }

    private void gatherByAnnealing(Budget budget) {
        pool.addRoster();
        while (!budget.isSpent()) {
            double progress = WARM + (1 - WARM) * budget.spent();
            budget.count(annealing.step(progress, progress >= Cooling.STRICT_FROM));
            pool.addUnbroken();
        }
        best.look();
    }

    /** A rounding leaves a few bundles out, or takes them twice. */
    private void mend(Budget budget) {
        greedy.complete(neighbours, budget, dice);
        best.look();
        Budget own = Budget.ofWork((long) MENDING_MOVES_PER_BUNDLE * roster.bundles.count());
        while (!own.isSpent() && !budget.isSpent()) {
            int moves = annealing.step(COLD + (1 - COLD) * own.spent(), true);
            own.count(moves);
            budget.count(moves);
            best.look();
        }
    }
}
