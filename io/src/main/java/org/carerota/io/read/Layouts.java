package org.carerota.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Text;
import org.carerota.model.problem.Clause;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.settings.Spelling;

/** The columns of our tables, and the user's own names for them. */
final class Layouts {
    /** What a visit can say, and a client for all of their visits. */
    private static final String BOOKED = "client day minutes end start earliest latest lat lon place postcode"
            + " prefer_from prefer_to staff skills group after min_gap max_gap caregiver priority area"
            + " times min_days_apart series current_caregiver status preferred_skills"
            + " caregiver_gender excluded_caregivers hazards dose_gap_minutes lead_skills both_or_neither first_day last_day every_weeks";

    private static final List<String> VISIT_NEEDS =
            List.of("day", "minutes | end", "start | earliest latest", "lat lon | place | postcode");

    static final Layout VISITS = visits(Set.of());
    static final Layout CLIENTS = Layout.of("clients", BOOKED + " max_caregivers", "client");
    static final Layout CAREGIVERS = Layout.of(
            "caregivers",
            "caregiver from to days min_day_hours max_day_hours min_week_hours max_week_hours contract_hours mode"
                    + " driver lat lon place postcode skills areas pay wage lunch preferred_areas visit_pay"
                    + " gender avoids excluded_clients takes_lifts status first_day last_day "
                    + Arrays.stream(Clause.values()).map(Clause::key).collect(Collectors.joining(" ")),
            "caregiver");
    /** What {@code hires.csv} says beside the columns of the caregivers. Its rows may be added to them as they are. */
    static final Set<String> OF_A_HIRE = Set.of("kind", "days_worked", "hours_worked", "skills_used");

    static final Layout HIRES = Layout.of("hires", "kind count " + String.join(" ", CAREGIVERS.columns()));
    static final Layout SHIFTS = Layout.of(
            "shifts",
            "caregiver day from to max_hours first_day last_day every_weeks",
            "caregiver",
            "day | first_day",
            "from",
            "to");
    static final Layout LEAVE =
            Layout.of("leave", "caregiver first_day last_day from to hours", "caregiver", "first_day");
    static final Layout ABSENCES = Away.Kind.ABSENCE.layout();
    static final Layout HISTORY =
            Layout.of("history", "caregiver client day start end status", "caregiver", "client", "day", "start", "end");
    static final Layout SETTINGS = Layout.of("settings", "setting value", "setting", "value");
    static final Layout POSTCODES = Layout.of("postcodes", "postcode lat lon", "postcode", "lat", "lon");
    static final Layout AFFINITY = Layout.of("affinity", "client caregiver level", "client", "caregiver", "level");
    static final Layout EXCLUSIONS = Layout.of("exclusions", "client caregiver", "client", "caregiver");

    /** It needs no column, since a square table has places for headings. */
    static final Layout TRAVEL = Layout.of("travel", "from to minutes km mode");

    static final Layout TRAFFIC = Layout.of("traffic", "from to factor day mode", "from", "to", "factor");

    static final Layout CURRENT = rota("current");
    static final Layout TEMPLATE = rota("template");
    static final Layout ROTA = rota("rota");

    private static final List<Layout> ALL = List.of(
            VISITS,
            CLIENTS,
            CAREGIVERS,
            HIRES,
            SHIFTS,
            LEAVE,
            ABSENCES,
            HISTORY,
            POSTCODES,
            AFFINITY,
            EXCLUSIONS,
            TRAVEL,
            TRAFFIC,
            CURRENT,
            TEMPLATE,
            ROTA);

    private Layouts() {}

    /** The visits need not have what the clients have, nor places where the table travel has them. */
    static Layout visits(Set<String> ofClients) {
        Stream<String> needs = VISIT_NEEDS.stream()
                .filter(need -> Text.items(need, " |").stream().noneMatch(ofClients::contains));
        return Layout.of(
                "visits",
                "visit " + BOOKED,
                Stream.concat(Stream.of("client"), needs).toArray(String[]::new));
    }

    /** A layout that also knows the names in the setting input.columns. */
    static Layout mapped(Layout layout, Settings settings) {
        Layout mapped = layout;
        for (String pair : Text.items(settings.text("input.columns"), ",;")) {
            int split = Math.max(pair.lastIndexOf('='), pair.lastIndexOf(':'));
            String target = Layout.key(pair.substring(split + 1));
            if (split < 1 || ALL.stream().flatMap(Layouts::targets).noneMatch(target::equals)) {
                throw new BadInput(
                        "The setting input.columns holds %s, but needs your heading, '=' and one of our columns, as in Service User=%s."
                                .formatted(
                                        Text.quote(pair),
                                        Spelling.nearest(
                                                        target,
                                                        ALL.stream()
                                                                .flatMap(Layouts::targets)
                                                                .toList())
                                                .orElseThrow()));
            }
            if (targets(layout).anyMatch(target::equals)) {
                mapped = mapped.alsoCalling(pair.substring(0, split), target.substring(target.indexOf('.') + 1));
            }
        }
        return mapped;
    }

    private static Stream<String> targets(Layout layout) {
        return layout.columns().stream().flatMap(column -> Stream.of(column, layout.table() + "." + column));
    }

    private static Layout rota(String table) {
        return Layout.of(
                table, "visit caregiver start day client end locked status", "visit | client day", "caregiver");
    }
}
