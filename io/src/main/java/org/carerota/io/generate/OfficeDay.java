package org.carerota.io.generate;

import java.util.List;
import org.carerota.model.problem.Window;

/**
 * A day of routes from one office after Sinthamrongruk and others (2018): 104 visits of an
 * hour, at any time from 08:00 to 16:30, and 20 caregivers who are all alike. Not every visit need fit.
 */
final class OfficeDay {
    static final int CLIENTS = 104;
    private static final int ROUTES = 20;

    private OfficeDay() {}

    static Sample draw(Chance chance, int clients) {
        Sample sample = new Sample(new Town(chance, clients, 12));
        for (int client = 0; client < clients; client++) {
            sample.visits.add(Sample.visit(client, 0, "")
                    .starts(new Window(Sample.minutes(8), Sample.minutes(15.5)))
                    .duration(60)
                    .priority(chance.of(0.1) ? 2 : 1)
                    .build());
        }
        while (sample.caregivers.size() < sample.inProportion(ROUTES, CLIENTS)) {
            sample.caregivers.add(sample.recruit(sample.town.centre())
                    .shifts(Sample.shifts(List.of(0), 8, 16.5))
                    .build());
        }
        return sample;
    }
}
