package org.carerota.operators.front.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.settings.BadInput;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** A weighted sum of variables that are not negative. */
final class Sum {
    private static final int LARGEST = 1_000_000_000;

    private final Model model;
    private final List<IntVar> variables = new ArrayList<>();
    private final List<Long> weights = new ArrayList<>();

    Sum(Model model) {
        this.model = model;
    }

    Sum add(IntVar variable) {
        return add(variable, 1);
    }

    Sum add(IntVar variable, long weight) {
        if (weight != 0) {
            variables.add(variable);
            weights.add(weight);
        }
        return this;
    }

    IntVar total() {
        return totalIn(1);
    }

    /** The greatest common divisor of the weights. */
    long unit() {
        return weights.stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger::gcd)
                .map(BigInteger::longValueExact)
                .orElse(1L);
    }

    /** The solver's numbers have 32 bits, so prices are counted in the largest unit that keeps them whole. */
    IntVar totalIn(long unit) {
        if (variables.isEmpty()) {
            return model.intVar(0);
        }
        double most = IntStream.range(0, variables.size())
                .mapToDouble(i -> (double) weights.get(i)
                        / unit
                        * Math.max(1, variables.get(i).getUB()))
                .sum();
        if (most > LARGEST) {
            throw new BadInput("The weights lie too far apart for augmecon2 to count exactly. Round them, or lower"
                    + " cost.resolution, or use --strategy bialns.");
        }
        IntVar total = model.intVar(0, (int) most, true);
        int[] counts =
                weights.stream().mapToInt(weight -> (int) (weight / unit)).toArray();
        model.scalar(variables.toArray(IntVar[]::new), counts, "=", total).post();
        return total;
    }
}
