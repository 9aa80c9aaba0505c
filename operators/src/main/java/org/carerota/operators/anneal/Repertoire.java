package org.carerota.operators.anneal;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.carerota.model.settings.Settings;
import org.carerota.operators.moves.Exchange;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Rebuild;
import org.carerota.operators.moves.Reorder;
import org.carerota.operators.moves.Retime;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;

/** The annealer's moves, each drawn as often as its setting says. */
final class Repertoire {
    private static final int TICKETS = 1024;

    /** A kind of move, and about how many evaluations one is worth in time. */
    enum Kind {
        EXCHANGE(1, kit -> new Exchange(kit, false)),
        EXCHANGE_EVERY_DAY(3, kit -> new Exchange(kit, true)),
        RETIME(2, Retime::new),
        REORDER(1, Reorder::new),
        REBUILD_STRETCHES(40, kit -> new Rebuild(kit, Rebuild.Ruin.STRETCHES)),
        REBUILD_ACQUAINTANCE(20, kit -> new Rebuild(kit, Rebuild.Ruin.ACQUAINTANCE));

        final int evaluations;

        @SuppressWarnings("ImmutableEnumChecker") // The makers hold no state.
        private final Function<Toolkit, Move> maker;

        Kind(int evaluations, Function<Toolkit, Move> maker) {
            this.evaluations = evaluations;
            this.maker = maker;
        }
    }

    private final Kind[] tickets = new Kind[TICKETS];

    Repertoire(Settings settings) {
        Kind[] kinds = Kind.values();
        double[] upTo = Arrays.stream(kinds)
                .mapToDouble(
                        kind -> settings.number("anneal.share." + kind.name().toLowerCase(Locale.ROOT)))
                .toArray();
        Arrays.parallelPrefix(upTo, Double::sum);
        int kind = 0;
        for (int ticket = 0; ticket < TICKETS; ticket++) {
            while (upTo[kind] < upTo[kinds.length - 1] * (ticket + 0.5) / TICKETS) {
                kind++;
            }
            tickets[ticket] = kinds[kind];
        }
    }

    /** By the ordinal of their kind. */
    static Move[] movesFor(Toolkit kit) {
        return Arrays.stream(Kind.values()).map(kind -> kind.maker.apply(kit)).toArray(Move[]::new);
    }

    Kind draw(Dice dice) {
        return tickets[dice.below(TICKETS)];
    }
}
