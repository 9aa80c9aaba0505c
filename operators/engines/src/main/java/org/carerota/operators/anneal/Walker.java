package org.carerota.operators.anneal;

import org.carerota.operators.internal.team.Team;
import org.carerota.operators.moves.Backtrack;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;
import org.jspecify.annotations.Nullable;

/** Draws moves, and keeps those that a temperature allows. */
final class Walker {
    private static final int LEAST_MOVES_PER_ROUND = 16;
    private static final int MOST_MOVES_PER_ROUND = 1024;

    /** The most work that goes into making room for visits that are left out; some never fit. */
    private static final double SHARE_FOR_LEFT_OUT = 0.25;

    private static final double CHANCE_OF_BACKTRACKING = 0.2;

    private final State state;
    private final Dice dice;
    private final Attention attention;
    private final Move[] moves;
    private final Move backtrack;
    private final Repertoire.Kind[] tickets;
    private final Team.@Nullable Member member;

    Walker(Toolkit kit, Repertoire repertoire, Team.@Nullable Member member) {
        this.member = member;
        state = kit.state;
        dice = kit.dice;
        attention = new Attention(kit);
        moves = Repertoire.movesFor(kit);
        backtrack = new Backtrack(kit);
        tickets = repertoire.ticketsFor(state);
    }

    /** Makes some moves at one temperature, and tells how many evaluations they were worth. */
    long round(double temperature) {
        int count = Math.max(LEAST_MOVES_PER_ROUND, Math.min(MOST_MOVES_PER_ROUND, state.visits.count));
        long evaluations = 1;
        long onLeftOut = 0;
        for (int i = 0; i < count; i++) {
            if (member != null) {
                member.catchUp();
            }
            int visit = attention.next();
            if (state.routes.serves(visit)) {
                Repertoire.Kind kind = tickets[dice.below(tickets.length)];
                attempt(moves[kind.ordinal()], visit, temperature);
                evaluations += kind.evaluations;
            } else if (state.rules.advice.isWanted(visit) && onLeftOut <= SHARE_FOR_LEFT_OUT * evaluations) {
                Repertoire.Kind kind = Repertoire.Kind.REBUILD_STRETCHES;
                attempt(dice.chance(CHANCE_OF_BACKTRACKING) ? backtrack : moves[kind.ordinal()], visit, temperature);
                evaluations += kind.evaluations;
                onLeftOut += 2L * kind.evaluations;
            }
        }
        return evaluations;
    }

    private void attempt(Move move, int visit, double temperature) {
        long allowance = Heat.allowance(temperature, dice);
        if (!move.attempt(visit, state.score() + allowance)) {
            state.undo(0);
        } else if (member != null) {
            member.commit(allowance);
        }
        state.commit();
    }
}
