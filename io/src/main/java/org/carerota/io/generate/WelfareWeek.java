package org.carerota.io.generate;

import java.util.List;
import java.util.function.Supplier;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Place;

/**
 * A week after Méndez-Fernández, Lorenzo-Freire and González-Rueda: 808 services with a soft window inside a hard one,
 * 36 caregivers with agreed weekly hours and a daily limit, and six levels of affinity.
 */
final class WelfareWeek {
    static final int CLIENTS = 140;
    private static final int SERVICES = 808;
    private static final int CAREGIVERS = 36;
    private static final int DAYS = 7;

    private WelfareWeek() {}

    static Sample draw(Chance chance, int clients) {
        Sample sample = new Sample(new Town(chance, clients, 35));
        HandPlanner planner = new HandPlanner(sample, "agency");
        Supplier<Caregiver> recruit = () -> caregiver(chance, sample);
        while (sample.caregivers.size() < sample.inProportion(CAREGIVERS, CLIENTS)) {
            planner.hire(recruit.get());
        }
        for (int client = 0; client < clients; client++) {
            int days = sample.shareOf(sample.inProportion(SERVICES, CLIENTS), client);
            for (Visit service : services(chance, client, chance.days(days, Math.max(days, DAYS - 1)))) {
                planner.bookOrHire(List.of(service), recruit);
            }
        }
        planner.askClients(chance, List.of(0, 1, 2, 2, 4, 4, 5, 5), 8);
        return sample;
    }

    private static Caregiver caregiver(Chance chance, Sample sample) {
        int agreed = 60 * chance.oneOf(List.of(20, 25, 30, 35));
        return sample.recruit(Place.NOWHERE)
                .shifts(Sample.shifts(chance.days(DAYS, DAYS), 7.5, chance.of(0.3) ? 15.5 : 22))
                .hours(new Hours(0, 8 * 60, 0, Horizon.NEVER, agreed))
                .build();
    }

    private static List<Visit> services(Chance chance, int client, List<Integer> days) {
        int opens = chance.of(0.65) ? chance.quarterHour(7.5, 12) : chance.quarterHour(15, 18);
        int slack = 30 * chance.between(3, 5);
        int wish = opens + 15 * chance.between(1, 4);
        int minutes = chance.oneOf(List.of(45, 60, 60, 90));
        return days.stream()
                .map(day -> Sample.visit(client, day, "")
                        .starts(Sample.window(day, opens, slack))
                        .preferred(Sample.window(day, wish, 15))
                        .duration(minutes)
                        .build())
                .toList();
    }
}
