package org.carerota.io.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.model.audit.CommuteFaults;
import org.carerota.model.audit.MissedLifts;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.punctuality.Lateness;

/** A plan seen from the side of those who work it, are visited or pay for it, whatever the profile prices. */
record Appraisal(
        Input input,
        Verdict verdict,
        List<WorkedWeek> weeks,
        Hardships hardships,
        double startSpread,
        Lateness lateness) {
    /** A round with fewer late visits than this to expect is not worth a mark. */
    private static final double LEAST_RISK = 0.1;

    private static final int FEWEST_MARKED = 5;
    private static final int ROUNDS_PER_MARK = 20;

    static Appraisal of(Input input, Verdict verdict) {
        Problem problem = input.problem();
        return new Appraisal(
                input,
                verdict,
                WorkedWeek.allOf(problem, verdict),
                Hardships.of(problem, verdict),
                RegularCalls.meanSpread(problem, verdict),
                Lateness.of(problem, verdict.days(), input.settings()));
    }

    double hours(ToIntFunction<WorkedWeek> ticks) {
        return input.problem()
                        .horizon()
                        .minutes(weeks.stream().mapToLong(ticks::applyAsInt).sum())
                / 60;
    }

    /** NaN if unknown. */
    double km() {
        return Distances.areKnown(input.problem(), verdict.days())
                ? weeks.stream().mapToDouble(WorkedWeek::km).sum()
                : Double.NaN;
    }

    List<String> underContract() {
        return caregivers(week -> week.underContract() > 0);
    }

    /** Those who could work, and have no visit in the whole plan. */
    List<String> withoutWork() {
        Set<String> working = Set.copyOf(caregivers(week -> !week.days().isEmpty()));
        return caregivers(
                week -> week.isAvailable() && !working.contains(week.caregiver().id()));
    }

    /** The few rounds with the most late visits to expect, the worst first. */
    List<WorkingDay> roundsAtRisk() {
        return verdict.days().stream()
                .map(round -> Map.entry(round, lateness.expectedIn(round)))
                .filter(risk -> risk.getValue() >= LEAST_RISK)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(Math.max(FEWEST_MARKED, verdict.days().size() / ROUNDS_PER_MARK))
                .map(Map.Entry::getKey)
                .toList();
    }

    Payroll payroll() {
        return new Payroll(PayRates.from(input.settings()), weeks);
    }

    /** A benchmark has its own rules, and no profile would mend its plan. */
    Optional<String> warning() {
        return input.isBenchmark()
                ? Optional.empty()
                : Stream.of(
                                hardships.warning(input.problem()),
                                CommuteWarning.of(input.problem(), verdict),
                                MissedLifts.warning(input.problem(), verdict))
                        .flatMap(Optional::stream)
                        .reduce((one, other) -> one + " " + other);
    }

    /** Empty for a benchmark, which nobody works. */
    Optional<HandOut> handOut() {
        return input.isBenchmark() ? Optional.empty() : Optional.of(HandOut.of(this));
    }

    /** The warnings of columns that look as if they restrict the plan, and are not obeyed. */
    List<String> restrictions() {
        return input.omissions().cautions();
    }

    /** Adds the keys that every judged plan has in {@code summary.json} and {@code check --json}. */
    Json addTo(Json json) {
        Explanation.addVerdict(json, verdict).with("late_share", Figures.toDecimals(lateness.share(), 5));
        if (!input.isBenchmark()) {
            json.with("travel_km", Figures.toDecimals(km(), 1)).with("conditions", conditions());
        }
        return PayRates.haveWages(input.problem())
                ? json.with("money", payroll().json())
                : json;
    }

    private Json conditions() {
        Json conditions = new Json();
        Stream.of(
                        Measure.AWAY,
                        Measure.COMMUTE,
                        Measure.UNPAID_GAP,
                        Measure.UNUSED_GUARANTEE,
                        Measure.SHORTFALL,
                        Measure.SHORTEST_REST)
                .forEach(measure -> conditions.with(measure.key() + "_hours", Figures.toDecimals(measure.in(this), 2)));
        CommuteFaults withCommute = CommuteFaults.of(input.problem(), verdict);
        return conditions
                .with(
                        "broken_once_commute_counts",
                        new Json()
                                .with("rests", withCommute.rests())
                                .with("days", withCommute.days())
                                .with("weeks", withCommute.weeks()))
                .with("start_spread_minutes", Figures.toDecimals(startSpread, 1))
                .with("split_days", verdict.amount(Term.SPLIT_DAYS))
                .with("extra_partners", verdict.amount(Term.EXTRA_PARTNERS))
                .with("under_contract", underContract())
                .with("without_work", withoutWork())
                .with("short_rests", hardships.shortRests())
                .with("long_days", hardships.longDays())
                .with("overlapping_calls", hardships.overlaps());
    }

    private List<String> caregivers(Predicate<WorkedWeek> test) {
        return weeks.stream()
                .filter(test)
                .map(week -> week.caregiver().id())
                .distinct()
                .toList();
    }
}
