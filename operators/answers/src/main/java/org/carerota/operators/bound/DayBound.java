package org.carerota.operators.bound;

import java.util.List;
import java.util.Optional;
import org.carerota.operators.bound.DayChains.Stringing;
import org.carerota.operators.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A bound on what one day costs beyond its care. The limit on the number of chains is relaxed into a toll on each (Lagrange): any toll
 * gives a bound, and this looks for the best one, a step at a time.
 */
final class DayBound {
    /** The toll settles in about six steps. It grows by half in each where staff are too few. */
    private static final int MOST_STEPS = 30;

    private final DayChains chains;
    private final int staff;
    private final long chainPrice;
    private long bound;
    private long toll;
    private boolean finished;
    private @Nullable Stringing tooMany;
    private @Nullable Stringing fewEnough;

    /**
     * @param staff the most chains that the day can have
     * @param chainPrice what each chain adds to the cost
     * @param least a bound that needs no chains
     * @param toll the first to try
     */
    DayBound(DayLinks links, int staff, long chainPrice, long least, long toll) {
        this.staff = staff;
        this.chainPrice = chainPrice;
        chains = new DayChains(links);
        bound = least;
        this.toll = chainPrice + Math.max(1, toll);
    }

    /** Tightens all in turn, so that each has a fair bound when the budget is spent, and adds them up. */
    static long sum(List<DayBound> days, Budget budget) {
        for (int step = 0; step < MOST_STEPS; step++) {
            days.stream().filter(day -> !day.finished).forEach(day -> day.tighten(budget));
        }
        return days.stream().mapToLong(day -> day.bound).sum();
    }

    long toll() {
        return toll;
    }

    private void tighten(Budget budget) {
        Optional<Stringing> found = chains.cheapest(toll, budget);
        if (found.isEmpty()) {
            finished = true;
            return;
        }
        Stringing stringing = found.get();
        bound = Math.max(bound, stringing.cost() + toll * (stringing.chains() - staff) + chainPrice * staff);
        if (stringing.chains() > staff) {
            tooMany = stringing;
        } else {
            fewEnough = stringing;
        }
        long next = nextToll();
        finished = next == toll || stringing.chains() == staff;
        toll = finished ? toll : next;
    }

    /** The bound is concave in the toll: its peak is sought where the tangents from both sides cross. */
    private long nextToll() {
        if (tooMany == null) {
            return chainPrice;
        }
        if (fewEnough == null) {
            return toll + toll / 2 + 1;
        }
        return Math.max(chainPrice, (fewEnough.cost() - tooMany.cost()) / (tooMany.chains() - fewEnough.chains()));
    }
}
