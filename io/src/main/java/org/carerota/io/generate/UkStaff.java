package org.carerota.io.generate;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;

/** The caregivers of a {@link UkWeek}. Most work earlies or lates; some are free every day, and the search chooses. */
final class UkStaff {
    private static final int WORKING_DAYS = 5;
    private static final int LONGEST_COMMUTE = 45;
    private static final int LONGEST_RIDE = 25;
    /** A week with lifts is never cut into regions, which a larger town needs. */
    private static final int MOST_CLIENTS_WITH_LIFTS = 500;

    private static final int LEAVE_HOURS_A_DAY = 4;
    private static final int LEAST_HOURS_A_DAY = 3;
    private static final int LEAST_AGREED_HOURS = 4;
    private static final double BUSY_SHARE = 0.6;
    private static final List<Double> WAGES = List.of(12.71, 13.0, 13.25, 13.8);
    private static final List<Integer> GUARANTEED_HOURS = List.of(20, 16, 12);

    private final Chance chance;
    private final Sample sample;

    UkStaff(Chance chance, Sample sample) {
        this.chance = chance;
        this.sample = sample;
    }

    /** Someone who lives near the client, and can make this visit and those of the next four days. */
    Caregiver recruitFor(Visit visit) {
        int number = sample.caregivers.size();
        boolean drives = number % 6 != 4;
        boolean choosesDays = number % 2 == 0;
        Map<Clause, Integer> clauses = new EnumMap<>(Clause.class);
        clauses.put(Clause.MAX_DAYS, choosesDays ? WORKING_DAYS : Horizon.NEVER);
        clauses.put(Clause.MAX_COMMUTE_MINUTES, LONGEST_COMMUTE);
        clauses.put(Clause.MAX_LEG_MINUTES, drives ? Horizon.NEVER : LONGEST_RIDE);
        int mostHours = chance.oneOf(List.of(32, 36, 42, 42, 48));
        Map<String, Integer> skills = new HashMap<>(visit.skills());
        CrewNeeds needs = visit.crewNeeds();
        skills.putAll(needs.leadSkills());
        Set<String> avoids = new HashSet<>(number % 7 == 5 ? Set.of(number % 2 == 0 ? "dog" : "smoker") : Set.of());
        avoids.removeAll(needs.hazards());
        Stream.of("hoist", "medication").filter(skill -> chance.of(0.8)).forEach(skill -> skills.put(skill, 1));
        List<Leave> leave = number % 10 == 2 ? List.of(leaveAround(visit)) : List.of();
        return sample.recruit(sample.town.homeNear(visit.client()))
                .shifts(shifts(Sample.daysFrom(visit.day(), choosesDays ? 7 : WORKING_DAYS), visit, number % 8 == 7))
                .hours(new Hours(
                        Sample.minutes(LEAST_HOURS_A_DAY),
                        Sample.minutes(10),
                        0,
                        Sample.minutes(mostHours),
                        Horizon.NEVER))
                .mode(drives ? Mode.CAR : chance.oneOf(List.of(Mode.TRANSIT, Mode.BIKE)))
                .skills(skills)
                .gender(number % 6 == 3 && needs.gender() != Gender.FEMALE ? Gender.MALE : Gender.FEMALE)
                .avoids(avoids)
                .takesLifts(!drives && sample.town.clients() <= MOST_CLIENTS_WITH_LIFTS)
                .contract(new Contract(clauses, Map.of(), leave, chance.oneOf(WAGES)))
                .build();
    }

    /** Contracts follow the work in the plan in use, less its waiting. Two in three have some of their hours guaranteed. */
    void agreeHours(IntUnaryOperator paidInWeek) {
        for (int index = 0; index < sample.caregivers.size(); index++) {
            Caregiver caregiver = sample.caregivers.get(index);
            Hours hours = caregiver.hours();
            int agreed = Math.max(LEAST_AGREED_HOURS, (int) (BUSY_SHARE * paidInWeek.applyAsInt(index) / 60));
            int guaranteed = index % 3 == 1
                    ? 0
                    : GUARANTEED_HOURS.stream()
                            .filter(some -> some <= agreed)
                            .findFirst()
                            .orElse(0);
            sample.caregivers.set(
                    index,
                    caregiver
                            .edit()
                            .hours(new Hours(
                                    hours.minDay(), hours.maxDay(), 0, hours.maxWeek(), Sample.minutes(agreed)))
                            .contract(caregiver.contract().with(Clause.GUARANTEED_HOURS, Sample.minutes(guaranteed)))
                            .build());
        }
    }

    private static List<Shift> shifts(List<Integer> days, Visit visit, boolean allDay) {
        List<Shift> early = Sample.shifts(days, 7, 14.5);
        if (allDay) {
            return Sample.shifts(days, 7, 22.5);
        }
        return early.stream().anyMatch(shift -> shift.canHold(visit)) ? early : Sample.shifts(days, 15.5, 22.5);
    }

    /** One or two days, at times from noon, that leave this visit's day free. */
    private Leave leaveAround(Visit visit) {
        int first = visit.day() < 3 ? chance.between(3, 5) : chance.between(0, 1);
        int days = chance.between(1, 2);
        return new Leave(
                Sample.WEEK.midnight(first) + (chance.of(0.25) ? Sample.minutes(12) : 0),
                Sample.WEEK.midnight(first + days),
                Sample.minutes(days * LEAVE_HOURS_A_DAY));
    }
}
