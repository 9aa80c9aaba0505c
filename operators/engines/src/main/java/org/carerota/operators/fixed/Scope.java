package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.rules.RuleKind;
import org.carerota.operators.rules.Support;

/** Tells the problems that the search for fixed starts prices exactly from those that it does not. */
public final class Scope {

    private static final Set<Term> KNOWN_TERMS = EnumSet.of(
            Term.CAREGIVERS,
            Term.PAID_MINUTES,
            Term.CARE_MINUTES,
            Term.OVERHEAD_MINUTES,
            Term.BROKEN_MINUTES,
            Term.OVERTIME_MINUTES,
            Term.SHORT_MINUTES,
            Term.OFF_PREFERENCE_MINUTES,
            Term.AFFINITY_SHORTFALL,
            Term.UNASSIGNED,
            Term.CHANGED_CAREGIVERS,
            Term.MOVED_VISITS,
            Term.REQUIRED_LEFT_OUT,
            Term.QUALIFICATION,
            Term.INCOMPABILITIES,
            Term.CAREGIVER_PREFERENCES,
            Term.MISSED_LUNCH_BREAK);

    /** A move takes time by the bundles that a caregiver has. With more, the general annealer is quicker. */
    private static final int LONGEST_MEAN_LOAD = 40;

    private static final List<Map.Entry<String, Predicate<Problem>>> FIXED_DAYS = List.of(
            Map.entry("other rules than those of the profile weekly", Scope::hasWeeklyRules),
            Map.entry(
                    "windows, double-ups, links or chosen days",
                    problem -> problem.visits().stream().allMatch(visit -> isPlain(problem.horizon(), visit))),
            Map.entry("night shifts that take the next day's visits", Scope::keepsVisitsOnTheirDays),
            Map.entry("journeys that are not in the travel table", Scope::reachesEverywhere));

    private static final Support SUPPORT =
            new Support(RuleKind.basicAnd(RuleKind.GROUPS, RuleKind.CHANGES), KNOWN_TERMS, FIXED_DAYS);

    private Scope() {}

    static Optional<String> refusal(Problem problem) {
        return SUPPORT.refusal(problem)
                .or(() -> Optional.of("over " + LONGEST_MEAN_LOAD + " groups for each caregiver")
                        .filter(words -> Bundles.groupsOf(problem).size()
                                > LONGEST_MEAN_LOAD * problem.caregivers().size()));
    }

    /** Whether every group has a caregiver who may serve all of it, if need be by breaking limits that have a price. */
    public static boolean canServeAll(Problem problem) {
        return Bundles.groupsOf(problem).stream()
                .allMatch(group -> Eligibility.servable(problem, group).length == group.size());
    }

    /** Whether a plan only chooses one caregiver for each visit, who is paid from a day's first start to its last end. */
    public static boolean hasFixedDays(Problem problem) {
        return FIXED_DAYS.stream().allMatch(limit -> limit.getValue().test(problem));
    }

    private static boolean hasWeeklyRules(Problem problem) {
        Rules rules = problem.rules();
        return rules.limitsPriced()
                && rules.everyVisitRequired()
                && rules.unpaidRest() > PackedDays.LATEST
                && (rules.breakAfter() > PackedDays.LATEST || rules.breakLength() == 0)
                && !rules.shiftCoversCommute()
                && problem.objective().isHard(Term.REQUIRED_LEFT_OUT)
                && problem.horizon().ticksPerMinute() == 1
                && problem.horizon().days() < Long.SIZE
                && problem.caregivers().stream()
                        .allMatch(caregiver -> !caregiver.needsLunch()
                                && caregiver.hours().minDay() <= PackedDays.LATEST
                                && caregiver.contract().maxPaidByDay().isEmpty());
    }

    private static boolean isPlain(Horizon horizon, Visit visit) {
        int start = Bundles.timeOfDay(horizon, visit);
        return visit.isFixed()
                && visit.staff() == 1
                && visit.link() == null
                && visit.choice() == null
                && visit.duration() > 0
                && start >= 0
                && start < horizon.midnight(1)
                && start + visit.duration() <= PackedDays.LATEST;
    }

    /** A night shift can make a visit count towards the day before. */
    private static boolean keepsVisitsOnTheirDays(Problem problem) {
        Set<List<Shift>> seen = new HashSet<>();
        return problem.caregivers().stream()
                .filter(caregiver -> caregiver.shifts().stream()
                        .anyMatch(shift -> shift.to() > problem.horizon().midnight(shift.day() + 1)))
                .filter(caregiver -> seen.add(caregiver.shifts()))
                .allMatch(caregiver ->
                        problem.visits().stream().allMatch(visit -> caregiver.workingDay(visit) == visit.day()));
    }

    private static boolean reachesEverywhere(Problem problem) {
        if (!(problem.travel() instanceof TravelTable table)) {
            return true;
        }
        int[] places = problem.visits().stream()
                .mapToInt(Visit::place)
                .distinct()
                .sorted()
                .toArray();
        Set<Mode> modes = EnumSet.noneOf(Mode.class);
        for (Caregiver caregiver : problem.caregivers()) {
            boolean newMode = modes.add(caregiver.mode());
            for (int place : places) {
                if (problem.leg(caregiver, caregiver.home(), place) >= Travel.UNREACHABLE
                        || problem.leg(caregiver, place, caregiver.finish()) >= Travel.UNREACHABLE
                        || (newMode && !reachesAll(table, caregiver.mode(), place, places))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean reachesAll(TravelTable table, Mode mode, int from, int[] places) {
        return Arrays.stream(places).allMatch(to -> table.ticks(mode, from, to) < Travel.UNREACHABLE);
    }
}
