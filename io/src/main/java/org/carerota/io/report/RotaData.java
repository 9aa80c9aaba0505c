package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.io.Input;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.punctuality.Lateness;
import org.carerota.model.travel.Place;

/**
 * A problem and its plans for the report's {@code rota.js}. What there is much of goes in lists without keys, and times
 * are minutes from the first midnight.
 */
final class RotaData {
    private static final double STEPS_PER_DEGREE = 1e5;

    private final Input input;
    private final Problem problem;

    RotaData(Input input) {
        this.input = input;
        this.problem = input.problem();
    }

    Json addProblem(Json data) {
        return data.with("clients", problem.clients())
                .with("places", problem.places().stream().map(RotaData::place).toList())
                .with(
                        "caregivers",
                        problem.caregivers().stream().map(this::caregiver).toList())
                .with("visits", problem.visits().stream().map(this::visit).toList())
                .with(
                        "carried",
                        input.carried().entrySet().stream()
                                .map(column -> List.of(column.getKey(), column.getValue()))
                                .toList());
    }

    Json addPlan(Json data, Appraisal plan) {
        Verdict verdict = plan.verdict();
        return data.with(
                        "rounds",
                        verdict.days().stream()
                                .map(day -> round(day, plan.lateness()))
                                .toList())
                .with(
                        "atRisk",
                        plan.roundsAtRisk().stream()
                                .map(day -> List.of(day.caregiver(), day.day()))
                                .toList())
                .with("free", FreeDays.allOf(plan).stream().map(this::free).toList())
                .with("hasKm", Distances.areKnown(problem, verdict.days()))
                .with(
                        "shortfalls",
                        plan.weeks().stream()
                                .filter(week -> week.underContract() > 0)
                                .map(this::shortfall)
                                .toList())
                .with(
                        "faults",
                        verdict.faults().stream()
                                .map(fault -> List.of(
                                        fault.rule(), fault.caregiver(), fault.day(), fault.visits(), fault.detail()))
                                .toList());
    }

    private static List<?> place(Place place) {
        return place.isOnMap()
                ? List.of(
                        Math.rint(place.lat() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                        Math.rint(place.lon() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE)
                : List.of();
    }

    private Json caregiver(Caregiver caregiver) {
        return new Json()
                .with("id", caregiver.id())
                .with("mode", caregiver.mode().key())
                .with("home", caregiver.home())
                .with("finish", caregiver.finish())
                .with("contract", limit(caregiver.hours().contract()))
                .with("guarantee", minutes(caregiver.contract().get(Clause.GUARANTEED_HOURS)))
                .with("maxWeek", limit(caregiver.hours().maxWeek()))
                .with(
                        "shifts",
                        caregiver.shifts().stream()
                                .filter(shift ->
                                        shift.from() < problem.horizon().midnight(shift.day() + 1))
                                .map(shift -> List.of(shift.day(), minutes(shift.from()), minutes(shift.to())))
                                .toList());
    }

    private List<?> visit(Visit visit) {
        return List.of(
                visit.id(),
                visit.client(),
                visit.day(),
                visit.place(),
                minutes(visit.duration()),
                minutes(visit.starts().from()),
                limit(Math.min(visit.starts().to(), Grace.lastOnTime(visit))));
    }

    private List<?> shortfall(WorkedWeek week) {
        return List.of(
                week.caregiver().id(),
                week.week(),
                minutes(WorkedWeek.agreedTime(week.caregiver())),
                minutes(week.paid()),
                minutes(week.underContract()),
                minutes(week.unusedGuarantee()));
    }

    private List<?> free(FreeDays.FreeDay free) {
        return List.of(
                free.caregiver(),
                free.day(),
                minutes(free.mostPaid()),
                free.times().stream()
                        .map(time -> List.of(minutes(time.from()), minutes(time.to())))
                        .toList());
    }

    private List<?> round(WorkingDay day, Lateness lateness) {
        Distances distances = new Distances(problem, day);
        List<Call> calls = Call.allOf(day);
        List<Number> stops = new ArrayList<>();
        for (int i = 0; i < calls.size(); i++) {
            Stop stop = calls.get(i).stop();
            stops.add(stop.visit());
            stops.add(minutes(stop.start()));
            stops.add(minutes(calls.get(i).travel()));
            stops.add(Figures.toDecimals(distances.to(i), 2));
            stops.add(Math.round(100 * lateness.chance(stop.visit())));
        }
        List<Double> commute = List.of(
                minutes(Call.leg(day, 0)), minutes(Call.leg(day, day.stops().size())));
        List<Integer> drivers = IntStream.range(0, calls.size()).anyMatch(day::ridesTo) ? day.drivers() : List.of();
        return List.of(day.caregiver(), day.day(), minutes(day.paid()), commute, stops, drivers);
    }

    private Optional<Double> limit(int ticks) {
        return ticks < Horizon.NEVER ? Optional.of(minutes(ticks)) : Optional.empty();
    }

    private double minutes(int ticks) {
        return problem.horizon().minutes(ticks);
    }
}
