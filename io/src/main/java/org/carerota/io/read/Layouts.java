package org.carerota.io.read;

import java.util.List;
import java.util.stream.Stream;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Text;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.settings.Spelling;

/** The columns of our tables, and the user's own names for them. */
final class Layouts {
    static final Layout VISITS = Layout.of(
            "visits",
            "visit client day minutes end start earliest latest lat lon place prefer_from prefer_to staff skills"
                    + " group after min_gap max_gap caregiver priority area",
            "client",
            "day",
            "minutes | end",
            "start | earliest latest",
            "lat lon | place");
    static final Layout CAREGIVERS = Layout.of(
            "caregivers",
            "caregiver from to days min_day_hours max_day_hours min_week_hours max_week_hours contract_hours mode"
                    + " lat lon place skills areas pay",
            "caregiver");
    static final Layout SHIFTS = Layout.of("shifts", "caregiver day from to", "caregiver", "day", "from", "to");
    static final Layout AFFINITY = Layout.of("affinity", "client caregiver level", "client", "caregiver", "level");
    /** It needs no column, since a square table has places for headings. */
    static final Layout TRAVEL = Layout.of("travel", "from to minutes mode");

    static final Layout CURRENT = rota("current");
    static final Layout ROTA = rota("rota");

    private static final List<Layout> ALL = List.of(VISITS, CAREGIVERS, SHIFTS, AFFINITY, TRAVEL, CURRENT, ROTA);

    private Layouts() {}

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
        return Layout.of(table, "visit caregiver start day client", "visit | client day", "caregiver");
    }
}
