package org.carerota.operators.alns;

import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Geometric;

/** The settings of {@code conf/strategies/alns.properties}, checked. */
public record AlnsSettings(
        double removedShare, int leastRemoved, int mostRemoved, double reward, double hot, double cold) {

    public static AlnsSettings from(Settings settings) {
        int least = settings.whole("alns.removed.least", 1, 10_000);
        return new AlnsSettings(
                settings.number("alns.removed_share", 0, 1),
                least,
                settings.whole("alns.removed.most", least, 10_000),
                settings.number("alns.reward", 0, 1e3),
                settings.number("alns.hot", 1e-6, 1e3),
                settings.number("alns.cold", 1e-6, 1e3));
    }

    /** The most that one step removes from a plan of so many jobs. */
    int removable(int jobs) {
        return Math.max(leastRemoved, Math.min(mostRemoved, (int) (removedShare * jobs)));
    }

    double heat(double progress) {
        return Geometric.between(hot, cold, progress);
    }
}
