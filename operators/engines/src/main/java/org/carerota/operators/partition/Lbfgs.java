package org.carerota.operators.partition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.carerota.operators.search.Budget;

/**
 * Minimises a smooth convex function by limited-memory BFGS (Nocedal, 1980). What it has learnt of the curvature
 * carries over to the next function, which pays if that is much like the last.
 */
final class Lbfgs {
    private static final int REMEMBERED = 20;

    /** Along any one variable. Where the function is nearly flat, the step would otherwise have no limit. */
    private static final double LONGEST_STEP = 4;

    private static final int MOST_BACKTRACKS = 12;
    private static final double BACKTRACK = 0.3;

    interface Function {
        /** Returns the value at a point, and writes the gradient there. */
        double at(double[] point, double[] gradient);
    }

    /** A step that was taken, what it did to the gradient, and the product of the two. */
    private record Step(double[] move, double[] turn, double curvature) {}

    private final Deque<Step> newestFirst = new ArrayDeque<>();
    private final double[] scales;

    /** @param scales for each variable, about the inverse of the function's curvature along it */
    Lbfgs(double[] scales) {
        this.scales = scales;
    }

    /** The point that it reaches from the origin in so many steps, or before the budget is spent. */
    double[] minimise(Function function, int steps, Budget budget) {
        double[] point = new double[scales.length];
        double[] gradient = new double[scales.length];
        double value = function.at(point, gradient);
        for (int step = 0; step < steps && !budget.isSpent(); step++) {
            double[] direction = direction(gradient);
            double[] nextGradient = new double[scales.length];
            double length = Math.min(
                    1,
                    LONGEST_STEP / Arrays.stream(direction).map(Math::abs).max().orElse(0));
            double[] next = plus(point, -length, direction);
            double nextValue = function.at(next, nextGradient);
            for (int tries = 0; !(nextValue < value); tries++) {
                if (tries == MOST_BACKTRACKS) {
                    newestFirst.clear();
                    return point;
                }
                length *= BACKTRACK;
                next = plus(point, -length, direction);
                nextValue = function.at(next, nextGradient);
            }
            remember(plus(next, -1, point), plus(nextGradient, -1, gradient));
            point = next;
            gradient = nextGradient;
            value = nextValue;
        }
        return point;
    }

    private void remember(double[] move, double[] turn) {
        double curvature = dot(move, turn);
        if (curvature > 0) {
            newestFirst.addFirst(new Step(move, turn, curvature));
        }
        if (newestFirst.size() > REMEMBERED) {
            newestFirst.removeLast();
        }
    }

    /** The gradient, divided by the curvature as far as that is known. */
    private double[] direction(double[] gradient) {
        Step[] steps = newestFirst.toArray(Step[]::new);
        double[] direction = gradient.clone();
        double[] shares = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            shares[i] = dot(steps[i].move, direction) / steps[i].curvature;
            add(direction, -shares[i], steps[i].turn);
        }
        double stretch = steps.length == 0 ? 1 : steps[0].curvature / dot(steps[0].turn, scaled(steps[0].turn, 1));
        direction = scaled(direction, stretch);
        for (int i = steps.length - 1; i >= 0; i--) {
            add(direction, shares[i] - dot(steps[i].turn, direction) / steps[i].curvature, steps[i].move);
        }
        return direction;
    }

    private double[] scaled(double[] vector, double factor) {
        double[] scaled = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            scaled[i] = factor * scales[i] * vector[i];
        }
        return scaled;
    }

    private static double[] plus(double[] vector, double factor, double[] other) {
        double[] sum = vector.clone();
        add(sum, factor, other);
        return sum;
    }

    private static void add(double[] vector, double factor, double[] other) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] += factor * other[i];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
