package org.carerota.operators.state;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.internal.rules.Rulebook;
import org.carerota.operators.rules.Cells;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Trail;

/**
 * A plan under search. Edit its {@link #routes}, {@link #settle} to reprice only what was touched, and then keep the
 * edits or {@link #undo} them. While it {@link #isValid is valid}, its score is the audit's.
 */
public final class State {
    /** In place of a price: a rule is broken that the problem puts no price on. */
    public static final long BROKEN = Rule.BROKEN;

    public final Problem problem;
    public final VisitTable visits;
    public final ShiftTable shifts;
    public final Legs legs;
    public final SeatPrices seatPrices;
    public final Meetings meetings;
    public final Routes routes;
    public final VisitMeter visitMeter;
    public final DayMeter days;
    public final WeekMeter weeks;

    /** For the search itself; like all that is internal, it may change in any release. */
    public final Rulebook rules;

    public final CompiledProblem compiled;

    final Trail trail = new Trail();
    final VisitSets sets;
    final Accounts accounts;
    final Charges charges;
    final IndexSet uncommitted;
    final IndexSet uncommittedCaregivers;

    private final Cells slacks;
    private final IndexSet editedCaregivers;
    private final IndexSet editedSets;

    private State(Problem problem, IntToDoubleFunction loyalty) {
        this.problem = problem;
        compiled = CompiledProblem.of(problem);
        visits = compiled.visits;
        shifts = compiled.shifts;
        routes = new Routes(problem, compiled, trail, loyalty);
        legs = routes.legs;
        rules = routes.rules;
        meetings = routes.meetings;
        seatPrices = new SeatPrices(problem, rules);
        visitMeter = new VisitMeter(this);
        days = new DayMeter(this, trail);
        weeks = new WeekMeter(rules.advice);
        sets = new VisitSets(rules, visits.count);
        uncommitted = new IndexSet(visits.count);
        editedCaregivers = new IndexSet(problem.caregivers().size());
        editedSets = new IndexSet(sets.count());
        uncommittedCaregivers = new IndexSet(problem.caregivers().size());
        accounts =
                new Accounts(visits.count, shifts.routes, problem.caregivers().size(), sets.count());
        slacks = trail.cells(2 * shifts.routes, 0);
        charges = new Charges(trail, accounts.count);
    }

    /** The plan may break any rule. */
    public static State of(Problem problem, Plan plan) {
        return of(problem, plan, Integer::signum);
    }

    /** Prices a client and a caregiver as so many faces as {@code loyalty} says, by how often they meet. */
    public static State of(Problem problem, Plan plan, IntToDoubleFunction loyalty) {
        State state = new State(problem, loyalty);
        IntStream.range(0, state.shifts.routes).forEach(state.routes.editedRoutes::add);
        state.load(plan);
        return state;
    }

    /** Takes up another plan of the same problem, for good. */
    public void load(Plan plan) {
        load(plan, rules.context.loyalty());
    }

    void load(Plan plan, IntToDoubleFunction loyalty) {
        for (int visit = 0; visit < visits.count; visit++) {
            routes.leaveOut(visit);
            commit();
        }
        rules.priceFacesBy(loyalty);
        for (int visit = 0; visit < visits.count; visit++) {
            serve(visit, plan.starts()[visit], plan.caregivers(), visits.firstSeat[visit]);
            commit();
        }
        settle();
        commit();
    }

    public void apply(Change change) {
        Arrays.stream(change.visits()).forEach(routes::leaveOut);
        int seat = 0;
        for (int i = 0; i < change.visits().length; i++) {
            serve(change.visits()[i], change.starts()[i], change.caregivers(), seat);
            seat += visits.staff(change.visits()[i]);
        }
    }

    /** Prices the edits made since it last settled, and tells whether the plan is valid. */
    public boolean settle() {
        settleRoutes();
        settleVisits();
        charges.close(Rule.plus(meetings.cost(), rules.priceOfPlan()));
        return isValid();
    }

    /** Leaves out the parts that break a rule, so compare only valid states. */
    public long score() {
        return charges.total();
    }

    /** Whether every rule that the problem does not price is kept. */
    public boolean isValid() {
        return charges.faults() == 0;
    }

    /** How many visits, routes, nights, caregivers and sets of visits break a rule. */
    public int faults() {
        return charges.faults();
    }

