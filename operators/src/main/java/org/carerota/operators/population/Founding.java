package org.carerota.operators.population;

import java.util.Arrays;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Dice;

/**
 * How a batch makes its first population. Wholly random plans would not catch up with the current one in a few seconds,
 * so a newcomer is the current plan with some of its jobs drawn anew.
 *
 * @param share of the budget, at the most
 * @param leastRedrawn the least share of the jobs that a newcomer draws anew
 */
public record Founding(double share, double leastRedrawn) {

    public static Founding from(Settings settings) {
        return new Founding(
                settings.number("population.founding_share", 0, 1), settings.number("population.least_redrawn", 0, 1));
    }

    /** The jobs for one newcomer to draw anew. Each order of magnitude, up to all of them, is as likely as the next. */
    public int[] toRedraw(int jobs, Dice dice) {
        double least = Math.max(1, leastRedrawn * jobs);
        int count = (int) Math.round(least * StrictMath.pow(jobs / least, dice.fraction()));
        return Arrays.copyOf(dice.order(jobs), count);
    }
}
