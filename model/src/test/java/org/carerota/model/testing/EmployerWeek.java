package org.carerota.model.testing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/** Adds to a problem what an employer's tables and rules add. Every {@link Clause} is drawn, whatever its name. */
final class EmployerWeek {
    private final Luck luck;

    EmployerWeek(Luck luck) {
        this.luck = luck;
    }

    Problem draw(int widestWindow, int visitCount, int caregiverCount) {
        Settings settings = Settings.ofProfile(luck.oneOf(List.of("uk", "uk", "agency", "weekly")));
        if (luck.has("punctual")) {
            settings = settings.with(Term.LATE_RISK.setting(), 1);
        }
        settings = settings.with("rules.commute_is_work", luck.has("commute is work"))
                .with("rules.weekly_rest_hours", luck.oneOf(List.of(0, 24, 44)))
                .with("rules.overtime_after_hours", luck.has("overtime by law") ? "2" : "")
                .with(Term.OVERTIME_IN_CONTRACT_MINUTES.setting(), 5)
                .with(Term.UNEVEN_HOURS.setting(), luck.has("fair shares") ? "4" : "")
                .with("rules.lunch_earliest_minute", 11 * 60)
                .with("rules.lunch_latest_minute", 13 * 60)
                .with("rules.lunch_minutes", 45);
        Problem plain =
                new MixedWeek(luck, widestWindow).draw(visitCount, caregiverCount, Settings.ofProfile("agency"));
        Horizon horizon = plain.horizon();
        int[] faces = plain.clients().stream()
                .mapToInt(client -> luck.uses("few faces", 0.5) ? luck.between(1, 3) : Horizon.NEVER)
                .toArray();
        List<Visit> visits = new ArrayList<>();
        plain.visits()
                .forEach(visit -> visits.add(recurring(visit, visits, horizon).build()));
        visits.replaceAll(
                visit -> visit.edit().maxCaregivers(faces[visit.client()]).build());
        List<Caregiver> caregivers = plain.caregivers().stream()
                .map(caregiver -> caregiver
                        .edit()
                        .contract(contract(horizon))
                        .needsLunch(luck.uses("lunch", 0.5))
                        .build())
                .toList();
        Problem problem = Problem.of(
                settings,
                horizon,
                visits,
                caregivers,
                plain.clients(),
                plain.places(),
                plain.travel(),
                plain.affinity());
        Problem whole = problem.with(Surroundings.NONE.withCalls(history(problem)));
        return luck.uses("now", 0.5) ? replannedAt(luck.oneOf(visits).starts().from(), whole) : whole;
    }

    /** As in any replan, a visit that starts before now is one that was made, whatever rules of a day it broke. */
    private Problem replannedAt(int now, Problem problem) {
        int grace = luck.has("late rather than missed") ? problem.horizon().ticks(45) : 0;
        List<Visit> visits = problem.visits().stream()
                .map(visit -> visit.starts().from() < now ? madeOrNot(visit, now, problem) : visit)
                .map(visit -> visit.starts().from() < now ? visit : Grace.grant(visit, grace))
                .toList();
        return problem.with(visits, problem.caregivers())
                .with(problem.surroundings().withNow(now));
    }

    private Visit madeOrNot(Visit visit, int now, Problem problem) {
        Visit fixed = visit.edit().starts(Window.at(visit.starts().from())).build();
        List<Integer> crew = IntStream.range(0, problem.caregivers().size())
                .filter(caregiver ->
                        problem.caregiver(caregiver).shifts().stream().anyMatch(shift -> shift.canHold(fixed))
                                && luck.chance(0.7))
                .boxed()
                .limit(visit.staff())
                .toList();
        if (crew.size() == visit.staff() && luck.uses("made", 0.8)) {
            return fixed.edit().pinned(crew).build();
        }
        return visit.starts().to() < now
                ? visit.edit().pinned(List.of()).only(List.of()).build()
                : visit.edit().starts(new Window(now, visit.starts().to())).build();
    }

    /** At times the visit before it comes again on the next day, or may. */
    private VisitBuilder recurring(Visit visit, List<Visit> earlier, Horizon horizon) {
        Visit last = earlier.isEmpty() ? visit : earlier.get(earlier.size() - 1);
        if (earlier.isEmpty()
                || last.day() + 1 == horizon.days()
                || last.series() == Visit.NO_SERIES
                || luck.chance(0.3)) {
            boolean recurs = luck.uses("series", 0.7);
            return visit.edit()
                    .series(recurs ? earlier.size() : Visit.NO_SERIES)
                    .choice(
                            recurs && luck.uses("choices", 0.5)
                                    ? new DayChoice(earlier.size(), luck.between(1, 2), luck.between(1, 2))
                                    : null);
        }
        int day = horizon.midnight(1);
        return last.copyAs(visit.id())
                .day(last.day() + 1)
                .starts(new Window(last.starts().from() + day, last.starts().to() + day))
                .preferred(Window.ALWAYS)
                .link(null)
                .promise(null);
    }

    private Contract contract(Horizon horizon) {
        Map<Clause, Integer> clauses = new EnumMap<>(Clause.class);
        for (Clause clause : Clause.values()) {
            if (luck.uses(clause.key(), 0.6)) {
                clauses.put(
                        clause,
                        switch (clause.minutesPerUnit()) {
                            case 0 -> luck.between(1, 3);
                            case 1 -> luck.between(5, 40);
                            default -> luck.between(120, 20 * 60);
                        });
            }
        }
        int away = horizon.midnight(luck.below(Math.min(4, horizon.days()))) + 60 * luck.between(-4, 18);
        return new Contract(
                clauses,
                luck.uses("short shifts", 0.5) ? Map.of(luck.below(3), luck.between(60, 240)) : Map.of(),
                luck.uses("leave", 0.4)
                        ? List.of(new Leave(away, away + 60 * luck.between(1, 30), luck.between(0, 200)))
                        : List.of(),
                0);
    }

    private List<OutsideCall> history(Problem problem) {
        List<OutsideCall> calls = new ArrayList<>();
        while (luck.uses("history", 0.9)) {
            int day = -luck.between(1, 2);
            int start = problem.horizon().midnight(day) + 60 * luck.between(8, 23);
            calls.add(OutsideCall.made(
                    luck.between(OutsideCall.UNKNOWN, problem.caregivers().size() - 1),
                    luck.between(OutsideCall.UNKNOWN, problem.clients().size() - 1),
                    day,
                    start,
                    start + 45));
        }
        return calls;
    }
}
