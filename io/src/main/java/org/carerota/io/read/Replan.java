package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.read.OldRota.Seat;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Unreadable;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/**
 * A problem in which departing from an older rota has a price.
 *
 * @param punctual the same with no visit allowed to be late, by which a checkpoint of any release knows it
 * @param remains the old rota's rows whose visit and caregiver are still there
 * @param previous all of its rows
 * @param carried the input's own columns, for the visits that are not cancelled
 */
record Replan(
        Problem problem,
        Problem punctual,
        Rota remains,
        List<Input.OldRow> previous,
        Map<String, List<String>> carried) {
    static Replan of(
            Problem whole,
            Map<String, List<String>> carried,
            Table table,
            Optional<String> now,
            Settings settings,
            Findings findings) {
        Optional<Integer> moment = now.flatMap(text -> findings.attempt(() -> moment(text, whole.horizon(), settings)));
        Cancellations cancellations = new Cancellations(whole, table, new RotaTable(whole, table, settings), findings);
        Problem fresh = cancellations.rest();
        Map<String, List<String>> stillCarried = new LinkedHashMap<>(carried);
        stillCarried.replaceAll((column, texts) -> cancellations.without(texts));
        OldRota old = new OldRota(fresh, whole, table, carried.keySet(), settings);
        // What follows needs a sound problem.
        findings.throwIfMistaken();
        old.warnOfSlips(table.name(), stillCarried, findings);
        int grace = whole.horizon().ticks(settings.whole("replan.late_minutes", 0, Times.DAY / 2));
        boolean mayBeLate = whole.objective().counts(Term.LATE_MINUTES);
        Problem settled = moment.map(
                        time -> new Past(fresh, old.seats(), time, mayBeLate ? grace : 0, findings).settle())
                .map(problem -> withLeaversAway(problem, fresh.caregivers().size()))
                .orElse(fresh);
        Rota remains = remains(settled, old.seats());
        Locks locks = new Locks(promised(settled, old.seats(), remains), old.seats(), remains);
        Problem held = locks.held();
        Problem punctual = moment.map(time -> new Past(fresh, old.seats(), time, 0, new Findings()).settle())
                .map(problem -> locks.held(promised(problem, old.seats(), remains)))
                .orElse(held);
        return new Replan(held, punctual, remains, old.rows(locks.givenUp()), stillCarried);
    }

    /** Those who are there only for the visits that they made are not to be asked for more. */
    private static Problem withLeaversAway(Problem problem, int staying) {
        List<Caregiver> caregivers = new ArrayList<>(problem.caregivers());
        caregivers.subList(staying, caregivers.size()).replaceAll(leaver -> {
            Leave forGood =
                    new Leave(leaver.shifts().stream().mapToInt(Shift::to).max().orElse(0), Horizon.NEVER, 0);
            Contract own = leaver.contract();
            return leaver.edit()
                    .contract(new Contract(own.clauses(), own.maxPaidByDay(), List.of(forGood), own.wage()))
                    .build();
        });
        return problem.with(problem.visits(), caregivers);
    }

    private static Rota remains(Problem problem, List<Seat> kept) {
        Ids caregivers =
                new Ids("", problem.caregivers().stream().map(Caregiver::id).toList());
        List<Rota.Stop> stops = new ArrayList<>();
        for (Seat row : kept) {
            caregivers
                    .find(row.name())
                    // Someone who is gone stays only on the visits that they have made.
                    .filter(caregiver -> row.caregiver().isPresent()
                            || problem.visit(row.visit()).pinned().contains(caregiver))
                    .ifPresent(caregiver -> stops.add(Rota.Stop.of(problem, row.visit(), caregiver, row.start())));
        }
        return RotaTable.inOrder(stops.stream().distinct().toList()).withLunches(problem);
    }

    private static Problem promised(Problem problem, List<Seat> kept, Rota remains) {
        Map<Integer, List<Integer>> crews = remains.stops().stream()
                .collect(Collectors.groupingBy(
                        Rota.Stop::visit, Collectors.mapping(Rota.Stop::caregiver, Collectors.toList())));
        Map<Integer, Integer> starts = kept.stream().collect(Collectors.toMap(Seat::visit, Seat::start, Math::max));
        List<Visit> visits = new ArrayList<>(problem.visits());
        starts.forEach((index, start) -> {
            Visit visit = problem.visit(index);
            int time = start == Rota.UNTIMED
                    ? visit.starts().nearestTo(Math.min(visit.preferred().from(), Grace.lastOnTime(visit)))
                    : start;
            visits.set(
                    index,
                    visit.edit()
                            .promise(new Promise(crews.getOrDefault(index, List.of()), time))
                            .build());
        });
        Problem promised = problem.with(keepingDays(visits), problem.caregivers());
        // A rota without times has promised none.
        boolean untimed = starts.containsValue(Rota.UNTIMED)
                && kept.stream()
                        .allMatch(row -> row.start() == Rota.UNTIMED || Grace.isFixed(problem.visit(row.visit())));
        return untimed ? promised.with(problem.objective().scaled(List.of(Term.MOVED_VISITS), 0)) : promised;
    }

    /** Where the search chooses the days, a call that moves to another one is changed too, and has that price. */
    private static List<Visit> keepingDays(List<Visit> visits) {
        Map<DayChoice, List<Promise>> promises = new HashMap<>();
        for (Visit visit : visits) {
            if (visit.choice() != null && visit.promise() != null) {
                promises.computeIfAbsent(visit.choice(), choice -> new ArrayList<>())
                        .add(visit.promise());
            }
        }
        return visits.stream()
                .map(visit -> {
                    DayChoice choice = visit.choice();
                    List<Promise> others = promises.getOrDefault(choice, List.of());
                    return choice == null || visit.promise() != null || others.size() < choice.times()
                            ? visit
                            : visit.edit()
                                    .promise(
                                            new Promise(List.of(), others.get(0).start()))
                                    .build();
                })
                .toList();
    }

    private static int moment(String text, Horizon horizon, Settings settings) {
        Matcher parts = Pattern.compile("(.+?)(?:,? |(?<=\\d)t)(\\d\\d?[:.]\\d\\d(?::\\d\\d)?(?: ?[ap]m)?)")
                .matcher(Text.key(text));
        if (!parts.matches()) {
            throw new BadInput("--now %s needs a day and a time, as in --now \"%s 09:30\"."
                    .formatted(Text.quote(text), horizon.dayNames().get(0)));
        }
        try {
            int day = new PlanDays(horizon, Dates.of(settings), PlanDays.weekStart(settings)).offset(parts.group(1));
            if (day > horizon.days()) {
                throw new Unreadable(
                        text,
                        "is after the plan's last day, " + horizon.dayNames().get(horizon.days() - 1)
                                + ", so nothing is left to plan.");
            }
            return horizon.midnight(Math.max(-2, day)) + Times.clock(parts.group(2));
        } catch (Unreadable complaint) {
            throw new BadInput("--now: " + complaint.getMessage());
        }
    }
}
