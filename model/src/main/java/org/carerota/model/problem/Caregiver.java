package org.carerota.model.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/**
 * Someone who makes visits.
 *
 * @param shifts all the times at which they can work, in order
 * @param home where each day starts, or {@link Place#NOWHERE}
 * @param finish where each day ends, or {@link Place#NOWHERE}
 * @param skills the level held of each skill
 * @param areas empty for all
 * @param pay multiplies the price of their paid time
 * @param preferredAreas empty for all
 * @param visitPay multiplies the price of each visit that they make; 0 if they are not paid by the visit
 * @param avoids the hazards that keep them from a home
 * @param takesLifts whether they ride from one double-up to the next with a colleague who drives
 */
public record Caregiver(
        String id,
        List<Shift> shifts,
        Hours hours,
        Mode mode,
        int home,
        int finish,
        Map<String, Integer> skills,
        Set<String> areas,
        double pay,
        boolean needsLunch,
        SoftLimits softLimits,
        Contract contract,
        Set<String> preferredAreas,
        double visitPay,
        Gender gender,
        Set<String> avoids,
        boolean takesLifts) {
    public Caregiver {
        shifts = shifts.stream()
                .sorted(Comparator.comparingInt(Shift::from).thenComparingInt(Shift::to))
                .toList();
        skills = Map.copyOf(skills);
        areas = Set.copyOf(areas);
        preferredAreas = Set.copyOf(preferredAreas);
        avoids = Set.copyOf(avoids);
    }

    /** One who avoids nothing, and whose gender is not known. */
    public Caregiver(
            String id,
            List<Shift> shifts,
            Hours hours,
            Mode mode,
            int home,
            int finish,
            Map<String, Integer> skills,
            Set<String> areas,
            double pay,
            boolean needsLunch,
            SoftLimits softLimits,
            Contract contract,
            Set<String> preferredAreas,
            double visitPay) {
        this(
                id,
                shifts,
                hours,
                mode,
                home,
                finish,
                skills,
                areas,
                pay,
                needsLunch,
                softLimits,
                contract,
                preferredAreas,
                visitPay,
                Gender.UNSTATED,
                Set.of(),
                false);
    }

    /** One with no {@link Contract}. */
    public Caregiver(
            String id,
            List<Shift> shifts,
            Hours hours,
            Mode mode,
            int home,
            int finish,
            Map<String, Integer> skills,
            Set<String> areas,
            double pay,
            boolean needsLunch,
            SoftLimits softLimits) {
        this(
                id,
                shifts,
                hours,
                mode,
                home,
                finish,
                skills,
                areas,
                pay,
                needsLunch,
                softLimits,
                Contract.NONE,
                Set.of(),
                0);
    }

    public static CaregiverBuilder named(String id) {
        return new CaregiverBuilder(id);
    }

    public CaregiverBuilder edit() {
        return copyAs(id);
    }

    /** Like {@link #edit}, under another id. */
    public CaregiverBuilder copyAs(String newId) {
        return named(newId)
                .shifts(shifts)
                .hours(hours)
                .mode(mode)
                .home(home)
                .finish(finish)
                .skills(skills)
                .areas(areas)
                .pay(pay)
                .needsLunch(needsLunch)
                .softLimits(softLimits)
                .contract(contract)
                .preferredAreas(preferredAreas)
                .visitPay(visitPay)
                .gender(gender)
                .avoids(avoids)
                .takesLifts(takesLifts);
    }

    /** Shifts that let any visit in, even one that runs past midnight. */
    public static List<Shift> always(Horizon horizon) {
        return IntStream.range(0, horizon.days())
                .mapToObj(day -> new Shift(day, horizon.midnight(day), horizon.midnight(day + 2)))
                .toList();
    }

    public List<Shift> shiftsOn(int day) {
        return shifts.stream().filter(shift -> shift.day() == day).toList();
    }

    /** The ticks of a week that the contract's hours ask for, less those that leave stands for; 0 without a contract. */
    public int contractedIn(Horizon horizon, int week) {
        return hours.contract() == Horizon.NEVER
                ? 0
                : contract.with(Clause.GUARANTEED_HOURS, hours.contract()).guaranteeIn(horizon, week);
    }

    /** The most paid time on a day. */
    public int maxPaidOn(int day) {
        return Math.min(hours.maxDay(), contract.maxPaidByDay().getOrDefault(day, Horizon.NEVER));
    }

    /** The day whose hours a visit counts towards: its own, unless only another day's night shift can hold it. */
    public int workingDay(Visit visit) {
        int day = visit.day();
        for (Shift shift : shifts) {
            if (shift.canHold(visit)) {
                if (shift.day() == visit.day()) {
                    return visit.day();
                }
                day = shift.day();
            }
        }
        return day;
    }

    public boolean isQualifiedFor(Visit visit) {
        return lacksOf(visit.skills()) == 0;
    }

    /** How many of these skills they do not hold at that level. */
    public int lacksOf(Map<String, Integer> wanted) {
        int lacking = 0;
        for (Map.Entry<String, Integer> skill : wanted.entrySet()) {
            lacking += skills.getOrDefault(skill.getKey(), 0) < skill.getValue() ? 1 : 0;
        }
        return lacking;
    }

    /** Whether they serve an area, but prefer others. */
    public boolean wouldRatherAvoid(String area) {
        return !area.isEmpty() && covers(area) && !preferredAreas.isEmpty() && !preferredAreas.contains(area);
    }

    public boolean covers(String area) {
        return area.isEmpty() || areas.isEmpty() || areas.contains(area);
    }
}
