package org.carerota.operators.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Dice;

class StateTest {
    /** Faults that the state prices and does not refuse: hard terms always, limits where the rules say so. */
    private static final Set<String> LIMITS = Set.of(
            "no time to travel",
            "outside the shift",
            "day too long",
            "day too short",
            "week too long",
            "week too short");

    @Property(tries = 400, seed = "1")
    void equalsTheAuditAfterAnyEditAndUndo(@ForAll long seed, @ForAll boolean asRounds) {
        editAndCompare(asRounds ? RandomProblems.drawRounds(seed) : RandomProblems.draw(seed), seed);
    }

    @Property(tries = 200, seed = "1")
    void equalsTheAuditUnderThePublishedProfiles(@ForAll long seed) {
        editAndCompare(RandomProblems.drawPublished(seed), seed);
    }

    @Property(tries = 600, seed = "1")
    void equalsTheAuditUnderEveryClauseOfAContract(@ForAll long seed) {
        editAndCompare(RandomProblems.drawEmployer(seed), seed);
    }

    @Property(tries = 200, seed = "1")
    void equalsTheAuditOnRoundsWithLiftsAndTraffic(@ForAll long seed) {
        editAndCompare(RandomProblems.withBusyRoads(RandomProblems.drawPublished(seed), seed), seed);
    }

    private static void editAndCompare(Problem problem, long seed) {
        State state = State.of(problem, Plan.empty(problem));
        Dice dice = new Dice(seed);
        for (int step = 0; step < 60; step++) {
            Plan before = state.plan();
            long scoreBefore = state.score();
            int mark = state.mark();
            for (int edits = dice.between(1, 2); edits > 0; edits--) {
                reassign(state, dice.below(state.visits.count), dice);
            }
            boolean valid = state.settle();
            Verdict verdict = Audit.of(problem, state.plan());
            if (valid) {
                assertThat(state.score()).isEqualTo(verdict.score());
                assertThat(verdict.faults()).allMatch(fault -> isPriced(problem, fault));
            } else {
                assertThat(verdict.valid()).isFalse();
            }
            if (!valid || dice.chance(0.2)) {
                state.undo(mark);
                assertThat(state.plan()).isEqualTo(before);
                assertThat(state.score()).isEqualTo(scoreBefore);
                assertThat(state.isValid()).isTrue();
            }
        }
        assertThat(State.of(problem, state.plan()).score()).isEqualTo(state.score());
    }

    private static void reassign(State state, int visit, Dice dice) {
        VisitTable visits = state.visits;
        state.routes.leaveOut(visit);
        if (dice.chance(0.9)) {
            int longest = state.problem.horizon().ticks(600);
            int latest = Math.min(visits.latest[visit], visits.earliest[visit] + longest);
            state.routes.setStart(visit, dice.between(visits.earliest[visit], latest));
            for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
                state.routes.fill(seat, dice.below(state.problem.caregivers().size()));
            }
        }
    }

    private static boolean isPriced(Problem problem, Fault fault) {
        return Set.of("required visit left out", "no lunch").contains(fault.rule())
                || problem.objective().hard().stream()
                        .anyMatch(term -> term.key().equals(fault.rule()))
                || (problem.rules().limitsPriced() && LIMITS.contains(fault.rule()));
    }
}
