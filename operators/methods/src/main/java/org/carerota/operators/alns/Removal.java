package org.carerota.operators.alns;

import java.util.Arrays;
import java.util.Map;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** The five ways to take jobs out of a plan. */
enum Removal {
    /** Any jobs. */
    RANDOM {
        @Override
        void remove(Ruin ruin, int[] served, int count) {
            Arrays.stream(served).limit(count).forEach(ruin::take);
        }
    },

    /** Again and again, the job that is most related to one of those already removed. */
    RELATED {
        @Override
        void remove(Ruin ruin, int[] served, int count) {
            ruin.take(served[0]);
            for (int taken = 1; taken < count && ruin.size() > 0; taken++) {
                ruin.take(mostRelated(ruin, ruin.dice.pick(ruin.jobs()), served));
            }
        }
    },

    /** The jobs that add most to the score, among a sample in a large plan. */
    COST {
        @Override
        void remove(Ruin ruin, int[] served, int count) {
            Arrays.stream(served)
                    .limit((long) WEIGHED_PER_REMOVAL * count)
                    .mapToObj(job -> Map.entry(job, contribution(ruin.draft, job)))
                    .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                    .limit(count)
                    .forEach(dear -> ruin.take(dear.getKey()));
        }
    },

    /** Whole routes, until enough jobs are out. */
    ONE_ROUTE {
        @Override
        void remove(Ruin ruin, int[] served, int count) {
            for (int i = 0; i < served.length && ruin.size() < count; i++) {
                takeRouteOf(ruin, served[i]);
            }
        }
    },

    /** Two whole routes. */
    TWO_ROUTES {
        @Override
        void remove(Ruin ruin, int[] served, int count) {
            Arrays.stream(served).limit(1).forEach(job -> takeRouteOf(ruin, job));
            Arrays.stream(served).filter(job -> !ruin.holds(job)).findFirst().ifPresent(job -> takeRouteOf(ruin, job));
        }
    };

    private static final int WEIGHED_PER_REMOVAL = 6;
    private static final int COMPARISONS_PER_EVALUATION = 100;

    /** A minute of travel parts two visits as much as this many minutes between their times of day. */
    private static final int TRAVEL_WEIGHT = 4;

    /** @param served the jobs that are in the plan, shuffled; at least one */
    abstract void remove(Ruin ruin, int[] served, int count);

    /** Jobs are related if they are near in place and time of day, and more so on the same day. */
    private static int mostRelated(Ruin ruin, int job, int[] served) {
        State state = ruin.draft.state;
        int visit = ruin.draft.jobs.firstVisit(job);
        int dayLength = state.problem.horizon().midnight(1);
        int nearest = job;
        long least = Long.MAX_VALUE;
        for (int candidate : served) {
            int other = ruin.draft.jobs.firstVisit(candidate);
            int days = state.visits.day[other] - state.visits.day[visit];
            long distance = (long) TRAVEL_WEIGHT * state.legs.between(ruin.formerCaregiver(job), visit, other)
                    + Math.abs(state.routes.start(other) - state.routes.start(visit) - days * dayLength)
                    + (days == 0 ? 0 : 2L * state.visits.duration[visit]);
            if (distance < least && !ruin.holds(candidate)) {
                least = distance;
                nearest = candidate;
            }
        }
        ruin.budget.count(1 + served.length / COMPARISONS_PER_EVALUATION);
        return nearest;
    }

    /** What the plan would save without a job, if leaving it out were free. */
    private static long contribution(Draft draft, int job) {
        long absence = Arrays.stream(draft.jobs.visits(job))
                .filter(draft.state.routes::serves)
                .mapToLong(draft.state.visitMeter::absencePrice)
                .sum();
        int mark = draft.mark();
        long before = draft.score();
        long saved = draft.remove(job) ? before - draft.score() + absence : Long.MIN_VALUE;
        draft.undo(mark);
        return saved;
    }

    private static void takeRouteOf(Ruin ruin, int job) {
        State state = ruin.draft.state;
        int route = state.routes.route(state.visits.firstSeat[ruin.draft.jobs.firstVisit(job)]);
        if (route != Routes.NONE) {
            Arrays.stream(ruin.draft.tour(state.shifts.caregiverOf[route], route % state.shifts.days))
                    .forEach(ruin::take);
        }
    }
}
