package org.carerota.operators.fixed;

import java.util.stream.IntStream;
import org.carerota.operators.search.Dice;

/** Draws exchanges, and makes those that the temperature allows. */
final class Moves {
    private static final int LAST = Integer.MAX_VALUE;
    private static final long ALL_DAYS = -1;

    /** Evenly spaced quantiles of the exponential distribution: a draw from here saves a logarithm. */
    private static final double[] ALLOWANCES = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096))
            .toArray();

    private final Roster roster;
    private final Neighbours neighbours;
    private final Exchange exchange;
    private final Dice dice;
    private double temperature;
    private double penalty;

    Moves(Roster roster, Neighbours neighbours, Dice dice) {
        this.roster = roster;
        this.neighbours = neighbours;
        this.dice = dice;
        exchange = new Exchange(roster);
    }

    void setClimate(double newTemperature, double newPenalty) {
        temperature = newTemperature;
        penalty = newPenalty;
    }

    /** Tries one move that takes this bundle to another caregiver. */
    boolean attempt(int bundle) {
        int kind = dice.below(100);
        int[] near = neighbours.of(bundle);
        int partner = near.length == 0 ? dice.below(roster.bundles.count()) : dice.pick(near);
        int from = roster.owner(bundle);
        int to = kind < 80 ? roster.owner(partner) : dice.below(roster.caregivers());
        if (from == to) {
            return false;
        }
        exchange.open(from, to);
        if (kind >= 95) {
            exchange.give(0, LAST, ALL_DAYS);
            exchange.takeBack(0, LAST, ALL_DAYS);
            return exchange.settle(true, allowance(), penalty);
        }
        if (kind < 45) {
            long days = dice.flip() ? ALL_DAYS : roster.bundles.days(bundle);
            boolean later = bundle > partner;
            exchange.give(later ? bundle : 0, later ? LAST : bundle, days);
            exchange.takeBack(later ? partner + 1 : 0, later ? LAST : partner - 1, days);
        } else {
            exchange.give(bundle, bundle, ALL_DAYS);
        }
        if (roster.load(from).broken + roster.load(to).broken > 0 && dice.below(8) == 0) {
            return exchange.settle(false, allowance(), penalty);
        }
        return exchange.untangle() && exchange.settle(true, allowance(), penalty);
    }

    private double allowance() {
        return temperature * ALLOWANCES[dice.below(ALLOWANCES.length)];
    }
}
