package org.carerota.io.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/**
 * The largest day of Algethami, Pinheiro and Landa-Silva: 1,726 visits at fixed times, 1,011 workers and 64 areas, with
 * skills, rates of pay, preferred workers, and some visits for two.
 */
final class WorkforceDay {
    static final int CLIENTS = 1726;
    private static final int WORKERS = 1011;
    private static final int CLIENTS_PER_AREA = 27;
    private static final List<String> SKILLS = List.of("hoist", "medication", "nursing", "dementia");

    private WorkforceDay() {}

    static Sample draw(Chance chance, int clients) {
        Sample sample = new Sample(new Town(chance, clients, CLIENTS_PER_AREA));
        HandPlanner planner = new HandPlanner(sample, "weekly");
        for (int client = 0; client < clients; client++) {
            Visit visit = Sample.visit(client, 0, "")
                    .starts(Window.at(chance.quarterHour(7, 20)))
                    .duration(chance.oneOf(List.of(15, 30, 30, 45, 60)))
                    .staff(chance.of(0.06) ? 2 : 1)
                    .skills(chance.of(0.5) ? Map.of(chance.oneOf(SKILLS), 1) : Map.of())
                    .area(sample.town.areaOf(client))
                    .build();
            planner.bookOrHire(List.of(visit), () -> workerFor(chance, sample, visit));
        }
        while (sample.caregivers.size() < sample.inProportion(WORKERS, CLIENTS)) {
            planner.hire(workerFor(chance, sample, chance.oneOf(sample.visits)));
        }
        planner.askClients(chance, List.of(2, 4, 5, 5), 2);
        return sample;
    }

    /** Someone who could serve a visit, in its area and the next. */
    private static Caregiver workerFor(Chance chance, Sample sample, Visit visit) {
        Map<String, Integer> skills = new HashMap<>(visit.skills());
        SKILLS.stream().filter(skill -> chance.of(0.6)).forEach(skill -> skills.put(skill, 1));
        boolean early = visit.starts().from() < Sample.minutes(14);
        return sample.recruit(sample.town.homeNear(visit.client()))
                .shifts(Sample.shifts(List.of(0), early ? 7 : 13, early ? 15 : 22))
                .hours(new Hours(0, 60 * chance.between(6, 8), 0, Horizon.NEVER, Horizon.NEVER))
                .skills(skills)
                .areas(Set.of(visit.area(), sample.town.areaOf(visit.client() + 1)))
                .pay(chance.oneOf(List.of(1.0, 1.0, 1.1, 1.25)))
                .build();
    }
}
