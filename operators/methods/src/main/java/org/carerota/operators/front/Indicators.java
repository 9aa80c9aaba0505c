package org.carerota.operators.front;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * How near a front is to a reference front, which is scaled to span 1 on each side.
 *
 * @param coverage CV: the share of its points that the reference dominates
 * @param generationalDistance GD: the mean distance from its points to the nearest of the reference
 * @param invertedDistance IGD: the mean distance from the reference's points to the nearest of its own
 * @param epsilon EPS: how far it must move on both sides to cover the reference
 * @param hypervolume the area that it dominates, up to 1.1 on each side; the only one for which higher is better
 */
public record Indicators(
        double coverage, double generationalDistance, double invertedDistance, double epsilon, double hypervolume) {
    private static final double CORNER = 1.1;

    private record Scaled(double cost, double welfare) {
        double distanceTo(Scaled other) {
            return Math.hypot(cost - other.cost, welfare - other.welfare);
        }

        double lagBehind(Scaled other) {
            return Math.max(cost - other.cost, welfare - other.welfare);
        }
    }

    /** The points of several fronts that none of them dominates, cheapest first: the usual reference. */
    public static List<Point> nonDominated(Collection<Point> points) {
        List<Point> front = new ArrayList<>();
        for (Point point : points.stream().sorted(Point.CHEAPEST_FIRST).toList()) {
            if (front.isEmpty() || !front.get(front.size() - 1).covers(point)) {
                front.add(point);
            }
        }
        return front;
    }

    /** Neither may be empty. Only the coverage looks at breaches. */
    public static Indicators of(List<Point> front, List<Point> reference) {
        List<Scaled> own = scale(front, reference);
        List<Scaled> best = scale(reference, reference);
        long dominated = front.stream()
                .filter(point -> reference.stream().anyMatch(other -> other.covers(point) && !other.equals(point)))
                .count();
        return new Indicators(
                (double) dominated / front.size(),
                leastForEach(own, best, Scaled::distanceTo).getAverage(),
                leastForEach(best, own, Scaled::distanceTo).getAverage(),
                leastForEach(best, own, (target, point) -> point.lagBehind(target))
                        .getMax(),
                hypervolume(own));
    }

    private static DoubleSummaryStatistics leastForEach(
            List<Scaled> points, List<Scaled> others, ToDoubleBiFunction<Scaled, Scaled> measure) {
        return points.stream()
                .mapToDouble(point -> others.stream()
                        .mapToDouble(other -> measure.applyAsDouble(point, other))
                        .min()
                        .orElseThrow())
                .summaryStatistics();
    }

    private static double hypervolume(List<Scaled> cheapestFirst) {
        double area = 0;
        double ceiling = CORNER;
        for (Scaled point : cheapestFirst) {
            area += Math.max(0, CORNER - point.cost()) * Math.max(0, ceiling - point.welfare());
            ceiling = Math.min(ceiling, point.welfare());
        }
        return area;
    }

    private static List<Scaled> scale(List<Point> points, List<Point> reference) {
        ToDoubleFunction<Point> cost = scaling(reference, Point::cost);
        ToDoubleFunction<Point> welfare = scaling(reference, Point::welfare);
        return points.stream()
                .map(point -> new Scaled(cost.applyAsDouble(point), welfare.applyAsDouble(point)))
                .sorted(Comparator.comparingDouble(Scaled::cost))
                .toList();
    }

    private static ToDoubleFunction<Point> scaling(List<Point> reference, ToLongFunction<Point> side) {
        LongSummaryStatistics range = reference.stream().mapToLong(side).summaryStatistics();
        double span = Math.max(1, range.getMax() - range.getMin());
        return point -> (side.applyAsLong(point) - range.getMin()) / span;
    }
}
