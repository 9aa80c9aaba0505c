package org.carerota.io.generate;

import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;

/**
 * A city's day after Rendl, Prandtstetter, Hiermann, Puchinger and Raidl: about 700 jobs and 500 nurses, five levels of
 * qualification, cars and public transport, desired starts, refusals, and a few jobs allocated in advance.
 */
final class MultimodalDay {
    static final int CLIENTS = 500;
    private static final int JOBS = 700;
    private static final int NURSES = 500;
    private static final int JOBS_PER_PINNED = 25;
    private static final String SKILL = "care";
    private static final List<Integer> LEVELS = List.of(1, 2, 2, 2, 2, 2, 2, 3, 4, 5);
    private static final Hours HOURS = new Hours(0, 8 * 60, 0, Horizon.NEVER, Horizon.NEVER);

    private MultimodalDay() {}

    static Sample draw(Chance chance, int clients) {
        Sample sample = new Sample(new Town(chance, clients, 32));
        HandPlanner planner = new HandPlanner(sample, "weekly");
        for (int client = 0; client < clients; client++) {
            for (int call = 0; call < sample.shareOf(sample.inProportion(JOBS, CLIENTS), client); call++) {
                Visit job = job(chance, client, call);
                planner.bookOrHire(List.of(job), () -> nurseFor(chance, sample, job));
            }
        }
        while (sample.caregivers.size() < sample.inProportion(NURSES, CLIENTS)) {
            planner.hire(nurseFor(chance, sample, chance.oneOf(sample.visits)));
        }
        for (int job = JOBS_PER_PINNED - 1; job < sample.visits.size(); job += JOBS_PER_PINNED) {
            allocateInAdvance(sample, job);
        }
        planner.askClients(chance, List.of(Affinity.REFUSED), 2);
        return sample;
    }

    private static Caregiver nurseFor(Chance chance, Sample sample, Visit job) {
        int from = job.starts().from() < Sample.minutes(12) ? 6 : 12;
        int level = Math.max(job.skills().getOrDefault(SKILL, 1), chance.oneOf(LEVELS));
        return sample.recruit(sample.town.homeNear(job.client()))
                .shifts(Sample.shifts(List.of(0), from, from + chance.between(7, 10)))
                .mode(chance.of(0.3) ? Mode.CAR : Mode.TRANSIT)
                .skills(Map.of(SKILL, level))
                .hours(HOURS)
                .build();
    }

    private static Visit job(Chance chance, int client, int call) {
        int opens = call == 0 ? chance.quarterHour(6, 11.5) : chance.quarterHour(14.5, 17);
        return Sample.visit(client, 0, String.valueOf(call + 1))
                .starts(Sample.window(0, opens, 120))
                .preferred(Window.at(opens + 60))
                .duration(chance.oneOf(List.of(30, 45, 60, 60, 90)))
                .skills(Map.of(SKILL, chance.oneOf(LEVELS)))
                .build();
    }

    private static void allocateInAdvance(Sample sample, int job) {
        Sample.Booking booking = sample.booking(job);
        VisitBuilder allocated = sample.visits.get(job).edit().pinned(booking.crew());
        sample.visits.set(
                job,
                allocated
                        .starts(Window.at(booking.start()))
                        .preferred(Window.ALWAYS)
                        .build());
    }
}
