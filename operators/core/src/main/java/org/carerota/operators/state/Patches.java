package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Passes moves between the states of a team, which have one problem and one plan. */
@API(status = INTERNAL)
public final class Patches {
    private final State state;
    private final IndexSet touched;

    public Patches(State state) {
        this.state = state;
        touched = new IndexSet(state.accounts.count);
    }

    /** The edits since the last commit. The state is settled. */
    public Patch ofUncommitted() {
        touched.clear();
        for (int i = 0; i < state.uncommittedCaregivers.size(); i++) {
            touched.add(state.accounts.caregivers + state.uncommittedCaregivers.get(i));
        }
        for (int i = 0; i < state.uncommitted.size(); i++) {
            touch(state.uncommitted.get(i));
        }
        int[] accounts = new int[touched.size()];
        Arrays.setAll(accounts, touched::get);
        return new Patch(state.trail.writes(), accounts);
    }

    /** Whether a patch has a bearing on anything that the last one from here has. */
    public boolean conflictsWith(Patch other) {
        for (int account : other.accounts()) {
            if (touched.contains(account)) {
                return true;
            }
        }
        return false;
    }

    /** For good, and with it the state's own edits, with which it must not conflict. */
    public void takeUp(Patch patch) {
        state.trail.copy(patch.writes());
        state.charges.restore();
        // The plan's totals, such as its highest tardiness, need not add up.
        state.settle();
        state.commit();
    }

    /** Its whole crew counts, since a caregiver's day depends on who else is on their double-ups. */
    private void touch(int visit) {
        touched.add(visit);
        for (int seat = state.visits.firstSeat[visit]; seat < state.visits.firstSeat[visit + 1]; seat++) {
            if (state.routes.route(seat) != Routes.NONE) {
                touched.add(state.accounts.caregivers + state.routes.caregiver(seat));
            }
        }
        for (int tie = 0; tie < state.visits.ties[visit].length; tie += 3) {
            touched.add(state.visits.ties[visit][tie]);
        }
        for (int set : state.sets.ofVisit[visit]) {
            touched.add(state.accounts.sets + set);
        }
    }
}
