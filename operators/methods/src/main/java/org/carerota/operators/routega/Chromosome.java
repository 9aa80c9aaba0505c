package org.carerota.operators.routega;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.carerota.operators.population.Segment;
import org.carerota.operators.search.Dice;

/**
 * One day in two parts: all its jobs in order, and how many of them each route takes. The last route is the overflow,
 * which nobody drives. Every operator returns a new chromosome.
 */
record Chromosome(int[] jobs, int[] lengths) {

    static Chromosome of(int[][] routes) {
        return new Chromosome(
                Arrays.stream(routes).flatMapToInt(Arrays::stream).toArray(),
                Arrays.stream(routes).mapToInt(route -> route.length).toArray());
    }

    int[][] routes() {
        int[][] routes = new int[lengths.length][];
        int from = 0;
        for (int route = 0; route < routes.length; route++) {
            routes[route] = Arrays.copyOfRange(jobs, from, from + lengths[route]);
            from += lengths[route];
        }
        return routes;
    }

    int overflow() {
        return lengths.length - 1;
    }

    int routeAt(int position) {
        int route = 0;
        for (int end = lengths[0]; end <= position; end += lengths[route]) {
            route++;
        }
        return route;
    }

    int startOf(int route) {
        return Arrays.stream(lengths, 0, route).sum();
    }

    /** The ordered crossover: a segment and the second part stay, and the other jobs follow the mate's order. */
    Chromosome cross(Chromosome mate, Segment kept) {
        BitSet taken = new BitSet();
        Arrays.stream(jobs, kept.from(), kept.to()).forEach(taken::set);
        int[] others = Arrays.stream(mate.jobs).filter(job -> !taken.get(job)).toArray();
        int[] child = jobs.clone();
        System.arraycopy(others, 0, child, 0, kept.from());
        System.arraycopy(others, kept.from(), child, kept.to(), others.length - kept.from());
        return new Chromosome(child, lengths);
    }

    /** Either two jobs change places in the first part, or one changes route, which alters both parts. */
    Chromosome mutate(Dice dice) {
        int position = dice.below(jobs.length);
        return dice.flip() ? swap(position, dice.below(jobs.length)) : move(position, dice.below(lengths.length));
    }

    Chromosome swap(int one, int other) {
        int[] child = jobs.clone();
        new Segment(Math.min(one, other), Math.max(one, other) + 1).swapEndsIn(child);
        return new Chromosome(child, lengths);
    }

    /** Moves a job to the end of a route. */
    Chromosome move(int position, int route) {
        int job = jobs[position];
        int[][] routes = routes();
        int from = routeAt(position);
        routes[from] = Arrays.stream(routes[from]).filter(other -> other != job).toArray();
        routes[route] = IntStream.concat(Arrays.stream(routes[route]), IntStream.of(job))
                .toArray();
        return of(routes);
    }
}
