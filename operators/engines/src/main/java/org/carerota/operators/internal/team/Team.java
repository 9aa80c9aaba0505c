package org.carerota.operators.internal.team;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.operators.state.Patch;
import org.carerota.operators.state.Patches;
import org.carerota.operators.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Threads that anneal one plan together. Nearly all moves are refused, so each thread tries its own on its own state.
 * The few that are accepted go into a log as {@link Patch}es, which the others copy. What they find depends on who was
 * quicker, so a run that must repeat has no teams.
 */
public final class Team {
    /** The log is kept only as far back as the last snapshot, which is taken after so many moves. */
    private static final int MOVES_BETWEEN_SNAPSHOTS = 8192;

    private static final class Entry {
        final @Nullable Patch patch;
        final AtomicReference<@Nullable Entry> next = new AtomicReference<>();
        long number;

        Entry(@Nullable Patch patch) {
            this.patch = patch;
        }
    }

    /** The plan as it was after an entry: where someone who joins late sets out. Null for the start. */
    private record Snapshot(@Nullable Plan plan, Entry entry) {}

    private final AtomicInteger members = new AtomicInteger();
    private final LongAdder shared = new LongAdder();
    private final LongAdder conflicts = new LongAdder();
    private volatile Snapshot snapshot = new Snapshot(null, new Entry(null));

    /** All members come from one start. What a state has made of it by itself is offered to the team as one move. */
    public Member join(State state, Plan start) {
        members.incrementAndGet();
        Snapshot from = snapshot;
        Member member = new Member(state, from.entry());
        Change own = Change.between(start, state.plan());
        if (own.visits().length > 0 || from.plan() != null) {
            state.load(Objects.requireNonNullElse(from.plan(), start));
            if (member.remake(own, 0)) {
                member.commit(0);
            }
        }
        return member;
    }

    /** How many have joined. */
    public int members() {
        return members.get();
    }

    /** How many moves have gone into the log. */
    public long shared() {
        return shared.sum();
    }

    /** How often a move had to be priced again, since a quicker one had changed its caregivers or clients. */
    public long conflicts() {
        return conflicts.sum();
    }

    /** One thread's place in the log. */
    public final class Member {
        private final State state;
        private final Patches patches;
        private Entry seen;

        private Member(State state, Entry seen) {
            this.state = state;
            this.seen = seen;
            patches = new Patches(state);
        }

        /** Takes up what the others have done. The state has no edits of its own. */
        public void catchUp() {
            for (Entry next = seen.next.get(); next != null; next = seen.next.get()) {
                takeUp(next);
            }
        }

        /**
         * Keeps the state's edits for all. If they conflict with a quicker move, they are made again after it, and dropped
         * unless they then still keep the rules and add no more than an allowance.
         */
        public void commit(long allowance) {
            while (!publish()) {
                conflicts.increment();
                Change change = state.uncommitted();
                state.undo(0);
                state.commit();
                if (!remake(change, allowance)) {
                    return;
                }
            }
            state.commit();
        }

        private boolean remake(Change change, long allowance) {
            catchUp();
            long before = state.score();
            state.apply(change);
            if (state.settle() && state.score() <= before + allowance) {
                return true;
            }
            state.undo(0);
            state.commit();
            return false;
        }

        /** False for a conflict. */
        private boolean publish() {
            Entry own = new Entry(patches.ofUncommitted());
            Entry last = seen;
            do {
                for (Entry next = last.next.get(); next != null; next = last.next.get()) {
                    if (patches.conflictsWith(Objects.requireNonNull(next.patch))) {
                        return false;
                    }
                    last = next;
                }
                own.number = last.number + 1;
            } while (!last.next.compareAndSet(null, own));
            while (seen.number < last.number) {
                takeUp(Objects.requireNonNull(seen.next.get()));
            }
            seen = own;
            shared.increment();
            if (own.number % MOVES_BETWEEN_SNAPSHOTS == 0) {
                snapshot = new Snapshot(state.plan(), own);
            }
            return true;
        }

        private void takeUp(Entry entry) {
            patches.takeUp(Objects.requireNonNull(entry.patch));
            seen = entry;
        }
    }
}
