package org.carerota.io.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.export.ExportEdits;
import org.carerota.io.standing.KeptRows;
import org.carerota.io.table.DayNames;
import org.carerota.model.plan.LateCall;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Overruns;
import org.carerota.model.problem.Problem;

/** What the report says of a run. {@link RotaData} adds who is where, and when. */
final class PageData {
    private PageData() {}

    static Json of(Outcome outcome) {
        Input input = outcome.input();
        Problem problem = input.problem();
        Comparison comparison = Comparison.of(outcome);
        List<Measure> measures = comparison.measures();
        List<Difference> changes = comparison.changes();
        Optional<HandOut> handOut = comparison.plan().handOut();
        Json data = common(input, outcome.run())
                .with(
                        "warnings",
                        Stream.concat(input.warnings().stream(), ExportEdits.warningsOf(outcome).stream())
                                .toList())
                .with("kept", KeptRows.of(outcome).map(KeptRows::sentence))
                .with("standing", Headlines.standing(problem, outcome.verdict()))
                .with("remarks", Headlines.remarks(outcome, comparison))
                .with("handOut", handOut.map(HandOut::sentence))
                .with(
                        "isReady",
                        handOut.map(HandOut::isReady).orElse(outcome.verdict().valid())
                                && !outcome.run().cutShort())
                .with("restrictions", comparison.plan().restrictions())
                .with("shortRests", shortRests(comparison.plan()))
                .with(
                        "late",
                        LateCall.allOf(problem, outcome.plan()).stream()
                                .map(call -> List.of(call.visit(), call.minutes()))
                                .toList())
                .with("hardships", comparison.plan().warning())
                .with("currentName", comparison.currentName())
                .with("toTell", Summary.toTell(changes))
                .with(
                        "plan",
                        withRounds(comparison.plan(), measures)
                                .with(
                                        "dropped",
                                        comparison.saving().map(Saving::dropped).orElse(0)))
                .with("current", comparison.current().map(current -> withRounds(current, measures)))
                .with(
                        "reasons",
                        outcome.verdict().unassigned().stream()
                                .map(visit -> List.of(visit, outcome.reason(visit)))
                                .toList())
                .with("changes", changes.stream().map(PageData::change).toList());
        Headlines.tellingBound(outcome).ifPresent(bound -> data.with("lowerBound", bound));
        outcome.improvements().ifPresent(steps -> data.with("improvements", new ImprovementsText(steps).forPage()));
        HeadCount.of(outcome).ifPresent(count -> data.with("hiring", count.forPage()));
        return new RotaData(input).addProblem(data);
    }

    static Json of(Front front) {
        Optional<Appraisal> current = front.current().map(plan -> Appraisal.of(front.input(), plan.verdict()));
        return common(front.input(), front.run())
                .with("kept", Headlines.kept(front))
                .with("remarks", Headlines.cutShort(front.run()).stream().toList())
                .with(
                        "plans",
                        front.plans().stream()
                                .map(plan -> onFront(front.input(), plan, current))
                                .toList())
                .with("current", front.current().map(plan -> onFront(front.input(), plan, current)));
    }

    private static List<?> shortRests(Appraisal plan) {
        Horizon horizon = plan.input().problem().horizon();
        return plan.hardships().rests().stream()
                .filter(rest -> !plan.input().isBenchmark())
                .map(rest -> List.of(rest.caregiver(), rest.day(), horizon.minutes(rest.length())))
                .toList();
    }

    private static Json common(Input input, Outcome.Run run) {
        Horizon horizon = input.problem().horizon();
        return new Json()
                .with("profile", input.profile())
                .with("isBenchmark", input.isBenchmark())
                .with("isInMiles", Distances.areInMiles(input.settings()))
                .with("warnings", input.warnings())
                .with("notes", input.notes())
                .with("lateMinutes", Overruns.from(input.settings()).lateMinutes())
                .with("days", horizon.dayNames())
                .with(
                        "daysAround",
                        IntStream.rangeClosed(-1, horizon.days() + 1)
                                .mapToObj(day -> DayNames.of(horizon, day))
                                .toList())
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

    private static Json judged(Appraisal plan, List<Measure> shown) {
        Json measures = new Json();
        for (Measure measure : shown) {
            double amount = measure.in(plan);
            measures.with(
                    measure.key(),
                    new Json()
                            .with("topic", measure.topic().name().toLowerCase(Locale.ROOT))
                            .with("label", measure.labelAlone())
                            .with("amount", amount)
                            .with("text", measure.spell(amount))
                            .with("isHigherBetter", measure == Measure.SHORTEST_REST));
        }
        return plan.addTo(new Json()).with("measures", measures);
    }

    private static Json withRounds(Appraisal plan, List<Measure> measures) {
        return new RotaData(plan.input()).addPlan(judged(plan, measures), plan);
    }

    private static Json onFront(Input input, FrontPlan plan, Optional<Appraisal> current) {
        Appraisal appraisal = Appraisal.of(input, plan.verdict());
        return judged(appraisal, Measure.of(appraisal))
                .with(
                        "dropped",
                        current.map(before -> new Saving(appraisal, before, "").dropped())
                                .orElse(0))
                .with("name", plan.name())
                .with("cost", plan.cost())
                .with("welfare", plan.welfarePenalty());
    }

    private static Json change(Difference difference) {
        return new Json()
                .with("visit", difference.visit())
                .with("client", difference.client())
                .with("kind", difference.kind())
                .with("reason", difference.reason())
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
