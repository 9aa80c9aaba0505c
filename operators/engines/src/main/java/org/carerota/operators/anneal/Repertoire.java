package org.carerota.operators.anneal;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.settings.Settings;
import org.carerota.operators.moves.Exchange;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.OtherDay;
import org.carerota.operators.moves.PairRun;
import org.carerota.operators.moves.Rebuild;
import org.carerota.operators.moves.Reorder;
import org.carerota.operators.moves.Retime;
import org.carerota.operators.moves.SeriesShift;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.state.State;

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
        REBUILD_ACQUAINTANCE(20, kit -> new Rebuild(kit, Rebuild.Ruin.ACQUAINTANCE)),
        EXCHANGE_SERIES(5, kit -> new Exchange(kit, Exchange.Days.OF_SERIES), Repertoire::hasSeries),
        EXCHANGE_TWO_DAYS(
                2, kit -> new Exchange(kit, Exchange.Days.ONE_MORE), state -> state.rules.advice.countsDays()),
        SHIFT_SERIES(12, SeriesShift::new, Repertoire::hasSeries),
        REBUILD_SERIES(60, kit -> new Rebuild(kit, Rebuild.Ruin.SERIES), Repertoire::hasSeries),
        DAY_OFF(40, kit -> new Rebuild(kit, Rebuild.Ruin.DAY), state -> state.rules.advice.countsDays()),
        OTHER_DAY(10, OtherDay::new, state -> hasAny(state, state.rules.advice::alternatives)),
        PAIR_RUN(10, PairRun::new, state -> Itinerary.hasLifts(state.problem));

        final int evaluations;

        @SuppressWarnings("ImmutableEnumChecker") // The makers hold no state.
        private final Function<Toolkit, Move> maker;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Predicate<State> applies;

        Kind(int evaluations, Function<Toolkit, Move> maker) {
            this(evaluations, maker, state -> true);
        }

        Kind(int evaluations, Function<Toolkit, Move> maker, Predicate<State> applies) {
            this.applies = applies;
            this.evaluations = evaluations;
            this.maker = maker;
        }
    }

    private final double[] shares;

    Repertoire(Settings settings) {
        shares = Arrays.stream(Kind.values())
                .mapToDouble(
                        kind -> settings.number("anneal.share." + kind.name().toLowerCase(Locale.ROOT)))
                .toArray();
    }

    /** The kinds that apply to a state, each on its share of some tickets. */
    Kind[] ticketsFor(State state) {
        Kind[] kinds = Kind.values();
        Kind[] tickets = new Kind[TICKETS];
        double[] upTo = Arrays.stream(kinds)
                .mapToDouble(kind -> kind.applies.test(state) ? shares[kind.ordinal()] : 0)
                .toArray();
        Arrays.parallelPrefix(upTo, Double::sum);
        int kind = 0;
        for (int ticket = 0; ticket < TICKETS; ticket++) {
            while (upTo[kind] < upTo[kinds.length - 1] * (ticket + 0.5) / TICKETS) {
                kind++;
            }
            tickets[ticket] = kinds[kind];
        }
        return tickets;
    }

    /** By the ordinal of their kind. */
    static Move[] movesFor(Toolkit kit) {
        return Arrays.stream(Kind.values()).map(kind -> kind.maker.apply(kit)).toArray(Move[]::new);
    }

    private static boolean hasSeries(State state) {
        return hasAny(state, state.rules.advice::fellows);
    }

    private static boolean hasAny(State state, IntFunction<int[]> others) {
        return IntStream.range(0, state.visits.count).anyMatch(visit -> others.apply(visit).length > 1);
    }
}
