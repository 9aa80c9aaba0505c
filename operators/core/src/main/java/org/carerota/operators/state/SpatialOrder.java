package org.carerota.operators.state;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts points in an order that keeps near ones together: it halves them along their widest side, again and again. */
final class SpatialOrder {
    private final int[] coordinates;
    private final int sides;
    /** A point in the lower half, and what it is being sorted by in the upper. */
    private final long[] points;

    private SpatialOrder(int[] coordinates, int sides) {
        this.coordinates = coordinates;
        this.sides = sides;
        points = IntStream.range(0, coordinates.length / sides).asLongStream().toArray();
    }

    /** @param coordinates so many for each point, one point after the other */
    static int[] through(int[] coordinates, int sides) {
        SpatialOrder tour = new SpatialOrder(coordinates, sides);
        tour.halve(0, tour.points.length);
        return Arrays.stream(tour.points).mapToInt(point -> (int) point).toArray();
    }

    private void halve(int from, int to) {
        int widest = -1;
        int width = 0;
        for (int side = 0; side < sides; side++) {
            int own = width(from, to, side);
            widest = own > width ? side : widest;
            width = Math.max(width, own);
        }
        if (width > 0) {
            for (int i = from; i < to; i++) {
                points[i] = (long) coordinate(i, widest) << Integer.SIZE | (int) points[i];
            }
            Arrays.sort(points, from, to);
            halve(from, (from + to) / 2);
            halve((from + to) / 2, to);
        }
    }

    private int width(int from, int to, int side) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int i = from; i < to; i++) {
            least = Math.min(least, coordinate(i, side));
            most = Math.max(most, coordinate(i, side));
        }
        return most - least;
    }

    private int coordinate(int position, int side) {
        return coordinates[sides * (int) points[position] + side];
    }
}
