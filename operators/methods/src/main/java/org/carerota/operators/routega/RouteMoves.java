package org.carerota.operators.routega;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.operators.population.Segment;

/** What the three local searches propose. */
final class RouteMoves {

    /** The travel on a route from a job, or from the {@link #OFFICE}, to another job. */
    interface Legs {
        int between(int route, int fromJob, int toJob);
    }

    static final int OFFICE = -1;

    private RouteMoves() {}

    /**
     * OPT: cuts the legs that lead to two positions, and joins the ends the other way. Within a route that reverses
     * what lies between, the later position included; two routes exchange their tails.
     */
    static Chromosome twoOpt(Chromosome day, Segment cut) {
        int one = day.routeAt(cut.from());
        int other = day.routeAt(cut.to() - 1);
        if (one == other) {
            int[] jobs = day.jobs().clone();
            cut.reverseIn(jobs);
            return new Chromosome(jobs, day.lengths());
        }
        int[][] routes = day.routes();
        int oneHead = cut.from() - day.startOf(one);
        int otherHead = cut.to() - 1 - day.startOf(other);
        int[] joined = join(routes[one], oneHead, routes[other], otherHead);
        routes[other] = join(routes[other], otherHead, routes[one], oneHead);
        routes[one] = joined;
        return Chromosome.of(routes);
    }

    /** EKN: the job at a position swapped with each of the nearest jobs of other routes, nearest first. */
    static List<Chromosome> nearestSwaps(Chromosome day, int position, int count, Legs legs) {
        int route = day.routeAt(position);
        int[] jobs = day.jobs();
        Segment own = new Segment(day.startOf(route), day.startOf(route + 1));
        return IntStream.range(0, jobs.length)
                .filter(other -> !own.holds(other))
                .mapToLong(other -> (long) legs.between(route, jobs[position], jobs[other]) << 32 | other)
                .sorted()
                .limit(count)
                .mapToObj(legAndPosition -> day.swap(position, (int) legAndPosition))
                .toList();
    }

    /** INN: one route in the order of going from the office always to the nearest job that is left. */
    static Chromosome nearestNeighbour(Chromosome day, int route, Legs legs) {
        int[] jobs = day.jobs().clone();
        int end = day.startOf(route + 1);
        int at = OFFICE;
        for (int next = day.startOf(route); next < end; next++) {
            int nearest = next;
            for (int other = next + 1; other < end; other++) {
                if (legs.between(route, at, jobs[other]) < legs.between(route, at, jobs[nearest])) {
                    nearest = other;
                }
            }
            new Segment(next, nearest + 1).swapEndsIn(jobs);
            at = jobs[next];
        }
        return new Chromosome(jobs, day.lengths());
    }

    private static int[] join(int[] head, int headLength, int[] tail, int tailFrom) {
        return IntStream.concat(Arrays.stream(head, 0, headLength), Arrays.stream(tail, tailFrom, tail.length))
                .toArray();
    }
}
