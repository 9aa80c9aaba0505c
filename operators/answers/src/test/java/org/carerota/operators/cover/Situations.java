package org.carerota.operators.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;

/** Rotas on a board. */
final class Situations {
    private Situations() {}

    static Situation of(Sketch sketch, Set<Integer> locked, String... rows) {
        return new Situation(sketch.problem(), sketch.problem(), sketch.rota(rows), locked);
    }

    /** A planned week, in which half of the time a few rows have been spoilt by hand. */
    static Situation draw(long seed) {
        Random random = new Random(seed);
        Problem problem = random.nextBoolean() ? RandomProblems.draw(seed) : RandomProblems.drawEmployer(seed);
        Plan plan = Start.from(problem, Optional.empty(), Budget.ofWork(2000), new Dice(seed));
        List<Stop> stops = new ArrayList<>(Rota.of(problem, plan).stops());
        for (int slips = random.nextInt(6) - 2; slips > 0 && !stops.isEmpty(); slips--) {
            Stop stop = stops.remove(random.nextInt(stops.size()));
            int caregiver = random.nextInt(problem.caregivers().size());
            if (stops.stream().noneMatch(other -> other.visit() == stop.visit() && other.caregiver() == caregiver)) {
                stops.add(Stop.of(problem, stop.visit(), caregiver, stop.start() + 20 * random.nextInt(2)));
            }
        }
        return new Situation(problem, problem, Edit.NONE.applyTo(problem, new Rota(stops)), Set.of());
    }
}
