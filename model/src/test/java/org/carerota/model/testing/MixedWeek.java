package org.carerota.model.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;

/** A problem from tables, with each rule on or off at random. Its visits crowd on a few days, so that they meet. */
final class MixedWeek {
    private static final List<String> SKILLS = List.of("hoist", "nursing");
    private static final List<String> AREAS = List.of("north", "south");

    private final Luck luck;
    private final int widestWindow;
    private final Horizon horizon;
    private final List<Integer> busyDays;

    MixedWeek(Luck luck, int widestWindow) {
        this.luck = luck;
        this.widestWindow = widestWindow;
        horizon = luck.chance(0.25)
                ? new Horizon(
                        IntStream.range(1, 17)
                                .mapToObj("2027-01-%02d"::formatted)
                                .toList(),
                        4,
                        "2027-01-01",
                        1)
                : Horizon.ofWeekdays(luck.between(1, 3));
        busyDays = horizon.days() > 7 ? List.of(1, 2, 3, 15) : luck.some(3, horizon.days());
    }

    Problem draw(int visitCount, int caregiverCount) {
        return draw(visitCount, caregiverCount, settings());
    }

    Problem draw(int visitCount, int caregiverCount, Settings settings) {
        int clients = Math.max(2, visitCount / 3);
        List<Place> places = luck.town(clients + caregiverCount);
        List<Visit> visits = new ArrayList<>();
        while (visits.size() < visitCount) {
            visits.add(visit(visits, luck.below(clients), caregiverCount));
        }
        List<Caregiver> caregivers = IntStream.range(0, caregiverCount)
                .mapToObj(index -> caregiver(index, clients + index))
                .toList();
        return Problem.of(
                settings,
                horizon,
                visits,
                caregivers,
                Luck.ids("C", clients),
                places,
                travel(places, settings),
                affinity(clients, caregiverCount));
    }

    private Settings settings() {
        Settings settings = Settings.ofProfile(luck.chance(0.3) ? "weekly" : "agency");
        if (luck.has("short days")) {
            settings = settings.with("rules.break_after_minutes", luck.between(90, 240))
                    .with("rules.break_minutes", luck.between(10, 30))
                    .with("rules.unpaid_rest_minutes", luck.between(30, 120));
        }
        for (Term term : EnumSet.range(Term.CAREGIVERS, Term.AFFINITY_SHORTFALL)) {
            if (term != Term.BROKEN_MINUTES && luck.uses("other weights", 0.3)) {
                settings = settings.with(term.setting(), luck.between(0, 40) / 2.0);
            }
        }
        return settings;
    }

    private Visit visit(List<Visit> earlier, int client, int caregivers) {
        int day = luck.oneOf(busyDays);
        int opens = horizon.midnight(day) + openingMinute();
        Window starts = new Window(opens, opens + (luck.uses("windows", 0.7) ? luck.between(1, widestWindow) : 0));
        int staff = luck.uses("double-ups", 0.25) ? luck.oneOf(List.of(2, 2, 2, 3)) : 1;
        int wished = luck.between(starts.from(), starts.to());
        int lastGroup = earlier.stream().mapToInt(Visit::group).max().orElse(Visit.NO_GROUP);
        return Visit.named(Luck.id("V", earlier.size()))
                .client(client)
                .place(client)
                .day(day)
                .duration(luck.oneOf(List.of(15, 20, 30, 45, 60, 90)))
                .starts(starts)
                .preferred(luck.uses("wishes", 0.7) ? new Window(wished, wished + luck.between(0, 20)) : Window.ALWAYS)
                .staff(staff)
                .skills(luck.uses("skills", 0.3) ? Map.of(luck.oneOf(SKILLS), luck.between(1, 2)) : Map.of())
                .area(luck.uses("areas", 0.6) ? AREAS.get(client % 2) : "")
                .group(luck.uses("groups", 0.4) ? luck.between(0, lastGroup + 1) : Visit.NO_GROUP)
                .link(!earlier.isEmpty() && luck.uses("links", 0.25) ? link(earlier, starts) : null)
                .pinned(luck.uses("pins", 0.15) ? luck.some(luck.between(1, staff), caregivers) : List.of())
                .priority(luck.uses("priorities", 0.4) ? luck.oneOf(List.of(0.5, 2.0, 3.0)) : 1)
                .promise(luck.uses("promises", 0.7) ? new Promise(luck.some(staff, caregivers), wished) : null)
                .build();
    }

