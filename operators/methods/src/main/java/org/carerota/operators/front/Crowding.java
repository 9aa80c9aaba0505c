package org.carerota.operators.front;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The crowding distance of Deb and others (2002). */
public final class Crowding {
    private Crowding() {}

    /** For each plan of a front, cheapest first, how far apart its two neighbours are. The ends have endless room. */
    public static double[] of(List<Candidate> front) {
        int last = front.size() - 1;
        IntFunction<Point> point = position -> front.get(position).point();
        double[] room = new double[front.size()];
        Arrays.setAll(
                room,
                i -> i == 0 || i == last
                        ? Double.POSITIVE_INFINITY
                        : distance(point.apply(i - 1), point.apply(i + 1), point.apply(0), point.apply(last)));
        return room;
    }

    static double distance(Point one, Point other, Point cheapest, Point kindest) {
        return (double) Math.abs(one.cost() - other.cost()) / Math.max(1, kindest.cost() - cheapest.cost())
                + (double) Math.abs(one.welfare() - other.welfare())
                        / Math.max(1, cheapest.welfare() - kindest.welfare());
    }
}
