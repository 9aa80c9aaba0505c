package org.carerota.operators.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;

/** Changes visits at random and keeps whatever is valid, cheaper or not, so that it uses all the freedom it is given. */
final class RandomWalk {
    private RandomWalk() {}

    static Plan from(Problem problem, Plan start, int steps, Dice dice) {
        State state = State.of(problem, start);
        for (int step = 0; step < steps && !problem.visits().isEmpty(); step++) {
            int index = dice.below(problem.visits().size());
            Visit visit = problem.visit(index);
            int[] crew = IntStream.range(0, problem.caregivers().size()).toArray();
            dice.shuffle(crew, crew.length);
            if (dice.chance(0.02) && !problem.rules().requires(visit)) {
                crew = new int[visit.staff()];
                Arrays.fill(crew, Plan.NOBODY);
            }
            if (crew.length >= visit.staff()) {
                int earliest = visit.starts().from();
                int latest = Math.min(
                        visit.starts().to(), earliest + problem.horizon().ticks(300));
                int mark = state.mark();
                state.apply(new Change(
                        new int[] {index}, Arrays.copyOf(crew, visit.staff()), new int[] {dice.between(earliest, latest)
                        }));
                if (!state.settle()) {
                    state.undo(mark);
                }
                state.commit();
            }
        }
        return state.plan();
    }
}
