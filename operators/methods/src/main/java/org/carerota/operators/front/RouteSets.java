package org.carerota.operators.front;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;

/** One plan for each different set of routes, dominated or not: another schedule may yet bring it to the front. */
final class RouteSets {
    private final int capacity;
    private final Dice dice;
    private final List<Long> signatures = new ArrayList<>();
    private final Map<Long, Candidate> bySignature = new HashMap<>();

    RouteSets(int capacity, Dice dice) {
        this.capacity = capacity;
        this.dice = dice;
    }

    /** A new schedule for known routes replaces the old one, unless that is as good on both sides. */
    void add(Routes routes, Candidate candidate) {
        long signature = signature(routes, candidate.plan().caregivers().length);
        Candidate known = bySignature.get(signature);
        if (known == null && signatures.size() == capacity) {
            bySignature.remove(signatures.set(dice.below(capacity), signature));
        } else if (known == null) {
            signatures.add(signature);
        }
        if (known == null || !known.point().covers(candidate.point())) {
            bySignature.put(signature, candidate);
        }
    }

    boolean isEmpty() {
        return signatures.isEmpty();
    }

    Plan any() {
        return Objects.requireNonNull(bySignature.get(signatures.get(dice.below(signatures.size()))))
                .plan();
    }

    private static long signature(Routes routes, int seats) {
        long hash = 0;
        for (int seat = 0; seat < seats; seat++) {
            int next = routes.route(seat) == Routes.NONE ? Routes.NONE : routes.next(seat);
            hash = (hash * 1_000_003 + routes.route(seat)) * 1_000_003 + next;
        }
        return hash;
    }
}
