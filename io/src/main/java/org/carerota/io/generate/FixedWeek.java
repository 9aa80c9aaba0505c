package org.carerota.io.generate;

import java.util.List;
import java.util.function.Supplier;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Place;

/**
 * Weekday afternoons at fixed times: each client keeps one caregiver, and all caregivers have the same skills. The size
 * is that of the largest week on which the (1+λ) algorithm was published.
 */
final class FixedWeek {
    static final int CLIENTS = 1158;
    private static final int CAREGIVERS = 374;
    private static final List<Integer> WEEKDAYS = List.of(0, 1, 2, 3, 4);
    private static final List<Hours> CONTRACTS = List.of(contract(5, 4, 20), contract(7, 6, 30), contract(8, 10, 38));

    private FixedWeek() {}

    static Sample draw(Chance chance, int clients) {
        Sample sample = new Sample(new Town(chance, clients, 130));
        HandPlanner planner = new HandPlanner(sample, "weekly");
        Supplier<Caregiver> recruit = () -> sample.recruit(Place.NOWHERE)
                .shifts(Sample.shifts(WEEKDAYS, 14, 22))
                .hours(chance.oneOf(CONTRACTS))
                .build();
        for (int client = 0; client < clients; client++) {
            planner.bookOrHire(visits(chance, client), recruit);
        }
        while (sample.caregivers.size() < sample.inProportion(CAREGIVERS, CLIENTS)) {
            planner.hire(recruit.get());
        }
        for (int index = 0; index < sample.caregivers.size(); index++) {
            sample.caregivers.set(index, content(sample.caregivers.get(index), planner.paidInWeek(index)));
        }
        return sample;
    }

    private static List<Visit> visits(Chance chance, int client) {
        int minutes = chance.oneOf(List.of(60, 60, 60, 90, 90, 120));
        int start = chance.quarterHour(14, 22 - minutes / 60.0);
        return chance.days(chance.oneOf(List.of(1, 2, 2, 3, 3, 5, 5, 5, 5)), WEEKDAYS.size()).stream()
                .map(day -> Sample.visit(client, day, "")
                        .starts(Sample.window(day, start, 0))
                        .duration(minutes)
                        .group(client)
                        .build())
                .toList();
    }

    /** Lowers a weekly minimum to the whole hours that the plan in use gives, so that a valid plan is known. */
    private static Caregiver content(Caregiver caregiver, int paid) {
        Hours hours = caregiver.hours();
        int least = paid == 0 ? hours.minWeek() : Math.min(hours.minWeek(), paid - paid % 60);
        return caregiver
                .edit()
                .hours(new Hours(hours.minDay(), hours.maxDay(), least, hours.maxWeek(), hours.contract()))
                .build();
    }

    private static Hours contract(int mostDayHours, int leastWeekHours, int mostWeekHours) {
        return new Hours(60, 60 * mostDayHours, 60 * leastWeekHours, 60 * mostWeekHours, Horizon.NEVER);
    }
}
