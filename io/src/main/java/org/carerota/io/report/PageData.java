package org.carerota.io.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;

/** What the report says of a run. {@link RotaData} adds who is where, and when. */
final class PageData {
    private PageData() {}

    static Json of(Outcome outcome) {
        Input input = outcome.input();
        Problem problem = input.problem();
        Json data = common(input, outcome.run())
                .with("standing", Headlines.standing(problem, outcome.verdict()))
                .with("remarks", Headlines.remarks(outcome))
                .with("plan", withRounds(input, outcome.verdict()))
                .with("current", outcome.current().map(current -> withRounds(input, current)))
                .with(
                        "reasons",
                        outcome.verdict().unassigned().stream()
                                .map(visit -> List.of(visit, outcome.reason(visit)))
                                .toList())
                .with(
                        "changes",
                        Difference.allOf(outcome).stream().map(PageData::change).toList());
        outcome.lowerBound().ifPresent(bound -> data.with("lowerBound", bound));
        return new RotaData(input).addProblem(data);
    }

    static Json of(Front front) {
        Input input = front.input();
        return common(input, front.run())
                .with(
                        "plans",
                        front.plans().stream().map(plan -> onFront(input, plan)).toList())
                .with("current", front.current().map(plan -> onFront(input, plan)));
    }

    private static Json common(Input input, Outcome.Run run) {
        Horizon horizon = input.problem().horizon();
        return new Json()
                .with("profile", input.profile())
                .with("isBenchmark", input.isBenchmark())
                .with("warnings", input.warnings())
                .with("days", horizon.dayNames())
                .with("firstDate", horizon.firstDate())
                .with(
                        "weekOfDay",
                        IntStream.range(0, horizon.days())
                                .mapToObj(horizon::weekOf)
                                .toList())
                .with("run", Summary.addRun(new Json(), run))
                .with(
                        "progress",
                        run.progress().stream()
                                .map(point -> List.of(point.seconds(), point.cost()))
                                .toList());
    }

    private static Json judged(Input input, Verdict verdict) {
        Json measures = new Json();
        for (Measure measure : Measure.of(input)) {
            double amount = measure.in(input, verdict);
            measures.with(
                    measure.name().toLowerCase(Locale.ROOT),
                    new Json()
                            .with("label", measure.label())
                            .with("amount", amount)
                            .with("text", measure.spell(amount)));
        }
        return Explanation.addVerdict(new Json(), verdict).with("measures", measures);
    }

    private static Json withRounds(Input input, Verdict verdict) {
        return new RotaData(input).addPlan(judged(input, verdict), verdict);
    }

    private static Json onFront(Input input, FrontPlan plan) {
        return judged(input, plan.verdict())
                .with("name", plan.name())
                .with("cost", plan.cost())
                .with("welfare", plan.welfarePenalty());
    }

    private static Json change(Difference difference) {
        return new Json()
                .with("visit", difference.visit())
                .with("client", difference.client())
                .with("kind", difference.kind())
                .with("before", booking(difference.before()))
                .with("after", booking(difference.after()));
    }

    private static Json booking(Difference.Booking booking) {
        return new Json()
                .with("crew", booking.crew())
                .with("day", booking.day())
                .with("start", booking.start());
    }
}
