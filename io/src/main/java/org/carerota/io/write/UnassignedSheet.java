package org.carerota.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.io.Outcome;
import org.carerota.io.replan.OwnColumns;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** The visits that are left out, and why. What the planner had noted on their rows stays with them. */
final class UnassignedSheet {
    private UnassignedSheet() {}

    static ResultTable of(Outcome outcome, OwnColumns own) {
        Problem problem = outcome.input().problem();
        List<List<Object>> rows = new ArrayList<>();
        for (int index : outcome.verdict().unassigned()) {
            Visit visit = problem.visit(index);
            List<Object> row = new ArrayList<>(List.of(
                    visit.id(),
                    problem.clients().get(visit.client()),
                    problem.horizon().dayNames().get(visit.day()),
                    outcome.reason(index)));
            own.names().forEach(column -> row.add(own.text(column, visit.id(), "", List.of())));
            rows.add(row);
        }
        Stream<String> names = Stream.concat(
                Stream.of("visit", "client", "day", "reason"),
                own.names().stream().map(name -> name.equalsIgnoreCase("reason") ? "input_" + name : name));
        return new ResultTable(ResultTable.columns(Kind.TEXT, names.toArray(String[]::new)), rows);
    }
}
