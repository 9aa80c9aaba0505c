package org.carerota.operators.front;

import java.util.Comparator;

/**
 * Where a plan stands, in the objective's units. Lower is better for each.
 *
 * @param breach the price of visits left out and of broken rules, which is never traded for cost or welfare
 */
public record Point(long breach, long cost, long welfare) {
    public static final Comparator<Point> CHEAPEST_FIRST = Comparator.comparingLong(Point::breach)
            .thenComparingLong(Point::cost)
            .thenComparingLong(Point::welfare);

    /** Whether it dominates the other, or equals it. */
    public boolean covers(Point other) {
        return breach == other.breach ? cost <= other.cost && welfare <= other.welfare : breach < other.breach;
    }

    public long on(Tradeoff.Side side) {
        return switch (side) {
            case BREACH -> breach;
            case COST -> cost;
            case WELFARE -> welfare;
        };
    }

    public long score() {
        return breach + cost + welfare;
    }
}
