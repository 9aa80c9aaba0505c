package org.carerota.operators.anneal;

import org.carerota.model.settings.Settings;
import org.carerota.operators.moves.Acceptance;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Geometric;

/** How much worse a plan the annealer accepts, from hot to cold, in multiples of what an ordinary move costs. */
public record Heat(double hot, double cold) {
    /** The end of a run is spent on descent alone. */
    private static final double QUENCH_FROM = 0.985;

    /** From here the heat also fades to nothing, which leaves time to settle the starts. */
    private static final double FADE_FROM = 0.8;

    static Heat from(Settings settings) {
        return new Heat(settings.number("anneal.hot", 1e-6, 1e3), settings.number("anneal.cold", 1e-6, 1e3));
    }

    /** The price of an ordinary slip: half a visit's length lost on the road, for one more and less welcome face. */
    public static double scaleOf(Toolkit kit) {
        return kit.priceOfSlip();
    }

    /** By how much one move may raise the score. */
    public static long allowance(double heat, Dice dice) {
        return Acceptance.allowance(heat, dice);
    }

    double at(double progress) {
        double unfaded = Math.max(0, Math.min(1, (QUENCH_FROM - progress) / (QUENCH_FROM - FADE_FROM)));
        return unfaded * Geometric.between(hot, cold, progress / QUENCH_FROM);
    }
}
