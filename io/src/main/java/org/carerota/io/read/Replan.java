package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Unreadable;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/**
 * A problem in which departing from an older rota has a price.
 *
 * @param remains the old rota's rows whose visit and caregiver are still there
 * @param previous all of its rows
 */
record Replan(Problem problem, Rota remains, List<Input.OldRow> previous) {
    /** A row of the old rota whose visit is still there. Its caregiver may be gone. */
    record Kept(int visit, Optional<Integer> caregiver, String name, int start) {}

    static Replan of(Problem fresh, Table old, Optional<String> now, Settings settings, Findings findings) {
        RotaTable rota = new RotaTable(fresh, old, settings);
        List<Kept> kept = new ArrayList<>();
        List<Input.OldRow> previous = new ArrayList<>();
        for (Row row : old.rows().stream().filter(row -> row.has("caregiver")).toList()) {
            Optional<Integer> visit = rota.visit(row);
            Optional<Integer> caregiver = rota.caregiver(row);
            int start = rota.start(row, visit, caregiver, false);
            String name = caregiver.map(index -> fresh.caregiver(index).id()).orElse(row.text("caregiver"));
            visit.ifPresent(index -> kept.add(new Kept(index, caregiver, name, start)));
            previous.add(visit.map(index -> oldRow(fresh, index, name, start, row))
                    .orElseGet(() -> new Input.OldRow(
                            row.text("visit"), row.text("client"), name, row.text("day"), row.text("start"))));
        }
        if (kept.isEmpty() && !previous.isEmpty()) {
            findings.warn(old.name()
                    + ": none of its visits is in the input, so nothing is kept. Is it the rota of another week?");
        }
        previous.sort(Comparator.comparing(Input.OldRow::visit).thenComparing(Input.OldRow::caregiver));
        Optional<Integer> moment = now.flatMap(text -> findings.attempt(() -> moment(text, fresh.horizon(), settings)));
        // What follows needs a sound problem.
        findings.throwIfMistaken();
        Problem problem = moment.map(time -> new Past(fresh, kept, time, findings).settle())
                .orElse(fresh);
        Rota remains = remains(problem, kept);
        return new Replan(promised(problem, kept, remains), remains, previous);
    }

    private static Input.OldRow oldRow(Problem problem, int index, String caregiver, int start, Row row) {
        Visit visit = problem.visit(index);
        Horizon horizon = problem.horizon();
        boolean timed = start != Rota.UNTIMED;
        boolean sameDay =
                !timed || start / Times.DAY == visit.day() || visit.starts().contains(start);
        return new Input.OldRow(
                visit.id(),
                problem.clients().get(visit.client()),
                caregiver,
                sameDay ? horizon.dayNames().get(visit.day()) : row.text("day"),
                timed ? horizon.clock(start) : "");
    }

    private static Rota remains(Problem problem, List<Kept> kept) {
        Ids caregivers =
                new Ids("", problem.caregivers().stream().map(Caregiver::id).toList());
        List<Rota.Stop> stops = new ArrayList<>();
        for (Kept row : kept) {
            caregivers
                    .find(row.name())
                    // Someone who is gone stays only on the visits that they have made.
                    .filter(caregiver -> row.caregiver().isPresent()
                            || problem.visit(row.visit()).pinned().contains(caregiver))
                    .ifPresent(caregiver -> stops.add(Rota.Stop.of(problem, row.visit(), caregiver, row.start())));
        }
        return RotaTable.inOrder(stops.stream().distinct().toList());
    }

    private static Problem promised(Problem problem, List<Kept> kept, Rota remains) {
        Map<Integer, List<Integer>> crews = remains.stops().stream()
                .collect(Collectors.groupingBy(
                        Rota.Stop::visit, Collectors.mapping(Rota.Stop::caregiver, Collectors.toList())));
        Map<Integer, Integer> starts = kept.stream().collect(Collectors.toMap(Kept::visit, Kept::start, Math::max));
        List<Visit> visits = new ArrayList<>(problem.visits());
        starts.forEach((index, start) -> {
            Visit visit = problem.visit(index);
            int time = start == Rota.UNTIMED
                    ? visit.starts().nearestTo(visit.preferred().from())
                    : start;
            visits.set(
                    index,
                    visit.edit()
                            .promise(new Promise(crews.getOrDefault(index, List.of()), time))
                            .build());
        });
        Problem promised = problem.with(visits, problem.caregivers());
        // A rota without times has promised none.
        boolean untimed = starts.containsValue(Rota.UNTIMED)
                && kept.stream()
                        .allMatch(row -> row.start() == Rota.UNTIMED
                                || problem.visit(row.visit()).isFixed());
        return untimed ? promised.with(problem.objective().scaled(List.of(Term.MOVED_VISITS), 0)) : promised;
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
