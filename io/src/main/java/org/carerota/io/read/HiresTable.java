package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;

/** The kinds of caregiver that {@code --hire} may add: the rows of the table hires, or else one ordinary kind. */
final class HiresTable {
    private static final String NAME = "hire";
    private static final int ORDINARY_DAY_HOURS = 10;
    private static final int ORDINARY_WEEK_HOURS = 40;
    private static final int HIGHEST_COUNT = 1_000_000;

    private final Tables tables;
    private final Findings findings;
    private final CaregiversTable kinds;

    /** Without a table of caregivers, whoever a visit is pinned to is hired under that name. */
    private final Ids pinned;
    /** Those who are hired from the outset: the pinned, and then the hires of a rota that the plan keeps to. */
    private final List<String> named = new ArrayList<>();

    HiresTable(Tables tables, Findings findings) {
        this.tables = tables;
        this.findings = findings;
        kinds = new CaregiversTable(tables.hires());
        pinned = Ids.sorted(
                "the pinned caregivers",
                Stream.concat(tables.visits().rows().stream(), tables.clients().rows().stream())
                        .filter(row -> !hasStaff() && !Bookings.isCancelled(row.text("status")))
                        .flatMap(row -> Text.items(row.text("caregiver"), ";").stream())
                        .filter(name -> !Carers.isNobody(name)));
    }

    /** The table with each kind's name under caregiver, where it may stand under kind, or nowhere. */
    static Table withNames(Table table) {
        List<Row> rows = table.rows().stream()
                .map(row -> row.has("caregiver")
                        ? row
                        : row.with(
                                "caregiver",
                                row.has("kind")
                                        ? row.text("kind")
                                        : NAME + (table.rows().size() == 1 ? "" : row.number())))
                .toList();
        return new Table(table.name(), table.columns(), table.others(), rows, table.isSound());
    }

    boolean hasStaff() {
        return !tables.caregivers().rows().isEmpty();
    }

    Ids pinned() {
        return pinned;
    }

    /** One of each kind as it is stated, before the profile has had its say. */
    List<Caregiver> stated(List<Visit> visits, PlanDays days, ShiftSeams seams, Places places, Settings settings) {
        if (tables.hires().rows().isEmpty()) {
            Caregiver ordinary = ordinary(visits, days.horizon(), settings);
            List<Gender> genders = gendersOfHires(visits);
            return genders.stream()
                    .map(gender -> ordinary.copyAs(genders.size() == 1 ? NAME : NAME + "-" + gender.key())
                            .gender(gender)
                            .build())
                    .toList();
        }
        Table none = Table.empty("", true);
        Periods periods = new Periods(days, List.of(), settings, findings);
        return kinds.caregivers(
                new ShiftsTable(none, kinds.ids(), days, periods, seams, findings),
                new LeaveTable(none, kinds.ids(), days),
                new Attendance(kinds, periods, days),
                places,
                settings);
    }

    /**
     * The kinds, and those who are hired from the outset.
     *
     * @param problem its last caregivers are those of {@link #stated}
     * @param known the rota that the plan keeps to
     * @param worked the week before
     */
    Hiring hiring(Problem problem, Optional<Table> known, Table worked) {
        List<Row> rows = kinds.rows();
        int first = problem.caregivers().size()
                - (rows.isEmpty() ? gendersOfHires(problem.visits()).size() : rows.size());
        List<HireKind> offered = rows.isEmpty()
                ? problem.caregivers().stream()
                        .skip(first)
                        .map(HiresTable::ordinaryKind)
                        .toList()
                : IntStream.range(0, rows.size())
                        .mapToObj(index -> kind(rows.get(index), problem.caregiver(first + index), problem))
                        .toList();
        Hiring hiring = new Hiring(offered, List.of());
        for (int name = 0; name < pinned.names().size(); name++) {
            hiring = withPinned(hiring, name, problem.visits());
        }
        named.addAll(pinned.names());
        List<Integer> hired = new ArrayList<>(hiring.hired());
        Ids present = new Ids(
                "",
                Stream.concat(named.stream(), problem.caregivers().stream().map(Caregiver::id))
                        .toList());
        for (String name : known.map(HiresTable::caregiversIn).orElse(List.of())) {
            if (present.find(name).isEmpty()) {
                kindNamedIn(name, offered).ifPresent(kind -> {
                    named.add(name);
                    hired.add(kind);
                });
            }
        }
        tellOfNoStaff();
        List<String> before = caregiversIn(worked);
        if (before.stream()
                .anyMatch(name -> kindNamedIn(name, offered).isPresent()
                        && present.find(name).isEmpty()
                        && !named.contains(name))) {
            findings.note("New hires get other names than those in " + worked.name()
                    + ". To keep last week's, add the rows of that result's hires.csv to the caregivers.");
        }
        return new Hiring(offered, hired, before);
    }

    private static List<String> caregiversIn(Table rota) {
        return Ids.sorted("", rota.texts("caregiver").stream().flatMap(crew -> Text.items(crew, ";").stream()))
                .names();
    }

