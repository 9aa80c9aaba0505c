package org.carerota.operators.bound;

import java.util.List;
import org.carerota.model.problem.Visit;

/** Links between fixed starts, where a lack of time to travel has a price. */
final class FixedLinks implements DayLinks {
    private final LeastPrices prices;
    private final QuickestLegs legs;
    private final int[] starts;
    private final int[] ends;
    private final int[] places;

    /** @param visits in the order in which a caregiver would make them */
    FixedLinks(List<Visit> visits, LeastPrices prices, QuickestLegs legs) {
        this.prices = prices;
        this.legs = legs;
        starts = visits.stream().mapToInt(visit -> visit.starts().from()).toArray();
        ends = visits.stream()
                .mapToInt(visit -> visit.starts().from() + visit.duration())
                .toArray();
        places = visits.stream().mapToInt(Visit::place).toArray();
    }

    @Override
    public int count() {
        return starts.length;
    }

    @Override
    public int firstSuccessor(int seat) {
        return seat + 1;
    }

    @Override
    public boolean isTooLate(int seat, int next, long toll) {
        return prices.tick() * (starts[next] - ends[seat]) >= toll;
    }

    @Override
    public long price(int seat, int next, long toll) {
        int gap = starts[next] - ends[seat];
        return prices.link(gap, 0) < toll ? prices.link(gap, legs.between(places[seat], places[next])) : NO_LINK;
    }
}
