package org.carerota.operators.draft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Construction;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * A valid plan under edit, job by job: the steps from which the published methods make their operators. A step that
 * fails leaves the plan as it was, and each counts its work in the budget.
 */
public final class Draft {
    /** Copying or comparing so many visits is about one evaluation. */
    private static final int VISITS_PER_EVALUATION = 100;

    public final Problem problem;
    public final State state;
    public final Jobs jobs;
    private final Routes routes;
    private final Toolkit kit;
    private final Seating seating;
    private final Budget budget;

    public Draft(Problem problem, Plan start, Budget budget, Dice dice) {
        this.problem = problem;
        this.budget = budget;
        state = State.of(problem, start);
        routes = state.routes;
        jobs = new Jobs(problem);
        kit = new Toolkit(state, dice);
        seating = new Seating(kit, budget);
    }

    public int caregivers() {
        return problem.caregivers().size();
    }

    public long score() {
        return state.score();
    }

    public int mark() {
        return state.mark();
    }

    public void undo(int mark) {
        state.undo(mark);
    }

    public void commit() {
        state.commit();
    }

    public Scored snapshot() {
        budget.count(1 + state.visits.count / VISITS_PER_EVALUATION);
        return new Scored(state.plan(), state.score());
    }

    /** Takes up a valid plan, at the cost of what differs in it. It voids all marks. */
    public void load(Plan plan) {
        budget.count(1 + state.visits.count / VISITS_PER_EVALUATION);
        int[] differing = IntStream.range(0, state.visits.count)
                .filter(visit -> seating.differs(visit, plan))
                .toArray();
        seating.copy(differing, plan);
        state.commit();
    }

    /** The caregivers of a job by place; {@link Plan#NOBODY} where it is left out. */
    public int[] crew(int job) {
        return jobs.crewOf(job, routes::caregiver, state.visits.firstSeat);
    }

    /** The jobs in a caregiver's day, in order. */
    public int[] tour(int caregiver, int day) {
        return IntStream.iterate(
                        routes.first(caregiver * state.shifts.days + day), seat -> seat != Routes.NONE, routes::next)
                .map(seat -> jobs.ofVisit(routes.visit(seat)))
                .distinct()
                .toArray();
    }

    /** Whether skills, refusals and shifts let a caregiver fill a slot, whatever else they have to do. */
    public boolean mayFill(int slot, int caregiver) {
        for (int visit : jobs.visits(jobs.ofSlot(slot))) {
            if (jobs.needs(visit, jobs.placeOf(slot)) && !seating.suits(visit, caregiver)) {
                return false;
            }
        }
        return true;
    }

    /** Leaves a job out. That can fail: the way round it may be longer, or the day may lose its break. */
    public boolean remove(int job) {
        int mark = mark();
        return keptOrUndone(mark, seating.leaveOut(jobs.visits(job)));
    }

    /** Gives a job that is left out to this crew, at the best positions in their tours. */
    public boolean place(int job, int[] crew) {
        int mark = mark();
        return keptOrUndone(mark, seating.serveBy(jobs.visits(job), crew));
    }

    /** Puts a job of one seat next after a visit in a caregiver's tour, or first for {@link Routes#NONE}. */
    public boolean placeAfter(int job, int caregiver, int previousVisit) {
        int mark = mark();
        return jobs.visits(job).length == 1
                && jobs.crewSize(job) == 1
                && keptOrUndone(mark, seating.serveAfter(jobs.firstVisit(job), caregiver, previousVisit));
    }

    /** Gives as much of a job as will fit to whoever is cheapest, and tells whether that is all of it. */
    public boolean serve(int job) {
        return seating.serveAnywhere(jobs.visits(job), Plan.NOBODY);
    }

    /** Serves whatever is left out and fits. It voids all marks. */
    public void serveAll(double shareOfBudget) {
        new Construction(kit).serveAll(budget, shareOfBudget);
    }

    /** Serves a job as another plan does: at the same times if that can be, else at least with the same crew. */
    public boolean adopt(int job, Plan other) {
        int mark = mark();
        return keptOrUndone(mark, seating.copy(jobs.visits(job), other))
                || keptOrUndone(mark, remove(job) && place(job, jobs.crewIn(other, job)));
    }

    /** Gives a slot to another caregiver. A job that is left out and needs several finds them for itself. */
    public boolean shift(int slot, int caregiver) {
        if (!mayFill(slot, caregiver)) {
            return false;
        }
        int job = jobs.ofSlot(slot);
        int[] crew = crew(job);
        if (Arrays.stream(crew).anyMatch(member -> member == caregiver)) {
            return false;
        }
        int mark = mark();
        if (crew.length > 1 && crew[0] == Plan.NOBODY) {
            return keptOrUndone(mark, serve(job));
        }
        crew[jobs.placeOf(slot)] = caregiver;
        int first = jobs.firstVisit(job);
        boolean hopeless = jobs.needs(first, jobs.placeOf(slot)) && !seating.hasRoom(first, caregiver);
        return !hopeless && keptOrUndone(mark, remove(job) && place(job, crew));
    }

    /** Gives a slot to the first of these caregivers who can take it. */
    public boolean shiftToFirst(int slot, int[] caregivers) {
        budget.count(1 + caregivers.length / 10);
        return Arrays.stream(caregivers)
                .takeWhile(caregiver -> !budget.isSpent())
                .anyMatch(caregiver -> shift(slot, caregiver));
    }

    /** Gives a job to the cheapest crew without this caregiver. */
    public boolean takeFrom(int job, int caregiver) {
        int mark = mark();
        return keptOrUndone(mark, remove(job) && seating.serveAnywhere(jobs.visits(job), caregiver));
    }

    /** Two caregivers exchange all the jobs that they have on a day. */
    public boolean swapTours(int one, int other, int day) {
        int[] visits = IntStream.concat(Arrays.stream(tour(one, day)), Arrays.stream(tour(other, day)))
                .distinct()
                .flatMap(job -> Arrays.stream(jobs.visits(job)))
                .toArray();
        int mark = mark();
        return visits.length > 0 && keptOrUndone(mark, seating.exchange(visits, one, other));
    }

    private boolean keptOrUndone(int mark, boolean succeeded) {
        if (!succeeded) {
            undo(mark);
        }
        return succeeded;
    }
}
