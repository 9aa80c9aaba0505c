package org.carerota.operators.rules;

import java.util.Arrays;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Travel;

/** Who is paid for how long, by route and by week. */
public final class Timesheet {
    /** The shortest rest that is unpaid, if it is the day's longest. */
    public final int unpaidRest;

    /** By route: its place among all caregivers' weeks, {@code caregiver * weeks + week}. */
    final int[] weekOf;

    private final Cells byRoute;
    private final Cells byWeek;
    private final Cells ends;

    private final boolean commuteIsWork;
    // By route: the journeys from and to home, where they are work.
    private final Cells waysOut;
    private final Cells waysHome;

    Timesheet(Problem problem, Trail trail) {
        Horizon horizon = problem.horizon();
        int days = horizon.days();
        unpaidRest = problem.rules().unpaidRest();
        weekOf = new int[problem.caregivers().size() * days];
        Arrays.setAll(weekOf, route -> route / days * horizon.weeks() + horizon.weekOf(route % days));
        byRoute = trail.cells(weekOf.length, 0);
        ends = trail.cells(weekOf.length, 0);
        commuteIsWork = problem.rules().workingTime().commuteIsWork();
        waysOut = trail.cells(commuteIsWork ? weekOf.length : 0, 0);
        waysHome = trail.cells(commuteIsWork ? weekOf.length : 0, 0);
        byWeek = trail.cells(problem.caregivers().size() * horizon.weeks(), 0);
        Arrays.setAll(byWeek.values, problem.surroundings()::paidIn);
    }

    /** A day is paid from its first start to its last end, less this part of its longest rest. */
    public int unpaid(int longestRest) {
        return longestRest >= unpaidRest ? longestRest : 0;
    }

    public int paid(int route) {
        return byRoute.values[route];
    }

    /** Works out a day's paid time, and keeps it. */
    public void enter(Workday day) {
        day.paid = day.end - day.start - unpaid(day.longestRest);
        byWeek.set(weekOf[day.route], paidInWeek(weekOf[day.route]) + day.paid - paid(day.route));
        byRoute.set(day.route, day.paid);
        ends.set(day.route, day.end);
        if (commuteIsWork) {
            waysOut.set(day.route, day.visits > 0 && day.wayOut < Travel.UNREACHABLE ? day.wayOut : 0);
            waysHome.set(day.route, day.visits > 0 && day.wayHome < Travel.UNREACHABLE ? day.wayHome : 0);
        }
    }

    int end(int route) {
        return ends.values[route];
    }

    /** The working time before a route's first visit, as it was last priced. */
    int wayOut(int route) {
        return commuteIsWork ? waysOut.values[route] : 0;
    }

    int wayHome(int route) {
        return commuteIsWork ? waysHome.values[route] : 0;
    }

    int commute(int route) {
        return wayOut(route) + wayHome(route);
    }

    int paidInWeek(int week) {
        return byWeek.values[week];
    }
}
