package org.carerota.operators.start;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.model.plan.Plan;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.state.State;

/** Makes a state valid by leaving out as few of the visits at fault as it readily can. */
@API(status = INTERNAL)
public final class Mending {

    private Mending() {}

    public static void mend(Toolkit kit) {
        State state = kit.state;
        Plan given = state.plan();
        List<Integer> taken = new ArrayList<>();
        while (!state.isValid()) {
            List<Integer> atFault = IntStream.range(0, state.visits.count)
                    .filter(visit ->
                            state.routes.serves(visit) && (state.isAtFault(visit) || isTiedToFault(state, visit)))
                    .boxed()
                    .toList();
            if (atFault.isEmpty()) {
                throw new IllegalStateException("A rule is broken by no visit.");
            }
            atFault.forEach(state.routes::leaveOut);
            taken.addAll(atFault);
            state.settle();
        }
        taken.sort(Comparator.<Integer>comparingLong(visit -> -state.visitMeter.absencePrice(visit))
                .thenComparingInt(visit -> given.starts()[visit]));
        // All that can stay as they were go back first, so that one misplaced visit shifts no other.
        taken.forEach(visit -> putBack(kit, given, visit, false));
        taken.forEach(visit -> putBack(kit, given, visit, false));
        taken.forEach(visit -> putBack(kit, given, visit, true));
    }

    /** A visit that is left out is at fault if its companion is served. */
    private static boolean isTiedToFault(State state, int visit) {
        int[] ties = state.visits.ties[visit];
        return IntStream.range(0, ties.length / 3)
                .map(tie -> ties[3 * tie])
                .anyMatch(other -> !state.routes.serves(other) && state.isAtFault(other));
    }

    private static void putBack(Toolkit kit, Plan given, int visit, boolean mayPush) {
        State state = kit.state;
        if (state.routes.serves(visit)) {
            return;
        }
        state.commit();
        state.routes.setStart(visit, state.problem.visit(visit).starts().nearestTo(given.starts()[visit]));
        boolean fits = true;
        for (int seat = given.firstSeat()[visit]; seat < given.firstSeat()[visit + 1]; seat++) {
            state.routes.fill(seat, given.caregivers()[seat]);
            fits = fits && (!mayPush || kit.pushes.fit(seat));
        }
        if (!fits || !(mayPush ? kit.finisher.settle(0) : state.settle())) {
            state.undo(0);
        }
        state.commit();
    }
}