    /** Whether a visit breaks a rule, or one of its sets, routes or caregivers does. */
    public boolean isAtFault(int visit) {
        boolean atFault = charges.of(visit) == BROKEN
                || Arrays.stream(sets.ofVisit[visit]).anyMatch(set -> charges.of(accounts.sets + set) == BROKEN);
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            int route = routes.route(seat);
            atFault |= route != Routes.NONE
                    && (charges.of(accounts.routes + route) == BROKEN
                            || charges.of(accounts.nights + route) == BROKEN
                            || charges.of(accounts.caregivers + shifts.caregiverOf[route]) == BROKEN);
        }
        return atFault;
    }

    /** Whether a route, the nights on either side of it and its caregiver's week keep every rule. */
    public boolean isSound(int route) {
        return charges.of(accounts.routes + route) != BROKEN
                && charges.of(accounts.nights + route) != BROKEN
                && (route == 0 || charges.of(accounts.nights + route - 1) != BROKEN)
                && charges.of(accounts.caregivers + shifts.caregiverOf[route]) != BROKEN;
    }

    /** About the most that other starts could save in a route: its waiting, and what its starts cost by themselves. */
    public long slack(int route) {
        return slacks.wide(route);
    }

    private long measureSlack(int route) {
        long slack = Math.max(0, days.waiting(route))
                * (days.paidPrice(shifts.caregiverOf[route]) + rules.advice.waitingPrice);
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            slack += visitMeter.priceOfStart(routes.visit(seat), routes.start(routes.visit(seat)));
        }
        return slack;
    }

    /** The routes that were edited and are not priced yet. */
    public IndexSet editedRoutes() {
        return routes.editedRoutes;
    }

    /** A point to come back to. Take it while the state is settled; marks nest. */
    public int mark() {
        return trail.size();
    }

    public void undo(int mark) {
        trail.rewindTo(mark);
        charges.restore();
        routes.editedRoutes.clear();
        routes.editedVisits.clear();
    }

    /** Keeps all edits for good, and voids all marks. */
    public void commit() {
        trail.forget();
        uncommitted.clear();
        uncommittedCaregivers.clear();
    }

    /** The visits that were edited since the last commit, as they are. The state is settled. */
    public Change uncommitted() {
        int[] edited = new int[uncommitted.size()];
        int[] starts = new int[edited.length];
        int seats = 0;
        for (int i = 0; i < edited.length; i++) {
            edited[i] = uncommitted.get(i);
            starts[i] = routes.start(edited[i]);
            seats += visits.staff(edited[i]);
        }
        int[] caregivers = new int[seats];
        int next = 0;
        for (int visit : edited) {
            for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
                caregivers[next++] = routes.caregiver(seat);
            }
        }
        return new Change(edited, caregivers, starts);
    }

    public int paid(int caregiver, int day) {
        return days.paid(caregiver * shifts.days + day);
    }

    public Plan plan() {
        Plan plan = new Plan(visits.firstSeat, new int[visits.visitOfSeat.length], new int[visits.count]);
        copyInto(plan);
        return plan;
    }

    /** Like {@link #plan}, into arrays that are already there. */
    public void copyInto(Plan plan) {
        for (int seat = 0; seat < plan.caregivers().length; seat++) {
            plan.caregivers()[seat] = routes.caregiver(seat);
        }
        for (int visit = 0; visit < visits.count; visit++) {
            plan.starts()[visit] = routes.start(visit);
        }
    }

    private void serve(int visit, int start, int[] crew, int offset) {
        routes.setStart(visit, start);
        for (int i = 0; i < visits.staff(visit) && crew[offset + i] != Plan.NOBODY; i++) {
            routes.fill(visits.firstSeat[visit] + i, crew[offset + i]);
        }
    }

    private void settleRoutes() {
        for (int i = 0; i < routes.editedRoutes.size(); i++) {
            int route = routes.editedRoutes.get(i);
            int caregiver = shifts.caregiverOf[route];
            charges.charge(accounts.routes + route, days.price(route));
            slacks.setWide(route, measureSlack(route));
            int day = route - caregiver * shifts.days;
            if (day > 0) {
                charges.charge(accounts.nights + route - 1, days.priceOfNight(route - 1));
            }
            if (day < shifts.days - 1) {
                charges.charge(accounts.nights + route, days.priceOfNight(route));
            }

            editedCaregivers.add(caregiver);
            uncommittedCaregivers.add(caregiver);
        }
        for (int i = 0; i < editedCaregivers.size(); i++) {
            charges.charge(
                    accounts.caregivers + editedCaregivers.get(i), rules.priceOfCaregiver(editedCaregivers.get(i)));
        }
        routes.editedRoutes.clear();
        editedCaregivers.clear();
    }

    private void settleVisits() {
        for (int i = 0; i < routes.editedVisits.size(); i++) {
            int visit = routes.editedVisits.get(i);
            uncommitted.add(visit);
            charges.charge(visit, visitMeter.price(visit));
            int[] ties = visits.ties[visit];
            for (int tie = 0; tie < ties.length; tie += 3) {
                charges.charge(ties[tie], visitMeter.price(ties[tie]));
            }
            for (int set : sets.ofVisit[visit]) {
                if (editedSets.add(set)) {
                    charges.charge(accounts.sets + set, sets.price(set));
                }
            }
        }
        routes.editedVisits.clear();
        editedSets.clear();
    }
}
