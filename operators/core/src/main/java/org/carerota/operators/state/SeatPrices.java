package org.carerota.operators.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Problem;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Rulebook;

/** Who may serve a visit, and what it costs that it is them. Visits that ask the same of a caregiver share a row. */
public final class SeatPrices {
    private final Problem problem;
    private final Rulebook rules;

    /** By visit and caregiver: a place among the prices, or 0 if that is not known. Bytes, to stay in cache. */
    private final byte[][] rows;

    private final long[] prices = new long[256];
    private int known = 1;

    SeatPrices(Problem problem, Rulebook rules) {
        this.problem = problem;
        this.rules = rules;
        List<Rule.OfSeat> ofSeats = rules.of(Rule.OfSeat.class).toList();
        Map<List<Object>, byte[]> shared = new HashMap<>();
        rows = problem.visits().stream()
                .map(visit -> shared.computeIfAbsent(
                        ofSeats.stream().map(rule -> rule.demand(visit)).toList(),
                        key -> new byte[problem.caregivers().size()]))
                .toArray(byte[][]::new);
    }

    /** {@link State#BROKEN} if the caregiver may not serve the visit. */
    public long of(int visit, int caregiver) {
        byte place = rows[visit][caregiver];
        return place != 0 ? prices[Byte.toUnsignedInt(place)] : ask(visit, caregiver);
    }

    public boolean allows(int visit, int caregiver) {
        return of(visit, caregiver) != State.BROKEN;
    }

    private long ask(int visit, int caregiver) {
        long price = rules.priceOfSeat(problem.visit(visit), caregiver);
        int place = 1;
        while (place < known && prices[place] != price) {
            place++;
        }
        if (place < prices.length) {
            prices[place] = price;
            known = Math.max(known, place + 1);
            rows[visit][caregiver] = (byte) place;
        }
        return price;
    }
}
