package org.carerota.operators.rules;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** Prices each day with a shift as a round from door to door, lunch included, as the benchmarks do. */
final class RoundRule implements Rule.OfDay, Rule.OfPlan, Hints.Legs, Hints.Time, Hints.Bound, Hints.Unguessable {

    private static final Set<Term> TERMS = EnumSet.of(
            Term.TRAVEL_TIME,
            Term.HIGHEST_TARDINESS,
            Term.TOTAL_WAITING_TIME,
            Term.MAX_WAITING_TIME,
            Term.TOTAL_EXTRA_TIME,
            Term.MAX_IDLE_TIME,
            Term.WORKING_TIME,
            Term.WORKLOAD_BALANCE);

    private final Problem problem;
    private final Objective objective;
    private final RuleContext context;
    private final PlanView routes;

    /** By route: from its first shift to its last; null on a day off. */
    private final Shift[] duties;

    private final Cells tardiest;
    private final Cells longestWait;
    private final Cells idleTime;
    private final Cells workload;

    // The round that is being walked.
    private int halts;
    private boolean beganWithLunch;
    private int tooEarly;
    private int carer;
    private int last;
    private int free;
    private int travel;
    private int waited;
    private int longest;
    private int idle;

    RoundRule(RuleContext context) {
        this.context = context;
        problem = context.problem;
        routes = context.plan;
        objective = problem.objective();
        duties = IntStream.range(0, problem.caregivers().size() * context.days)
                .mapToObj(route -> problem.caregiver(route / context.days).shiftsOn(route % context.days).stream()
                        .reduce((first, next) -> new Shift(first.day(), first.from(), Math.max(first.to(), next.to())))
                        .orElse(null))
                .toArray(Shift[]::new);
        tardiest = context.trail.cells(duties.length, 0);
        longestWait = context.trail.cells(duties.length, 0);
        idleTime = context.trail.cells(duties.length, 0);
        workload = context.trail.cells(duties.length, 0);
    }

    static boolean isOn(Problem problem) {
        return problem.rules().shiftCoversCommute()
                || problem.rules().backByShiftEnd()
                || TERMS.stream().anyMatch(problem.objective()::counts);
    }

    @Override
    public long price(Workday day) {
        int route = day.route;
        if (duties[route] == null) {
            return 0;
        }
        Caregiver caregiver = problem.caregiver(day.caregiver);
        Rota.Lunch lunch =
                caregiver.needsLunch() ? LunchRule.lunchOf(context, day).orElse(null) : null;

        setOut(route);

        int late = 0;
        for (int seat = routes.first(route); seat != PlanView.NONE; seat = routes.next(seat)) {
            int index = routes.visit(seat);
            Visit visit = problem.visit(index);
            if (lunch != null && lunch.start() < routes.start(index)) {
                halt(lunch);
                lunch = null;
            }
            halt(index, routes.start(index), routes.end(index));

            late = Math.max(late, problem.rules().lateness(visit, routes.start(index), routes.end(index)));
        }
        if (lunch != null) {
            halt(lunch);
        }
        int wayHome = halts == 0 ? 0 : context.legs.toFinish(problem, carer, last);
        int spare = duties[route].to() - free - wayHome;
        tardiest.set(route, late);
        longestWait.set(route, longest);
        idleTime.set(route, duties[route].to() < Horizon.NEVER ? idle + Math.max(0, spare) : 0);
        workload.set(route, travel + wayHome + day.care);

        context.overstep(ShiftRule.EARLIER, day.caregiver, tooEarly);
        context.overstep(
                ShiftRule.LATER,
                day.caregiver,
                problem.rules().backByShiftEnd() || objective.isHard(Term.TOTAL_EXTRA_TIME) ? -spare : 0);
        return tooEarly > 0 || (spare < 0 && problem.rules().backByShiftEnd())
                ? BROKEN
                : objective.price(Term.TRAVEL_TIME) * (travel + wayHome)
                        + objective.price(Term.WORKING_TIME) * workload.values[route]
                        + objective.price(Term.TOTAL_WAITING_TIME) * waited
                        + objective.price(Term.TOTAL_EXTRA_TIME) * Math.max(0, -spare);
    }

    @Override
    public long priceOfPlan() {
        return priceOfPeak(Term.HIGHEST_TARDINESS, tardiest)
                + priceOfPeak(Term.MAX_WAITING_TIME, longestWait)
                + priceOfPeak(Term.MAX_IDLE_TIME, idleTime)
                + (objective.counts(Term.WORKLOAD_BALANCE) ? objective.price(Term.WORKLOAD_BALANCE) * imbalance() : 0);
    }

    @Override
    public long priceOfTravel(boolean commutes) {
        return objective.price(Term.TRAVEL_TIME) + objective.price(Term.WORKING_TIME);
    }

    @Override
    public long priceOfWaiting() {
        return objective.price(Term.TOTAL_WAITING_TIME);
    }

    @Override
    public int furthestStart(int seat, int way) {
        int route = routes.route(seat);
        if (way > 0 || !problem.rules().shiftCoversCommute() || routes.first(route) != seat || duties[route] == null) {
            return way * Horizon.NEVER;
        }
        return duties[route].from() + context.legs.orHome(routes.caregiver(seat), Itinerary.HOME, routes.visit(seat));
    }

    @Override
    public boolean defiesGuesses() {
        return TERMS.stream().anyMatch(term -> term != Term.TRAVEL_TIME && objective.counts(term));
    }

    private void setOut(int route) {
        carer = route / context.days;
        last = Itinerary.HOME;
        free = duties[route].from();
        halts = 0;
        travel = 0;
        waited = 0;
        longest = 0;
        idle = 0;
        beganWithLunch = false;
        tooEarly = 0;
    }

    private void halt(Rota.Lunch lunch) {
        beganWithLunch = halts == 0;
        halt(lunch.atVisit(), lunch.start(), lunch.end());
    }

    private void halt(int visit, int start, int end) {
        Rules rules = problem.rules();
        int leg = context.legs.orHome(carer, last, visit);
        int wait = start - free - leg;
        boolean stillAtHome = halts == 0 && !rules.leavesAtShiftStart();
        tooEarly = halts == 0 && rules.shiftCoversCommute() && wait < -rules.tolerance() ? -wait : tooEarly;
        idle += stillAtHome ? wait : Math.max(0, wait);
        if (!stillAtHome && !(halts == 1 && beganWithLunch)) {
            waited += Math.max(0, wait);
            longest = Math.max(longest, wait);
        }
        travel += leg;
        last = visit;
        free = end;
        halts++;
    }

    private long priceOfPeak(Term term, Cells byRoute) {
        int peak = 0;
        for (int route = 0; objective.counts(term) && route < duties.length; route++) {
            peak = Math.max(peak, byRoute.values[route]);
        }
        return objective.price(term) * peak;
    }

    private long imbalance() {
        long caregivers = problem.caregivers().size();
        long minute = caregivers * problem.horizon().ticksPerMinute();
        long total = workloadOf(0, duties.length);
        long imbalance = 0;
        for (int route = 0; route < duties.length; route += context.days) {
            imbalance += (Math.abs(workloadOf(route, route + context.days) * caregivers - total) + minute - 1) / minute;
        }
        return imbalance;
    }

    private long workloadOf(int fromRoute, int toRoute) {
        long sum = 0;
        for (int route = fromRoute; route < toRoute; route++) {
            sum += workload.values[route];
        }
        return sum;
    }
}
