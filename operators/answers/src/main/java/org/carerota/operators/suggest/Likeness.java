package org.carerota.operators.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.state.State;

/**
 * Keeps a client's options really different. A seat is <i>like</i> an earlier option if its caregiver is one of that
 * option's, and it starts at about the same time. At most half of the seats may be like any, so that no option
 * is a mere mix of the others.
 */
public final class Likeness {
    private static final int ANOTHER_TIME_MINUTES = 30;

    private record Earlier(Plan plan, BitSet caregivers) {}

    private final int[] open;
    private final int anotherTime;
    private final long pricePerSeat;
    private final List<Earlier> earlier = new ArrayList<>();
    private final BitSet caregivers = new BitSet();

    public Likeness(Problem problem, int[] open) {
        this.open = open;
        anotherTime = problem.horizon().ticks(ANOTHER_TIME_MINUTES);
        // Dear, and yet no reason to leave a visit out.
        pricePerSeat = Arrays.stream(open)
                .mapToObj(problem::visit)
                .mapToLong(visit -> 1 + problem.priceOfAbsence(visit) / (4L * visit.staff()))
                .min()
                .orElse(1);
    }

    public void avoid(Plan option) {
        BitSet own = new BitSet();
        Arrays.stream(open).flatMap(visit -> Arrays.stream(option.crew(visit))).forEach(own::set);
        earlier.add(new Earlier(option, own));
        caregivers.or(own);
    }

    /** Those of all earlier options. */
    IntStream caregivers() {
        return caregivers.stream();
    }

    /** 0 for a plan that differs enough. */
    long price(State state) {
        int seats = 0;
        int alike = 0;
        for (int visit : open) {
            for (int seat = state.visits.firstSeat[visit];
                    state.routes.serves(visit) && seat < state.visits.firstSeat[visit + 1];
                    seat++) {
                seats++;
                alike += isLikeEarlier(visit, state.routes.caregiver(seat), state.routes.start(visit)) ? 1 : 0;
            }
        }
        return Math.max(0, alike - seats / 2) * pricePerSeat;
    }

    private boolean isLikeEarlier(int visit, int caregiver, int start) {
        for (Earlier option : earlier) {
            if (option.caregivers().get(caregiver)
                    && option.plan().serves(visit)
                    && Math.abs(option.plan().starts()[visit] - start) < anotherTime) {
                return true;
            }
        }
        return false;
    }
}
