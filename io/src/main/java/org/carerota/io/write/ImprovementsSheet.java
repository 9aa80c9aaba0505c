package org.carerota.io.write;

import java.util.ArrayList;
import java.util.List;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Improvements;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** For each step, all rows of the visits that it changes. What had to change first is step 0. */
final class ImprovementsSheet {
    private ImprovementsSheet() {}

    static ResultTable of(Problem problem, Improvements improvements) {
        List<ResultTable.Column> columns = new ArrayList<>(ResultTable.columns(Kind.WHOLE, "step"));
        columns.addAll(ResultTable.columns(Kind.DECIMAL, "saving"));
        columns.addAll(ResultTable.columns(Kind.TEXT, "visit", "caregiver", "start", "client", "day"));
        columns.addAll(ResultTable.columns(Kind.WHOLE, "changed_rows"));
        columns.addAll(ResultTable.columns(Kind.TEXT, "in_words"));
        List<List<Object>> rows = new ArrayList<>();
        improvements.mending().ifPresent(step -> addRows(problem, 0, step, rows));
        for (int i = 0; i < improvements.steps().size(); i++) {
            addRows(problem, i + 1, improvements.steps().get(i), rows);
        }
        return new ResultTable(columns, rows);
    }

    private static void addRows(Problem problem, int number, Step step, List<List<Object>> rows) {
        Change change = step.change();
        Horizon horizon = problem.horizon();
        int seat = 0;
        for (int i = 0; i < change.visits().length; i++) {
            Visit visit = problem.visit(change.visits()[i]);
            boolean isServed = change.caregivers()[seat] != Plan.NOBODY;
            for (int row = 0; row < (isServed ? visit.staff() : 1); row++) {
                rows.add(List.of(
                        number,
                        step.saving(),
                        visit.id(),
                        isServed
                                ? problem.caregiver(change.caregivers()[seat + row])
                                        .id()
                                : "",
                        isServed ? horizon.clock(change.starts()[i]) : "",
                        problem.clients().get(visit.client()),
                        DayNames.at(horizon, isServed ? change.starts()[i] : horizon.midnight(visit.day())),
                        step.rows(),
                        step.words()));
            }
            seat += visit.staff();
        }
    }
}