    private int openingMinute() {
        if (luck.uses("nights", 0.3)) {
            return luck.chance(0.5) ? luck.between(22 * 60, 24 * 60 - 1) : luck.between(0, 120);
        }
        return 5 * luck.between(7 * 12, 17 * 12);
    }

    /** To the nearest in time of a few earlier visits, with gaps that the two windows can usually keep. */
    private Link link(List<Visit> earlier, Window starts) {
        IntUnaryOperator gapFrom =
                other -> starts.from() - earlier.get(other).starts().from();
        int after = Collections.min(
                luck.some(4, earlier.size()), Comparator.comparingInt(other -> Math.abs(gapFrom.applyAsInt(other))));
        int least = gapFrom.applyAsInt(after) + luck.between(-30, 10);
        return Link.gap(after, least, luck.chance(0.3) ? Horizon.NEVER : least + luck.between(0, 60));
    }

    private Caregiver caregiver(int index, int ownPlace) {
        int home = luck.uses("homes", 0.8) ? ownPlace : Place.NOWHERE;
        Map<String, Integer> skills = new HashMap<>();
        SKILLS.stream().filter(skill -> luck.chance(0.7)).forEach(skill -> skills.put(skill, luck.between(1, 3)));
        return Caregiver.named(Luck.id("K", index))
                .shifts(luck.uses("shifts", 0.9) ? shifts() : Caregiver.always(horizon))
                .hours(hours())
                .mode(luck.has("modes") ? luck.oneOf(List.of(Mode.values())) : Mode.CAR)
                .home(home)
                .finish(home)
                .skills(skills)
                .areas(luck.uses("areas", 0.4) ? Set.of(luck.oneOf(AREAS)) : Set.of())
                .pay(luck.uses("pay", 0.6) ? luck.oneOf(List.of(0.9, 1.15, 1.5)) : 1)
                .build();
    }

    private List<Shift> shifts() {
        List<Shift> shifts = new ArrayList<>();
        for (int day = 0; day < horizon.days(); day++) {
            int from = horizon.midnight(day) + 30 * luck.between(12, 18);
            if (luck.uses("nights", 0.35)) {
                shifts.add(new Shift(day, from + 12 * 60, from + 22 * 60));
            } else if (luck.uses("split shifts", 0.4)) {
                shifts.add(new Shift(day, from, from + 270));
                shifts.add(new Shift(day, from + 390, from + 720));
            } else if (luck.chance(0.85)) {
                shifts.add(new Shift(day, from, from + 30 * luck.between(12, 26)));
            }
        }
        return shifts;
    }

    private Hours hours() {
        return new Hours(
                luck.uses("minimum days", 0.6) ? luck.between(30, 120) : 0,
                luck.uses("maximum days", 0.6) ? luck.between(120, 480) : Horizon.NEVER,
                luck.uses("minimum weeks", 0.6) ? luck.between(60, 200) : 0,
                luck.uses("maximum weeks", 0.6) ? luck.between(200, 800) : Horizon.NEVER,
                luck.uses("contracts", 0.6) ? luck.between(60, 400) : Horizon.NEVER);
    }

    private Travel travel(List<Place> places, Settings settings) {
        if (!luck.has("table")) {
            return GreatCircle.between(places, settings);
        }
        int[][] byMode = new int[Mode.values().length][];
        Arrays.setAll(byMode, mode -> luck.table(places.size(), 40, luck.has("unreachable") ? 0.1 : 0));
        return new TravelTable(places.size(), byMode);
    }

    private Affinity affinity(int clients, int caregivers) {
        Map<Long, Integer> levels = new HashMap<>();
        for (int pair = 0; pair < clients * caregivers; pair++) {
            if (luck.uses("affinity", 0.5)) {
                levels.put(Affinity.pair(pair / caregivers, pair % caregivers), luck.between(0, Affinity.BEST));
            }
        }
        return new Affinity(levels);
    }
}