    /** The kind after which a hire is named, as carer-2 is. */
    private static Optional<Integer> kindNamedIn(String name, List<HireKind> kinds) {
        return IntStream.range(0, kinds.size())
                .filter(kind -> Text.key(name)
                        .matches(Pattern.quote(Text.key(kinds.get(kind).name())) + "-\\d+"))
                .boxed()
                .findFirst();
    }

    /** The problem with the hires who have names in place of the one of each kind. */
    Problem withNamedHires(Problem problem, Hiring hiring) {
        List<Caregiver> caregivers = new ArrayList<>(problem.caregivers()
                .subList(0, problem.caregivers().size() - hiring.kinds().size()));
        for (int hire = 0; hire < hiring.hired().size(); hire++) {
            caregivers.add(hiring.kindOf(hire).named(named.get(hire)));
        }
        return problem.with(problem.visits(), caregivers);
    }

    private HireKind kind(Row row, Caregiver terms, Problem problem) {
        Map<String, String> cells = new LinkedHashMap<>();
        Layouts.CAREGIVERS.columns().stream().filter(row::has).forEach(column -> cells.put(column, row.text(column)));
        // The table travel may know the home by the kind's name, which its hires do not have.
        if (!tables.travel().rows().isEmpty() && terms.home() != Place.NOWHERE) {
            cells.put("place", problem.places().get(terms.home()).name());
        }
        int most =
                row.read("count", text -> Numbers.whole(text, 0, HIGHEST_COUNT)).orElse(Horizon.NEVER);
        return new HireKind(terms, most, cells);
    }

    /** There is an ordinary kind of each gender that a visit asks for. */
    private static List<Gender> gendersOfHires(List<Visit> visits) {
        List<Gender> asked = visits.stream()
                .map(visit -> visit.crewNeeds().gender())
                .filter(gender -> gender != Gender.UNSTATED)
                .distinct()
                .sorted()
                .toList();
        return asked.isEmpty() ? List.of(Gender.UNSTATED) : asked;
    }

    /** Drives, has every skill that a visit asks for, and can work at any time. */
    private static Caregiver ordinary(List<Visit> visits, Horizon horizon, Settings settings) {
        Map<String, Integer> skills = new HashMap<>();
        visits.stream()
                .flatMap(visit -> Stream.of(visit.skills(), visit.crewNeeds().leadSkills()))
                .forEach(asked -> asked.forEach((skill, level) -> skills.merge(skill, level, Math::max)));
        double longest = visits.stream().mapToInt(Visit::duration).max().orElse(0)
                + settings.number("rules.parking_minutes", 0, 600);
        int day = 60 * Math.max(ORDINARY_DAY_HOURS, (int) Math.ceil(longest / 60));
        return Caregiver.named(NAME)
                .shifts(Caregiver.always(horizon))
                .hours(new Hours(0, day, 0, Math.max(day, 60 * ORDINARY_WEEK_HOURS), Horizon.NEVER))
                .skills(skills)
                .build();
    }

    private static HireKind ordinaryKind(Caregiver terms) {
        int day = Math.min(terms.hours().maxDay(), terms.softLimits().maxDay());
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("max_day_hours", Integer.toString(day / 60));
        cells.put("max_week_hours", Integer.toString(terms.hours().maxWeek() / 60));
        if (terms.gender() != Gender.UNSTATED) {
            cells.put("gender", terms.gender().key());
        }
        return new HireKind(terms, Horizon.NEVER, cells);
    }

    /** Of the kinds that have room, the one that suits the most of the visits that are pinned to a name. */
    private Hiring withPinned(Hiring hiring, int name, List<Visit> visits) {
        List<Visit> own =
                visits.stream().filter(visit -> visit.pinned().contains(name)).toList();
        Optional<Integer> best = IntStream.range(0, hiring.kinds().size())
                .filter(kind -> hiring.roomFor(kind) > 0)
                .boxed()
                .max(Comparator.<Integer>comparingLong(kind -> own.stream()
                                .filter(visit -> suits(hiring.kinds().get(kind).terms(), visit))
                                .count())
                        .thenComparingDouble(
                                kind -> -hiring.kinds().get(kind).terms().pay()));
        if (best.isEmpty()) {
            throw new BadInput(
                    "The visits are pinned to %d caregivers, and %s allows fewer. Raise count, or empty the visits' column caregiver."
                            .formatted(pinned.names().size(), tables.hires().name()));
        }
        return new Hiring(
                hiring.kinds(),
                Stream.concat(hiring.hired().stream(), best.stream()).toList());
    }

    private static boolean suits(Caregiver kind, Visit visit) {
        return kind.isQualifiedFor(visit)
                && visit.crewNeeds().admits(kind)
                && kind.covers(visit.area())
                && kind.shifts().stream().anyMatch(shift -> shift.canHold(visit));
    }

    private void tellOfNoStaff() {
        if (!pinned.names().isEmpty()) {
            findings.note(
                    "There are no caregivers, so whoever a visit is pinned to is hired under that name: %d in all. To plan without pins, empty the column caregiver."
                            .formatted(pinned.names().size()));
        }
        Stream.of(tables.shifts(), tables.leave(), tables.affinity(), tables.current())
                .filter(table -> !hasStaff() && !table.rows().isEmpty())
                .forEach(table -> findings.note("There are no caregivers, so " + table.name() + " is not used."));
    }
}
