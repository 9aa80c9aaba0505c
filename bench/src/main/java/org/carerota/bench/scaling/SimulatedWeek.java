package org.carerota.bench.scaling;

import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.carerota.operators.start.Timetable;

/** A week, and the first plan from which all of its simulated runs set out. */
record SimulatedWeek(Problem problem, Settings settings, Plan start) {
    static SimulatedWeek read(Request request, long seed) {
        Input input = Inputs.read(request, new Configuration());
        Problem problem = input.problem();
        long perVisit = input.settings().whole("job.start_evaluations_per_visit");
        Plan start = Start.from(
                problem,
                input.current().map(rota -> Timetable.complete(problem, rota).toPlan(problem)),
                Budget.ofWork(perVisit * problem.visits().size()),
                new Dice(seed));
        return new SimulatedWeek(problem, input.settings(), start);
    }

    SimulatedWeek with(String setting, String value) {
        return new SimulatedWeek(problem, settings.with(setting, value), start);
    }
}
