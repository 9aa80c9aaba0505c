package org.carerota.operators.population;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Dice;

/**
 * How a first population is made: a newcomer is the first plan with some of its jobs drawn anew. The papers draw all,
 * but such plans are slow to catch up with a good first plan.
 *
 * @param share of the budget, at the most
 * @param leastRedrawn the least share of the jobs that a newcomer draws anew
 */
public record Founding(double share, double leastRedrawn) {

    private static final String LEAST_REDRAWN = "population.least_redrawn";

    public static Founding from(Settings settings) {
        boolean asPublished = List.of("random", "cp")
                .contains(settings.text("construction.method").toLowerCase(Locale.ROOT));
        return new Founding(
                settings.number("population.founding_share", 0, 1),
                settings.isSet(LEAST_REDRAWN) ? settings.number(LEAST_REDRAWN, 0, 1) : asPublished ? 1 : 0);
    }

    /** The jobs for one newcomer to draw anew. Each order of magnitude, up to all of them, is as likely as the next. */
    public int[] toRedraw(int jobs, Dice dice) {
        double least = Math.max(1, leastRedrawn * jobs);
        int count = (int) Math.round(least * StrictMath.pow(jobs / least, dice.fraction()));
        return Arrays.copyOf(dice.order(jobs), count);
    }
}
