package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Every rule of the search: when it is in force, how it is made, and what it means for a region. Of two wishes for a start, the later wins. */
public enum RuleKind {
    COVERAGE(problem -> true, CoverageRule::new, CoverageRule::cut),
    SETTING_OUT(DepartureRule::isOn, DepartureRule::new),
    PINS(PinRule::isOn, PinRule::new, PinRule::cut),
    SKILLS(problem -> true, SkillRule::new),
    AREAS(problem -> true, AreaRule::new),
    AFFINITY(problem -> true, AffinityRule::new),
    GENDER(GenderRule::isOn, GenderRule::new),
    EXCLUDED_CAREGIVERS(ExclusionRule::isOn, ExclusionRule::new),
    HAZARDS(HazardRule::isOn, HazardRule::new),
    LEAD_SKILLS(LeadRule::isOn, LeadRule::new, LeadRule::cut),
    FAVOURITES(FavouriteRule::isOn, FavouriteRule::new, FavouriteRule::cut),
    SOFT_MATCHES(SoftMatchRule::isOn, SoftMatchRule::new),
    PAY_BY_THE_VISIT(problem -> problem.counts(Term.PAID_VISITS), VisitFeeRule::new),
    STARTS(problem -> true, StartRule::new),
    SOFT_WINDOWS(SoftWindowRule::isOn, SoftWindowRule::new),
    SPREAD_OF_STARTS(problem -> problem.counts(Term.START_SPREAD_MINUTES), SpreadRule::new, SpreadRule::cut),
    CLOSE_CALLS(problem -> problem.counts(Term.CLOSE_CALL_MINUTES), CloseCallRule::new, CloseCallRule::cut),
    START_STEPS(problem -> problem.counts(Term.OFF_STEP_STARTS), StartStepRule::new),
    LATE_STARTS(problem -> problem.counts(Term.LATE_MINUTES), LateStartRule::new),
    CHANGES(Problem::isReplan, ChangeRule::new, ChangeRule::cut),
    GROUPS(GroupRule::isOn, GroupRule::new, GroupRule::cut),
    LINKS(LinkRule::isOn, LinkRule::new, LinkRule::cut),
    CONTINUITY(problem -> problem.counts(Term.CAREGIVERS_PER_CLIENT), ContinuityRule::new),
    NEW_FACES(problem -> problem.counts(Term.NEW_FACES), NewFaceRule::new),
    MOST_FACES(MostFacesRule::isOn, MostFacesRule::new, MostFacesRule::cut),
    CHOSEN_DAYS(DayChoiceRule::isOn, DayChoiceRule::new, DayChoiceRule::cut),
    DAYS_APART(SpacingRule::isOn, SpacingRule::new, SpacingRule::cut),
    DOSES(DoseRule::isOn, DoseRule::new, DoseRule::cut),
    LEAVE(LeaveRule::isOn, LeaveRule::new),
    SHIFTS(problem -> true, ShiftRule::new),
    DAILY_HOURS(problem -> true, DailyHoursRule::new),
    WEEKLY_HOURS(problem -> true, WeeklyHoursRule::new),
    GUARANTEED_HOURS(problem -> problem.counts(Term.UNUSED_GUARANTEE_MINUTES), GuaranteeRule::new),
    DAYS_OUT(DayOutRule::isOn, DayOutRule::new),
    SPLIT_DAYS(problem -> problem.counts(Term.SPLIT_DAYS), SplitDayRule::new),
    PARTNERS(problem -> problem.counts(Term.EXTRA_PARTNERS), PartnerRule::new, PartnerRule::cut),
    UNEVEN_HOURS(problem -> problem.counts(Term.UNEVEN_HOURS), UnevenHoursRule::new),
    OVERTIME_BY_LAW(problem -> problem.counts(Term.OVERTIME_IN_CONTRACT_MINUTES), LegalOvertimeRule::new),
    THE_COMMUTE_AS_WORK(problem -> problem.rules().workingTime().commuteIsWork(), CommuteRule::new, Reach.CAREGIVER),
    DAYS_OFF(DaysOffRule::isOn, DaysOffRule::new, Reach.CAREGIVER),
    DAILY_REST(problem -> problem.binds(Clause.MIN_REST_HOURS), DailyRestRule::new, Reach.CAREGIVER),
    DAY_SPAN(problem -> problem.binds(Clause.MAX_SPAN_HOURS), DaySpanRule::new),
    BREAKS(BreakRule::isOn, BreakRule::new),
    DAY_VISITS(problem -> problem.binds(Clause.MAX_DAY_VISITS), DayVisitsRule::new),
    JOURNEYS(problem -> true, JourneyRule::new),
    TRAFFIC(Itinerary::hasTraffic, TravelRule::new),
    // A region would part passengers from their drivers.
    LIFTS(Itinerary::hasLifts, TravelRule::new, Reach.PLAN),
    MILEAGE(problem -> problem.counts(Term.DISTANCE_KM), MileageRule::new),
    NIGHTS(NightRule::isOn, NightRule::new),
    LONGEST_JOURNEYS(LongestJourneyRule::isOn, LongestJourneyRule::new),
    PUNCTUALITY(problem -> problem.counts(Term.LATE_RISK), LateRiskRule::new),

    SOFT_LIMITS(SoftLimitRule::isOn, SoftLimitRule::new),
    LUNCHES(LunchRule::isOn, LunchRule::new),
    ROUNDS(RoundRule::isOn, RoundRule::new, Reach.PLAN);

    /** The rules that {@link Problem#allows}, windows, shifts and {@link Hours} stand for, and some more. */
    public static Set<RuleKind> basicAnd(RuleKind... more) {
        Set<RuleKind> kinds = EnumSet.of(
                COVERAGE,
                PINS,
                SKILLS,
                AREAS,
                AFFINITY,
                GENDER,
                EXCLUDED_CAREGIVERS,
                HAZARDS,
                FAVOURITES,
                STARTS,
                SHIFTS,
                DAILY_HOURS,
                WEEKLY_HOURS,
                JOURNEYS,
                NIGHTS);
        kinds.addAll(List.of(more));
        return kinds;
    }

    /** How much of a plan a region must hold to keep a rule. */
    public enum Reach {
        DAY,
        /** All days of a caregiver, or none. */
        CAREGIVER,
        PLAN
    }

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Parts parts;

    private record Parts(
            Predicate<Problem> isOn, Function<RuleContext, Rule> maker, Reach reach, Consumer<Border> cutter) {}

    RuleKind(Predicate<Problem> isOn, Function<RuleContext, Rule> maker) {
        this(isOn, maker, Reach.DAY);
    }

    RuleKind(Predicate<Problem> isOn, Function<RuleContext, Rule> maker, Reach reach) {
        parts = new Parts(isOn, maker, reach, border -> {});
    }

    RuleKind(Predicate<Problem> isOn, Function<RuleContext, Rule> maker, Consumer<Border> cutter) {
        parts = new Parts(isOn, maker, Reach.DAY, cutter);
    }

    public static Stream<RuleKind> inForce(Problem problem) {
        return Arrays.stream(values()).filter(kind -> kind.parts.isOn.test(problem));
    }

    public static Reach reachOf(Problem problem) {
        return inForce(problem)
                .map(kind -> kind.parts.reach)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    Rule make(RuleContext context) {
        return parts.maker.apply(context);
    }

    void cut(Border border) {
        parts.cutter.accept(border);
    }
}
