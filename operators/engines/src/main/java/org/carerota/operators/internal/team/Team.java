package org.carerota.operators.internal.team;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.operators.state.State;

/**
 * Threads that anneal one plan together. Nearly all moves are refused, so each thread tries its own on its own copy of
 * the state, and only the few that are accepted go into a log, from which the others take them up. What they find
 * depends on who was quicker, so a run that must repeat has no teams.
 */
public final class Team {
    private Change[] log = new Change[1024];
    private volatile int size;
    private final AtomicInteger members = new AtomicInteger();

    /** All members come from one start. What a state has made of it by itself is offered to the team as one move. */
    public Member join(State state, Plan start) {
        members.incrementAndGet();
        Member member = new Member(state);
        Plan own = state.plan();
        if (!own.equals(start)) {
            state.load(start);
            state.apply(Change.between(start, own));
            state.settle();
            member.commit(0);
        }
        return member;
    }

    /** How many have joined. */
    public int members() {
        return members.get();
    }

    private synchronized Change entry(int index) {
        return log[index];
    }

    /** One thread's place in the log. */
    public final class Member {
        private final State state;
        private int seen;

        private Member(State state) {
            this.state = state;
        }

        /** Takes up what the others have done. The state has no edits of its own. */
        public void catchUp() {
            while (seen < size) {
                state.apply(entry(seen++));
                state.settle();
                state.commit();
            }
        }

        /**
         * Keeps the state's edits for all. If others have been quicker, the edits are made again after theirs, and
         * dropped unless they then still keep the rules and add no more than an allowance.
         */
        public void commit(long allowance) {
            Change change = state.uncommitted();
            while (change.visits().length > 0 && !append(change)) {
                state.undo(0);
                catchUp();
                long before = state.score();
                state.apply(change);
                if (!state.settle() || state.score() > before + allowance) {
                    state.undo(0);
                    break;
                }
            }
            state.commit();
        }

        private boolean append(Change change) {
            synchronized (Team.this) {
                if (seen < size) {
                    return false;
                }
                log = seen == log.length ? Arrays.copyOf(log, 2 * seen) : log;
                log[seen++] = change;
                size = seen;
                return true;
            }
        }
    }
}
