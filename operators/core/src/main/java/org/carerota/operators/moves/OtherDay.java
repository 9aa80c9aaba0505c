package org.carerota.operators.moves;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.operators.state.State;

/** A visit gives way to another that may stand in for it. If that is too near the rest, they all change their days. */
@API(status = INTERNAL)
public final class OtherDay implements Move {
    private final Toolkit kit;
    private final State state;
    private final Insertion insertion;

    /** The visits that have alternatives. */
    private final int[] choosable;

    public OtherDay(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        insertion = new Insertion(kit);
        choosable = IntStream.range(0, state.visits.count)
                .filter(visit -> state.rules.advice.alternatives(visit).length > 1)
                .toArray();
    }

    /** So few visits have a choice that it draws its own. */
    @Override
    public boolean attempt(int any, long limit) {
        if (choosable.length == 0) {
            return false;
        }
        int wanted = kit.dice.pick(choosable);
        int[] all = state.rules.advice.alternatives(wanted).clone();
        if (state.routes.serves(wanted)) {
            return false;
        }
        kit.dice.shuffle(all, all.length);
        int leaving = kit.dice.chance(0.7) ? 1 : all.length;
        for (int i = 0; i < all.length && leaving > 0; i++) {
            leaving -= state.routes.serves(all[i]) ? 1 : 0;
            state.routes.leaveOut(all[i]);
        }
        if (!kit.finisher.settle(0)) {
            return false;
        }
        kit.finisher.tidy();
        if (!insertion.serveNearby(wanted)) {
            return false;
        }
        for (int other : all) {
            if (!state.routes.serves(other) && state.rules.advice.isWanted(other)) {
                insertion.serveNearby(other);
            }
        }
        return state.isValid() && state.score() <= limit;
    }
}
