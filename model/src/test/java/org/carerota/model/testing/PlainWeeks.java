package org.carerota.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;

/** Ordinary weeks, in which a search has room to do well. */
final class PlainWeeks {
    private static final Horizon WEEK = Horizon.ofWeekdays(7);
    private static final List<Integer> CALL_TIMES = List.of(7 * 60, 11 * 60 + 30, 16 * 60, 19 * 60);

    private PlainWeeks() {}

    static Problem fixed(Luck luck, int groups, int caregiverCount) {
        List<Visit> visits = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            int start = 15 * luck.between(8 * 4, 17 * 4);
            int duration = 15 * luck.between(2, 6);
            for (int day : luck.some(luck.between(1, 5), 5)) {
                visits.add(call(visits.size(), group, day)
                        .starts(Window.at(WEEK.midnight(day) + start))
                        .duration(duration)
                        .group(group)
                        .build());
            }
        }
        List<Caregiver> caregivers = Luck.ids("K", caregiverCount).stream()
                .map(id -> Caregiver.named(id)
                        .shifts(everyDay(7, 20))
                        .hours(new Hours(0, 9 * 60, 0, 40 * 60, Horizon.NEVER))
                        .build())
                .toList();
        return inTown(luck, "weekly", visits, caregivers, groups);
    }

    static Problem agency(Luck luck, int clients) {
        List<Visit> visits = new ArrayList<>();
        for (int client = 0; client < clients; client++) {
            addCalls(luck, visits, client);
        }
        List<Caregiver> caregivers = IntStream.range(0, 3 + clients / 2)
                .mapToObj(index -> Caregiver.named(Luck.id("K", index))
                        .shifts(everyDay(7, 22))
                        .hours(new Hours(0, 10 * 60, 0, 48 * 60, 35 * 60))
                        .mode(index % 4 == 3 ? Mode.BIKE : Mode.CAR)
                        .home(clients + index)
                        .finish(clients + index)
                        .skills(index % 3 == 2 ? Map.of() : Map.of("hoist", 1))
                        .build())
                .toList();
        return inTown(luck, "agency", visits, caregivers, clients);
    }

    private static void addCalls(Luck luck, List<Visit> visits, int client) {
        boolean hoisted = client % 8 == 3;
        for (int call : luck.some(luck.between(1, 3), CALL_TIMES.size())) {
            int opens = CALL_TIMES.get(call) + 15 * luck.between(0, 4);
            int duration = 15 * luck.between(2, 4);
            int days = luck.chance(0.6) ? 7 : 5;
            for (int day = 0; day < days; day++) {
                int from = WEEK.midnight(day) + opens;
                visits.add(call(visits.size(), client, day)
                        .starts(new Window(from, from + 60))
                        .preferred(new Window(from + 15, from + 45))
                        .duration(duration)
                        .staff(hoisted ? 2 : 1)
                        .skills(hoisted ? Map.of("hoist", 1) : Map.of())
                        .build());
            }
        }
    }

    private static VisitBuilder call(int number, int client, int day) {
        return Visit.named(Luck.id("V", number)).client(client).place(client).day(day);
    }

    private static List<Shift> everyDay(int fromHour, int toHour) {
        return IntStream.range(0, WEEK.days())
                .mapToObj(day -> new Shift(day, WEEK.midnight(day) + 60 * fromHour, WEEK.midnight(day) + 60 * toHour))
                .toList();
    }

    private static Problem inTown(
            Luck luck, String profile, List<Visit> visits, List<Caregiver> caregivers, int clients) {
        Settings settings = Settings.ofProfile(profile);
        List<Place> places = luck.town(clients + caregivers.size());
        Travel travel = GreatCircle.between(places, settings);
        return Problem.of(settings, WEEK, visits, caregivers, Luck.ids("C", clients), places, travel, Affinity.NONE);
    }
}
