package org.carerota.io.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.carerota.io.Input;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Place;

/** The figures by which a planner judges a plan, whatever the profile prices. Lower is better for all but rest. */
enum Measure {
    PAID(Topic.PLAN, "Paid hours", 1, plan -> hours(plan, Term.PAID_MINUTES)),
    TRAVEL(
            Topic.PLAN,
            "Travel hours",
            1,
            plan -> hours(plan, plan.input().isBenchmark() ? Term.TRAVEL_TIME : Term.TRAVEL_MINUTES)),
    KM(Topic.PLAN, "Travel km", 0, Appraisal::km),
    MILES(Topic.PLAN, "Travel miles", 0, plan -> plan.km() / Distances.KM_PER_MILE),
    WAITING(
            Topic.PLAN,
            "Paid waiting hours",
            1,
            plan -> Math.max(0, hours(plan, Term.OVERHEAD_MINUTES) - hours(plan, Term.TRAVEL_MINUTES))),
    OVERTIME(Topic.PLAN, "Overtime hours", 1, plan -> plan.hours(WorkedWeek::overtime)),
    CAREGIVERS(Topic.PLAN, "Caregivers", 0, plan -> plan.verdict().amount(Term.CAREGIVERS)),
    CONTINUITY(Topic.PLAN, "Caregivers per client", 2, Measure::caregiversPerClient),
    OFF_PREFERENCE(Topic.PLAN, "Hours off preferred start", 1, plan -> hours(plan, Term.OFF_PREFERENCE_MINUTES)),
    LATE(Topic.PLAN, "Visits expected late, %", 1, plan -> 100 * plan.lateness().share()),
    UNASSIGNED(
            Topic.PLAN,
            "Unassigned visits",
            0,
            plan -> plan.verdict().unassigned().size()),
    COST(Topic.PLAN, "Cost", 3, plan -> plan.verdict().cost()),
    /** Stands in for the cost beside a plan with holes, whose price would dilute a saving or pass for one. */
    RUNNING_COST(Topic.PLAN, "Cost of the visits served", 3, plan -> runningCost(plan.verdict())),

    AWAY(Topic.PEOPLE, "Hours away from home", 1, plan -> plan.hours(WorkedWeek::away)),
    COMMUTE(Topic.PEOPLE, "Hours commuting, on top", 1, plan -> plan.hours(week -> week.total(WorkingDay::commute))),
    UNPAID_GAP(Topic.PEOPLE, "Hours in unpaid gaps", 1, plan -> plan.hours(week -> week.total(WorkingDay::unpaid))),
    SPLIT_DAYS(
            Topic.PEOPLE,
            "Days split by an unpaid gap",
            0,
            plan -> plan.verdict().amount(Term.SPLIT_DAYS)),
    EXTRA_PARTNERS(
            Topic.PEOPLE,
            "Extra partners on double-ups",
            0,
            plan -> plan.verdict().amount(Term.EXTRA_PARTNERS)),
    UNUSED_GUARANTEE(Topic.PEOPLE, "Guaranteed hours unused", 1, plan -> plan.hours(WorkedWeek::unusedGuarantee)),
    UNDER_CONTRACT(
            Topic.PEOPLE,
            "Caregivers short of contracted hours",
            0,
            plan -> plan.underContract().size()),
    SHORTFALL(Topic.PEOPLE, "Hours short of contracts", 1, plan -> plan.hours(WorkedWeek::underContract)),
    WITHOUT_WORK(
            Topic.PEOPLE,
            "Caregivers without work",
            0,
            plan -> plan.withoutWork().size()),
    SHORTEST_REST(
            Topic.PEOPLE, "Shortest rest, hours", 2, plan -> plan.hardships().shortestRest()),
    START_SPREAD(Topic.PEOPLE, "Spread of starts, minutes", 0, Appraisal::startSpread),

    WAGES(Topic.MONEY, "Wages", 2, plan -> plan.payroll().wages()),
    OVERTIME_PAY(Topic.MONEY, "Overtime premium", 2, plan -> plan.payroll().overtime()),
    GUARANTEE_PAY(Topic.MONEY, "Unused guarantees", 2, plan -> plan.payroll().unusedGuarantee()),
    MILEAGE(Topic.MONEY, "Mileage", 2, plan -> plan.payroll().mileage()),
    TOTAL_PAY(Topic.MONEY, "Total", 2, plan -> plan.payroll().total()),
    UNDERPAID(
            Topic.MONEY,
            "Caregivers below minimum wage",
            0,
            plan -> plan.payroll().belowMinimum().size()),
    UNDERPAID_FOR_VISITS(
            Topic.MONEY,
            "The same if only visits are paid",
            0,
            plan -> plan.payroll().forVisitsAlone().belowMinimum().size());

