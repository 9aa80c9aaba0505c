package org.carerota.io.generate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;

/** The caregivers of an {@link AgencyWeek}: five days a week on an early, a long, a late, a split or a night shift. */
final class AgencyStaff {
    private static final int WORKING_DAYS = 5;
    private static final int RECENT_RECRUITS = 30;
    private static final List<Hours> CONTRACTS =
            List.of(contract(0, 16, 28), contract(0, 24, 36), contract(8, 30, 42), contract(12, 37.5, 48));

    private final Chance chance;
    private final Sample sample;

    AgencyStaff(Chance chance, Sample sample) {
        this.chance = chance;
        this.sample = sample;
    }

    /** Someone who lives near the client, and has the skills and the shifts for these visits. */
    Caregiver recruitFor(List<Visit> visits) {
        Visit visit = visits.get(0);
        Mode mode = sample.caregivers.size() % 3 == 2
                ? chance.oneOf(List.of(Mode.TRANSIT, Mode.BIKE, Mode.WALK))
                : Mode.CAR;
        Map<String, Integer> skills = skillsFor(visit);
        return sample.recruit(sample.town.homeNear(visit.client()))
                .shifts(shiftsFor(visits))
                .hours(chance.oneOf(CONTRACTS))
                .mode(mode)
                .skills(skills)
                .areas(mode == Mode.CAR ? Set.of() : Set.of(visit.area()))
                .pay(1 + 0.125 * skills.getOrDefault("nursing", 0))
                .build();
    }

    private Map<String, Integer> skillsFor(Visit visit) {
        Map<String, Integer> skills = new HashMap<>();
        skills.put("hoist", chance.of(0.8) ? 1 : 0);
        skills.put("medication", chance.of(0.85) ? 1 : 0);
        skills.put("nursing", chance.of(0.25) ? chance.between(1, 2) : 0);
        skills.values().removeIf(level -> level == 0);
        skills.putAll(visit.skills());
        return skills;
    }

    private List<Shift> shiftsFor(List<Visit> visits) {
        List<Integer> days = Stream.concat(visits.stream().map(Visit::day), thinnestDaysFirst(visits.get(0)))
                .distinct()
                .limit(WORKING_DAYS)
                .toList();
        List<List<Shift>> patterns = List.of(
                Sample.shifts(days, 7, 15),
                Sample.shifts(days, 7, 19),
                Sample.shifts(days, 14.5, 22.5),
                Stream.concat(Sample.shifts(days, 7, 13.5).stream(), Sample.shifts(days, 16, 22).stream())
                        .toList());
        List<List<Shift>> fitting = patterns.stream()
                .filter(shifts -> shifts.stream().anyMatch(shift -> shift.canHold(visits.get(0))))
                .toList();
        return fitting.isEmpty() ? Sample.shifts(days, 17, 24.5) : chance.oneOf(fitting);
    }

    /** By how many of the latest recruits are on duty at the visit's time of day. */
    private Stream<Integer> thinnestDaysFirst(Visit visit) {
        int minute = visit.starts().from() - Sample.WEEK.midnight(visit.day());
        int[] onDuty = new int[Sample.WEEK.days()];
        sample.caregivers.stream()
                .skip(Math.max(0, sample.caregivers.size() - RECENT_RECRUITS))
                .flatMap(caregiver -> caregiver.shifts().stream())
                .filter(shift ->
                        new Window(shift.from(), shift.to()).contains(Sample.WEEK.midnight(shift.day()) + minute))
                .forEach(shift -> onDuty[shift.day()]++);
        return IntStream.range(0, onDuty.length).boxed().sorted(Comparator.comparingInt(day -> onDuty[day]));
    }

    private static Hours contract(double leastHours, double agreedHours, double mostHours) {
        return new Hours(
                leastHours > 0 ? 60 : 0,
                Sample.minutes(10),
                Sample.minutes(leastHours),
                Sample.minutes(mostHours),
                Sample.minutes(agreedHours));
    }
}
