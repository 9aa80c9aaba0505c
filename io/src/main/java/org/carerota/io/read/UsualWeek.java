package org.carerota.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.standing.Template;
import org.carerota.io.table.Frequency;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/**
 * What the input says of the weeks to come: which of its calls recur, and who works only some of them.
 *
 * @param oneOffs the visits that have a date, where others have weekdays
 * @param listsOnlyDates as an export does
 * @param clients the keys of all whom the input names
 * @param takingTurns the keys of the caregivers who have a shift that is not weekly
 */
record UsualWeek(
        Problem problem,
        PlanDays days,
        Settings settings,
        VisitsTable visits,
        Set<Integer> oneOffs,
        boolean listsOnlyDates,
        Set<String> clients,
        Set<String> takingTurns) {
    static UsualWeek of(Problem problem, VisitsTable visits, Tables tables, PlanDays days, Settings settings) {
        List<Booking> bookings = visits.bookings();
        Set<String> dates = bookings.stream()
                .map(booking -> booking.text("day"))
                .distinct()
                .filter(text -> days.dates().readable(DayLists.items(text)).stream()
                        .anyMatch(day -> day.date().isPresent()))
                .collect(Collectors.toSet());
        Set<Integer> dated = IntStream.range(0, bookings.size())
                .filter(visit -> dates.contains(bookings.get(visit).text("day")))
                .boxed()
                .collect(Collectors.toSet());
        boolean listsOnlyDates = dated.size() == bookings.size();
        Set<Integer> oneOffs = listsOnlyDates ? Set.of() : dated;
        return new UsualWeek(
                problem,
                days,
                settings,
                visits,
                oneOffs,
                listsOnlyDates,
                Stream.of(tables.visits(), tables.clients())
                        .flatMap(table -> table.texts("client").stream())
                        .map(Text::key)
                        .collect(Collectors.toSet()),
                tables.shifts().rows().stream()
                        .filter(row -> row.ifReadable("every_weeks", Frequency::of)
                                .filter(frequency -> frequency.everyWeeks() > 1 || frequency.week() > 0)
                                .isPresent())
                        .map(row -> Text.key(row.text("caregiver")))
                        .collect(Collectors.toSet()));
    }

    /** All but the one-offs. */
    List<WeeklyCall> calls() {
        return WeeklyCall.allOf(problem, visits).stream()
                .filter(call -> !oneOffs.contains(call.visit()))
                .toList();
    }

    /** The problem without the windows that an absence has cut short. */
    Problem withClientsAtHome() {
        List<Visit> whole = new ArrayList<>();
        for (VisitsTable.Entry entry : visits.entries()) {
            Visit visit = problem.visit(whole.size());
            Window starts = new Window(
                    Math.min(visit.starts().from(), entry.stated().from()),
                    Math.max(visit.starts().to(), entry.stated().to()));
            whole.add(
                    starts.equals(visit.starts())
                            ? visit
                            : visit.edit().starts(starts).build());
        }
        return problem.with(whole, problem.caregivers());
    }

    /** A template that has no rows yet, but for the calls that an export shows as paused, with their carers. */
    Template firstTemplate() {
        List<Template.Line> paused = visits.offCalls().stream()
                .filter(off ->
                        off.returns() && days.holds(off.day()) && !off.carers().isEmpty() && !isRebooked(off))
                .flatMap(off -> off.carers().stream()
                        .map(carer -> new Template.Line(
                                off.visit(),
                                off.client(),
                                days.weekday(off.day()),
                                carer,
                                problem.horizon().clock(off.start()),
                                false)))
                .toList();
        return new Template(withClientsAtHome(), new Rota(List.of()), Set.of(), paused, oneOffs, false);
    }

    private boolean isRebooked(OffCall off) {
        int client = visits.clients().find(off.client()).orElse(-1);
        return problem.visits().stream()
                .anyMatch(visit -> visit.client() == client && visit.starts().distanceTo(off.start()) <= 60);
    }

    boolean knows(String client) {
        return clients.contains(Text.key(client));
    }
}
