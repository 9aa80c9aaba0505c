package org.carerota.operators.improve;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.operators.rules.Words;

/** What a planner must do to get from one plan to another, with calls that fare alike in one clause. */
record Tasks(Problem problem, Plan before, Plan after) {
    private static final int MOST_CLAUSES = 4;
    private static final int MOST_CALLS_NAMED = 4;

    /** The words before and after the calls, as in "give ... from K5 to K3". */
    private record Action(String verb, String rest) {}

    /** @param call such as "C7's 16:00" */
    private record Task(Action action, String call) {}

    private record Clause(Action action, List<String> days) {
        String with(List<String> calls) {
            int unnamed = calls.size() > MOST_CALLS_NAMED ? calls.size() - 2 : 0;
            List<String> named = unnamed == 0 ? calls : List.of(calls.get(0), calls.get(1), unnamed + " more");
            return "%s %s %s on %s%s"
                    .formatted(
                            action.verb(),
                            Words.list(named),
                            calls.size() * days.size() == 1 ? "call" : "calls",
                            Words.list(days),
                            action.rest());
        }
    }

    String spell(int[] visits) {
        Map<Task, List<String>> days = new LinkedHashMap<>();
        Arrays.stream(visits)
                .boxed()
                .sorted(Comparator.comparing((Integer visit) -> after.serves(visit))
                        .thenComparingInt(visit -> (before.serves(visit) ? before : after).starts()[visit]))
                .forEach(visit -> days.computeIfAbsent(task(visit), task -> new ArrayList<>())
                        .add(day(visit)));
        Map<Clause, List<String>> clauses = new LinkedHashMap<>();
        days.forEach((task, on) -> clauses.computeIfAbsent(new Clause(task.action(), on), clause -> new ArrayList<>())
                .add(task.call()));
        int told = clauses.size() > MOST_CLAUSES ? MOST_CLAUSES - 1 : clauses.size();
        int untold = clauses.entrySet().stream()
                .skip(told)
                .mapToInt(clause ->
                        clause.getKey().days().size() * clause.getValue().size())
                .sum();
        return clauses.entrySet().stream()
                        .limit(told)
                        .map(clause -> clause.getKey().with(clause.getValue()))
                        .collect(Collectors.joining("; "))
                + (untold == 0 ? "" : "; and change " + untold + " more calls");
    }

    private Task task(int visit) {
        String whose = problem.clients().get(problem.visit(visit).client()) + "'s ";
        String oldTime = problem.horizon().clock(before.starts()[visit]);
        String time = problem.horizon().clock(after.starts()[visit]);
        String coming = names(after.crew(visit), before.crew(visit));
        if (!after.serves(visit)) {
            return new Task(new Action("give up", ""), whose + oldTime);
        } else if (!before.serves(visit)) {
            return new Task(new Action("add", " with " + coming), whose + time);
        } else if (coming.isEmpty()) {
            return new Task(new Action("move", " to " + time), whose + oldTime);
        }
        String handover = " from " + names(before.crew(visit), after.crew(visit)) + " to " + coming;
        return new Task(new Action("give", handover + (time.equals(oldTime) ? "" : ", at " + time)), whose + oldTime);
    }

    /** Within a week, a weekday says more than a date. */
    private String day(int visit) {
        Horizon horizon = problem.horizon();
        int day = problem.visit(visit).day();
        return horizon.firstDate().isEmpty()
                ? horizon.dayNames().get(day)
                : LocalDate.parse(horizon.firstDate())
                        .plusDays(day)
                        .format(DateTimeFormatter.ofPattern(horizon.days() > 7 ? "EEE d MMM" : "EEE", Locale.ENGLISH));
    }

    private String names(int[] crew, int[] without) {
        return Words.list(Arrays.stream(crew)
                .filter(caregiver -> Arrays.stream(without).noneMatch(other -> other == caregiver))
                .mapToObj(caregiver -> problem.caregiver(caregiver).id())
                .toList());
    }
}
