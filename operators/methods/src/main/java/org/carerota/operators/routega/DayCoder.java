package org.carerota.operators.routega;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.population.Segment;
import org.carerota.operators.search.Budget;
import org.carerota.operators.state.Routes;

/** Reads one day of a plan as a chromosome, and makes the plan that a changed chromosome stands for. */
final class DayCoder implements RouteMoves.Legs {
    private final Draft draft;
    private final Budget budget;
    private final int[] jobs;
    private final int[] caregiverOfRoute;

    DayCoder(Draft draft, int day, Budget budget) {
        this.draft = draft;
        this.budget = budget;
        jobs = IntStream.range(0, draft.jobs.count())
                .filter(job -> draft.jobs.day(job) == day)
                .toArray();
        caregiverOfRoute = IntStream.range(0, draft.caregivers())
                .filter(caregiver ->
                        !draft.problem.caregiver(caregiver).shiftsOn(day).isEmpty())
                .toArray();
    }

    /** A job with a larger crew lies in the route of its first caregiver. */
    Chromosome encode(Plan plan) {
        int[] lengths = new int[caregiverOfRoute.length + 1];
        long[] keys = new long[jobs.length];
        for (int index = 0; index < jobs.length; index++) {
            int visit = draft.jobs.firstVisit(jobs[index]);
            keys[index] = (long) plan.starts()[visit] << 32 | jobs[index];
            lengths[routeOf(jobs[index], plan)]++;
        }
        Arrays.sort(keys);
        int[] ends = lengths.clone();
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] ordered = new int[jobs.length];
        for (int latest = keys.length - 1; latest >= 0; latest--) {
            ordered[--ends[routeOf((int) keys[latest], plan)]] = (int) keys[latest];
        }
        budget.count(1 + jobs.length / 10);
        return new Chromosome(ordered, lengths);
    }

    /**
     * Rebuilds the stretches of routes in which the child differs from its parent. What then fits nowhere in its route
     * overflows, and goes to whoever can still take it.
     */
    Scored decode(Scored parent, Chromosome before, Chromosome child) {
        if (Arrays.equals(before.jobs(), child.jobs()) && Arrays.equals(before.lengths(), child.lengths())) {
            return parent;
        }
        draft.load(parent.plan());
        int[][] old = before.routes();
        int[][] routes = child.routes();
        for (int route = 0; route < routes.length; route++) {
            Segment gone = differing(old[route], routes[route]);
            for (int last = gone.to() - 1; last >= gone.from(); last--) {
                draft.remove(old[route][last]);
            }
        }
        List<Integer> overflow = new ArrayList<>();
        for (int route = 0; route < routes.length; route++) {
            Segment come = differing(routes[route], old[route]);
            for (int position = come.from(); position < come.to() && !budget.isSpent(); position++) {
                if (route == child.overflow() || !place(routes[route], position, route, parent.plan())) {
                    overflow.add(routes[route][position]);
                }
            }
        }
        overflow.forEach(draft::serve);
        return draft.snapshot();
    }

    /** The overflow is measured as if the first caregiver drove it. */
    @Override
    public int between(int route, int fromJob, int toJob) {
        return draft.state.legs.orHome(
                route < caregiverOfRoute.length ? caregiverOfRoute[route] : 0,
                fromJob == RouteMoves.OFFICE ? Routes.NONE : draft.jobs.firstVisit(fromJob),
                draft.jobs.firstVisit(toJob));
    }

    private int routeOf(int job, Plan plan) {
        int caregiver = plan.caregivers()[plan.firstSeat()[draft.jobs.firstVisit(job)]];
        int route = Arrays.binarySearch(caregiverOfRoute, caregiver);
        return route < 0 ? caregiverOfRoute.length : route;
    }

    /** After the job before it if the windows allow, else wherever it fits in the route. */
    private boolean place(int[] jobsOfRoute, int position, int route, Plan parent) {
        int job = jobsOfRoute[position];
        int[] crew = draft.jobs.crewIn(parent, job);
        crew[0] = caregiverOfRoute[route];
        int previous = position == 0 ? Routes.NONE : draft.jobs.firstVisit(jobsOfRoute[position - 1]);
        return draft.placeAfter(job, crew[0], previous) || draft.place(job, crew);
    }

    /** The part of one route between the head and the tail that it shares with another. */
    private static Segment differing(int[] route, int[] other) {
        int head = Arrays.mismatch(route, other);
        if (head < 0) {
            return new Segment(0, 0);
        }
        int tail = 0;
        while (head + tail < Math.min(route.length, other.length)
                && route[route.length - 1 - tail] == other[other.length - 1 - tail]) {
            tail++;
        }
        return new Segment(head, route.length - tail);
    }
}
