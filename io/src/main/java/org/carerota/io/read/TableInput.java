package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.Omissions;
import org.carerota.io.fingerprint.Fingerprint;
import org.carerota.io.standing.Template;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;
import org.carerota.model.internal.Hiring;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;

/** Puts the tables of an input together into a problem. */
final class TableInput {
    private final Request request;
    private final Tables tables;
    private final Configuration hadoop;
    private final Findings findings;
    private final TableFiles files;
    private final CaregiversTable staff;
    private final Optional<HiresTable> hires;
    private final Bookings bookings;
    private final PlanDays days;
    private final Settings settings;
    private final Periods periods;
    private final VisitsTable visits;

    TableInput(Request request, Tables tables, TableFiles files, Configuration hadoop) {
        this.request = request;
        this.tables = tables;
        this.hadoop = hadoop;
        this.files = files;
        this.findings = files.findings();
        this.staff = new CaregiversTable(tables.caregivers());
        this.hires = request.hire() ? Optional.of(new HiresTable(tables, findings)) : Optional.empty();
        this.bookings = new Bookings(tables, pinnable(), findings);
        Dates dates = Horizons.order(tables, bookings.all(), files.settings(), findings);
        bookings.settleDates(dates, request.week().isPresent());
        this.days = Horizons.of(bookings.all(), dates, request.week(), files.settings());
        this.settings = days.applyTo(files.settings());
        this.periods = new Periods(
                days,
                Stream.of(tables.visits(), tables.clients(), tables.shifts())
                        .flatMap(table -> table.rows().stream())
                        .toList(),
                settings,
                findings);
        Recurrence recurrence = new Recurrence(days, request.week().isPresent());
        recurrence.refuseTooMany(bookings.all(), tables.visits().name(), settings);
        DueCalls calls = new DueCalls(
                bookings,
                recurrence,
                VisitTimes.of(days, settings),
                periods,
                new AbsencesTable(tables.absences(), bookings.clients(), days));
        this.visits = new VisitsTable(tables.visits().name(), bookings, recurrence, calls, findings);
        UnobeyedColumns.tell(tables, bookings, findings);
    }

    Input read(String profile) {
        KnownRotas known = new KnownRotas(request, tables.template(), files, hadoop);
        known.excuse(visits.ids(), staff.ids());
        Problem stated = problem();
        Table worked = request.after().map(this::rota).orElse(tables.history());
        Optional<Hiring> hiring = hires.map(table -> table.hiring(stated, known.binding(), worked));
        Problem problem = withHistory(
                hiring.map(offer -> hires.orElseThrow().withNamedHires(stated, offer))
                        .orElse(stated),
                worked);
        UnpricedColumns.warn(tables, problem);
        MissingGenders.warn(problem, findings);
        Optional<Rota> current = Tables.usesCurrent(request, settings)
                        && !known.bind()
                        && tables.visits().isSound()
                        && hires.map(HiresTable::hasStaff).orElse(true)
                ? new PlanInUse(problem, visits, staff.ids(), findings).read(tables.current(), settings)
                : Optional.empty();
        Map<String, List<String>> carried =
                new CarriedColumns(tables.visits(), tables.clients(), bookings).of(visits.bookings());
        UsualWeek week = UsualWeek.of(problem, visits, tables, days, settings);
        Optional<Replan> replan = known.oldRota(week)
                .map(rota -> Cancellations.withoutKnown(rota, tables.visits(), problem, settings))
                .map(rota -> Replan.of(problem, carried, rota, request.now(), settings, findings));
        findings.throwIfMistaken();
        Template template = known.template(week);
        findings.throwIfMistaken();

        Problem planned = replan.map(Replan::problem).orElse(problem);
        Problem punctual = replan.map(Replan::punctual).orElse(problem);
        return new Input(
                planned,
                settings,
                profile,
                false,
                replan.map(Replan::remains).or(() -> current),
                replan.map(Replan::carried).orElse(carried),
                replan.map(Replan::previous),
                findings.warnings(),
                hiring.map(offer -> Fingerprint.of(punctual, offer)).orElseGet(() -> Fingerprint.of(punctual)),
                findings.notes(),
                hiring,
                Optional.of(template),
                ExportRows.of(tables.visits(), visits, staff.ids(), days.dates()),
                new Omissions(findings.cautions(), visits.offCalls()));
    }

    private Ids pinnable() {
        return hires.filter(table -> !table.hasStaff()).map(HiresTable::pinned).orElse(staff.ids());
    }

    /** With --hire, its last caregivers are one of each kind, so that they get their journeys and the profile's rules. */
    private Problem problem() {
        JourneysTable journeys = new JourneysTable(tables.travel(), findings);
        Attendance attendance = new Attendance(staff, periods, days);
        attendance.addShadows(visits.entries(), bookings);
        attendance.tell(tables.caregivers().name(), findings);
        List<Row> working = staff.rows().stream()
                .filter(row -> !attendance.isOut(row))
                .sorted(Comparator.comparingInt(Row::number))
                .toList();
        Places places = new Places(visits.bookings(), working, tables, journeys.places(), files);
        List<Visit> all = visits(places);
        ClockChanges.warn(all, visits.bookings(), days.horizon(), settings);
        ShiftSeams seams = new ShiftSeams(all, days.horizon(), settings);
        List<Caregiver> caregivers = new ArrayList<>(staff.caregivers(
                new ShiftsTable(tables.shifts(), staff.ids(), days, periods, seams, findings),
                new LeaveTable(tables.leave(), staff.ids(), days),
                attendance,
                places,
                settings));
        hires.ifPresent(table -> caregivers.addAll(table.stated(all, days, seams, places, settings)));
        return Problem.of(
                settings,
                days.horizon(),
                all,
                caregivers,
                visits.clients().names(),
                places.all(),
                journeys.between(places.all(), caregivers, settings),
                staff.affinity(tables.affinity(), visits.clients()));
    }

    private List<Visit> visits(Places places) {
        CrewColumns needs = new CrewColumns(
                tables, staff, visits.clients(), bookings.clients().visited());
        int room = 2 * settings.whole("input.flex_minutes")
                + (request.now().isPresent() ? settings.whole("replan.late_minutes") : 0);
        BookedGaps gaps = new BookedGaps(visits.entries(), visits.visits(places, pinnable(), needs), bookings, room);
        needs.warnOfUnmetAvoids();
        gaps.tell(tables.visits().name(), findings);
        return new TrafficTable(tables.traffic(), days).slow(gaps.visits());
    }

    private Problem withHistory(Problem problem, Table worked) {
        HistoryTable history = new HistoryTable(problem, days, findings);
        List<OutsideCall> calls =
                request.after().isPresent() ? history.ofRota(worked, visits.ids()) : history.of(worked);
        return calls.isEmpty()
                ? problem
                : EarlierCalls.bind(problem.with(problem.surroundings().withCalls(calls)));
    }

    private Table rota(String path) {
        return Rotas.table(Inputs.locate(path, hadoop), files);
    }
}
