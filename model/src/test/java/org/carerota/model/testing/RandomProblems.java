package org.carerota.model.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/** Seeded problems for the tests of every module. The same seed gives the same problem. */
public final class RandomProblems {
    private RandomProblems() {}

    /** Up to 24 visits and 6 caregivers, under the agency or the weekly profile, with each rule on or off at random. */
    public static Problem draw(long seed) {
        Luck luck = new Luck(seed);
        return new MixedWeek(luck, 90).draw(luck.between(4, 24), luck.between(2, 6));
    }

    /** Like {@link #draw(long)}, of a given size. */
    public static Problem draw(long seed, int visits, int caregivers) {
        return new MixedWeek(new Luck(seed), 90).draw(visits, caregivers);
    }

    /** Like {@link #draw(long)}, with contracts, leave, a history, series and choices of days. */
    public static Problem drawEmployer(long seed) {
        Luck luck = new Luck(seed);
        return drawEmployer(seed, luck.between(4, 24), luck.between(2, 6));
    }

    public static Problem drawEmployer(long seed, int visits, int caregivers) {
        return withBusyRoads(
                withClientNeeds(new EmployerWeek(new Luck(seed)).draw(90, visits, caregivers), seed), seed);
    }

    /** The problem with rush hours and lifts, each on or off at random. */
    public static Problem withBusyRoads(Problem problem, long seed) {
        return new BusyRoads(new Luck(-seed)).addTo(problem);
    }

    /** The problem with genders, exclusions, hazards, lead skills, doses and more, each on or off at random. */
    public static Problem withClientNeeds(Problem problem, long seed) {
        return new ClientNeeds(new Luck(~seed)).addTo(problem);
    }

    /** Like {@link #draw(long)}, under the profile of one of the published methods. */
    public static Problem drawPublished(long seed) {
        Luck luck = new Luck(seed);
        Settings settings = Settings.ofProfile(luck.oneOf(List.of("multimodal", "office-routes", "workforce")));
        Problem plain = new MixedWeek(luck, 90)
                .draw(
                        luck.between(4, 24),
                        luck.between(2, 6),
                        settings.with("weight.distance_km", luck.chance(0.3) ? "0.7" : ""));
        return plain.with(
                plain.visits().stream()
                        .map(visit -> visit.edit()
                                .preferredSkills(luck.chance(0.3) ? Map.of("hoist", 2, "nursing", 1) : Map.of())
                                .build())
                        .toList(),
                plain.caregivers().stream()
                        .map(caregiver -> caregiver
                                .edit()
                                .preferredAreas(luck.chance(0.5) ? Set.of("north") : Set.of())
                                .visitPay(luck.oneOf(List.of(0.0, 7.5, 20.0)))
                                .build())
                        .toList());
    }

    /** Like {@link #draw(long)}, and small enough for {@link BruteForce}: 4 visits, 3 caregivers, narrow windows. */
    public static Problem tiny(long seed) {
        return new MixedWeek(new Luck(seed), 2).draw(4, 3);
    }

    /** Small enough for {@link BruteForce}, often around midnight, and with half of all journeys impossible. */
    public static Problem tinyAndSparse(long seed) {
        return SparseNight.draw(new Luck(seed), 6, 2);
    }

    /** One day in the manner of the benchmarks: soft windows, pairs of services, lunches, and their cost terms. */
    public static Problem drawRounds(long seed) {
        Luck luck = new Luck(seed);
        return drawRounds(seed, luck.between(3, 12), luck.between(2, 5));
    }

    public static Problem drawRounds(long seed, int patients, int caregivers) {
        return new RoundsDay(new Luck(seed)).draw(patients, caregivers);
    }

    /** Groups of visits at fixed starts under the weekly profile. One caregiver for four groups is enough. */
    public static Problem fixedWeek(long seed, int groups, int caregivers) {
        return PlainWeeks.fixed(new Luck(seed), groups, caregivers);
    }

    /** A week under the agency profile, about 12 visits a client, with staff enough to serve them all. */
    public static Problem agencyWeek(long seed, int clients) {
        return PlainWeeks.agency(new Luck(seed), clients);
    }

    /** Any crews, at starts inside the windows, with some visits left out. It usually breaks rules. */
    public static Plan anyPlan(Problem problem, long seed) {
        Luck luck = new Luck(seed);
        Plan plan = Plan.empty(problem);
        for (int index = 0; index < problem.visits().size(); index++) {
            Visit visit = problem.visit(index);
            Window starts = visit.starts();
            List<Integer> crew = luck.some(visit.staff(), problem.caregivers().size());
            if (crew.size() == visit.staff() && luck.chance(0.8)) {
                for (int seat = 0; seat < crew.size(); seat++) {
                    plan.caregivers()[plan.firstSeat()[index] + seat] = crew.get(seat);
                }
                int latest =
                        Math.min(starts.to(), starts.from() + problem.horizon().ticks(300));
                plan.starts()[index] = luck.between(starts.from(), latest);
            }
        }
        return plan;
    }
}