    enum Topic {
        PLAN(""),
        PEOPLE("Who pays for it"),
        MONEY("Money");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    private static final String UNKNOWN = "-";

    private final Topic topic;
    private final String label;
    private final int decimals;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToDoubleFunction<Appraisal> amount;

    Measure(Topic topic, String label, int decimals, ToDoubleFunction<Appraisal> amount) {
        this.topic = topic;
        this.label = label;
        this.decimals = decimals;
        this.amount = amount;
    }

    /** Those that mean something for a plan: a benchmark pays nobody, and overtime needs a contract. */
    static List<Measure> of(Appraisal plan) {
        return plan.input().isBenchmark()
                ? List.of(TRAVEL, CAREGIVERS, LATE, UNASSIGNED, COST)
                : Arrays.stream(values())
                        .filter(measure -> measure.arisesIn(plan.input()) && !Double.isNaN(measure.in(plan)))
                        .toList();
    }

    /** The cost less the prices of leaving visits out and of changing an old rota. */
    static double runningCost(Verdict verdict) {
        Set<Term> aside = EnumSet.of(
                Term.UNASSIGNED,
                Term.OPTIONAL_PATIENTS,
                Term.REQUIRED_LEFT_OUT,
                Term.CHANGED_CAREGIVERS,
                Term.MOVED_VISITS,
                Term.LATE_MINUTES);
        return verdict.costs().entrySet().stream()
                .filter(cost -> !aside.contains(cost.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    private boolean arisesIn(Input input) {
        Problem problem = input.problem();
        if (topic == Topic.MONEY && !PayRates.haveWages(problem)) {
            return false;
        }
        return switch (this) {
            case OVERTIME, OVERTIME_PAY ->
                problem.caregivers().stream()
                        .anyMatch(caregiver -> problem.rules().workingTime().overtimeFrom(caregiver) < Horizon.NEVER);
            case OFF_PREFERENCE ->
                problem.visits().stream().anyMatch(visit -> !visit.preferred().equals(Window.ALWAYS));
            case UNUSED_GUARANTEE, GUARANTEE_PAY -> problem.binds(Clause.GUARANTEED_HOURS);
            case UNDER_CONTRACT, SHORTFALL ->
                problem.caregivers().stream().anyMatch(caregiver -> WorkedWeek.agreedTime(caregiver) > 0);
            case UNDERPAID_FOR_VISITS -> !PayRates.from(input.settings()).paysVisitsAlone();
            case COMMUTE -> problem.caregivers().stream().anyMatch(caregiver -> caregiver.home() != Place.NOWHERE);
            case KM, MILES -> Distances.areInMiles(input.settings()) == (this == MILES);
            case SPLIT_DAYS -> problem.rules().unpaidRest() < Horizon.NEVER;
            case EXTRA_PARTNERS -> problem.canIncur(Term.EXTRA_PARTNERS);
            case RUNNING_COST -> false;
            default -> true;
        };
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Topic topic() {
        return topic;
    }

    String label() {
        return label;
    }

    /** For where it stands without its topic's heading. */
    String labelAlone() {
        return this == TOTAL_PAY ? "Money, in all" : label + (isInPoints() ? ", points" : "");
    }

    boolean isInPoints() {
        return this == COST || this == RUNNING_COST;
    }

    /** NaN where the plan has no such figure. */
    double in(Appraisal plan) {
        return amount.applyAsDouble(plan);
    }

    String spell(double figure) {
        if (Double.isNaN(figure)) {
            return UNKNOWN;
        }
        return topic == Topic.MONEY && decimals > 0
                ? Figures.money(figure)
                : Figures.rounded(figure, Math.abs(figure) >= 100_000 ? 0 : decimals);
    }

    /** The difference with its sign; empty if it is too small to show. */
    String spellChange(double from, double to) {
        String size = spell(Math.abs(to - from));
        return size.equals(spell(0)) || size.equals(UNKNOWN) ? "" : (to < from ? "-" : "+") + size;
    }

    private static double hours(Appraisal plan, Term minutes) {
        return plan.verdict().amount(minutes) / 60;
    }

    private static double caregiversPerClient(Appraisal plan) {
        BitSet served = new BitSet();
        plan.verdict()
                .days()
                .forEach(day -> day.stops()
                        .forEach(stop -> served.set(
                                plan.input().problem().visit(stop.visit()).client())));
        return plan.verdict().amount(Term.CAREGIVERS_PER_CLIENT) / Math.max(1, served.cardinality());
    }
}
