package org.carerota.operators.improve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Says what a step asks for and what it gains: "Give C7's 16:00 call on Mon from K5 to K3: one face fewer". */
final class StepWords {
    /** Of the days and clients that a step touches. Times are in ticks. */
    private record Measures(int served, int faces, int daysOut, int travel, int paid, int unpaid) {}

    private final State state;
    private final Problem problem;
    private final Routes routes;
    private final Map<Integer, List<Integer>> visitsOfClient;

    StepWords(State state) {
        this.state = state;
        problem = state.problem;
        routes = state.routes;
        visitsOfClient = IntStream.range(0, state.visits.count)
                .boxed()
                .collect(Collectors.groupingBy(visit -> state.visits.client[visit]));
    }

    /** Makes a step in the state, and tells of it. */
    String make(Change step) {
        Plan before = state.plan();
        Plan after = step.applyTo(before);
        int[] touched = Arrays.stream(step.visits())
                .flatMap(visit -> IntStream.concat(Arrays.stream(before.crew(visit)), Arrays.stream(after.crew(visit)))
                        .map(caregiver -> state.shifts.routeFor(visit, caregiver)))
                .distinct()
                .toArray();
        Measures old = measure(step.visits(), touched);
        state.apply(step);
        state.settle();
        state.commit();
        String gains = gains(old, measure(step.visits(), touched));
        String tasks = new Tasks(problem, before, after).spell(step.visits());
        return Character.toUpperCase(tasks.charAt(0)) + tasks.substring(1) + (gains.isEmpty() ? "" : ": " + gains);
    }

    private String gains(Measures before, Measures after) {
        return Stream.of(
                        count(after.served - before.served, "call", "calls", " served"),
                        count(after.faces - before.faces, "face", "faces", ""),
                        time(after.travel - before.travel, "travel"),
                        time(after.paid - before.paid, "paid time"),
                        count(after.daysOut - before.daysOut, "day out", "days out", ""),
                        time(after.unpaid - before.unpaid, "unpaid waiting"))
                .filter(phrase -> !phrase.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String count(int more, String one, String many, String ending) {
        String amount = Math.abs(more) == 1 ? "one " + one : Math.abs(more) + " " + many;
        return more == 0 ? "" : amount + (more < 0 ? " fewer" : " more") + ending;
    }

    private String time(int more, String what) {
        return more == 0 ? "" : problem.horizon().spell(Math.abs(more)) + (more < 0 ? " less " : " more ") + what;
    }

    private Measures measure(int[] visits, int[] touched) {
        return new Measures(
                (int) Arrays.stream(visits).filter(routes::serves).count(),
                Arrays.stream(visits)
                        .map(visit -> state.visits.client[visit])
                        .distinct()
                        .map(this::faces)
                        .sum(),
                (int) Arrays.stream(touched)
                        .filter(route -> routes.first(route) != Routes.NONE)
                        .count(),
                Arrays.stream(touched).map(this::travel).sum(),
                Arrays.stream(touched).map(state.days::paid).sum(),
                Arrays.stream(touched)
                        .map(route -> state.rules.context.timesheet.unpaid(state.days.rest(route)))
                        .sum());
    }

    private int faces(int client) {
        int[] firstSeat = state.visits.firstSeat;
        return (int) visitsOfClient.getOrDefault(client, List.of()).stream()
                .filter(routes::serves)
                .flatMapToInt(visit -> IntStream.range(firstSeat[visit], firstSeat[visit + 1]))
                .map(routes::caregiver)
                .distinct()
                .count();
    }

    private int travel(int route) {
        int travel = 0;
        for (int seat = routes.first(route);
                seat != Routes.NONE && routes.next(seat) != Routes.NONE;
                seat = routes.next(seat)) {
            travel += state.legs.between(routes.caregiver(seat), routes.visit(seat), routes.visit(routes.next(seat)));
        }
        return travel;
    }
}
