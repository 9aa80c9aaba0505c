package org.carerota.operators.improve;

import java.util.Arrays;
import org.carerota.model.plan.Plan;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Counts the rows in which a state differs from the baseline, and puts a price on each. */
final class ChangedRows {
    final State state;
    final Baseline baseline;

    /** Of one changed row, on top of whatever the state's own score asks for it. */
    long price;

    private final Routes routes;
    private final int oldFaults;
    private final int[] committed;
    private int total;

    ChangedRows(State state, Baseline baseline) {
        this.state = state;
        this.baseline = baseline;
        routes = state.routes;
        oldFaults = state.faults();
        committed = new int[state.visits.count];
        recount();
    }

    /** Takes up another plan that breaks the same rules. */
    void load(Plan plan) {
        state.load(plan);
        recount();
    }

    /** In the settled state. */
    int count() {
        int rows = total;
        for (int visit : state.uncommitted().visits()) {
            rows += of(visit) - committed[visit];
        }
        return rows;
    }

    int of(int visit) {
        int rows = 0;
        for (int seat = state.visits.firstSeat[visit]; seat < state.visits.firstSeat[visit + 1]; seat++) {
            rows += baseline.has(visit, routes.caregiver(seat), routes.start(visit)) ? 0 : 1;
        }
        return rows;
    }

    /** What the search lowers. */
    long score() {
        return state.score() + (price == 0 ? 0 : price * count());
    }

    long priceOf(int visit, int caregiver, int start) {
        return baseline.has(visit, caregiver, start) ? 0 : price;
    }

    /** Whether no rule is broken, but for those that were broken at first, by visits that have not changed. */
    boolean isSound() {
        return state.faults() == oldFaults
                && (oldFaults == 0
                        || Arrays.stream(state.uncommitted().visits())
                                .noneMatch(visit -> of(visit) > 0 && state.isAtFault(visit)));
    }

    void commit() {
        for (int visit : state.uncommitted().visits()) {
            total += of(visit) - committed[visit];
            committed[visit] = of(visit);
        }
        state.commit();
    }

    private void recount() {
        Arrays.setAll(committed, this::of);
        total = Arrays.stream(committed).sum();
    }
}
