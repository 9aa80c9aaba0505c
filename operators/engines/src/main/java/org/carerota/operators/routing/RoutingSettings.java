package org.carerota.operators.routing;

import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Geometric;

/** The settings of {@link RouteSearch}; {@code conf/strategies/routing.properties} explains each. */
record RoutingSettings(
        double startTemperature,
        double endTemperature,
        int removedVisits,
        int longestString,
        double exchangeRate,
        double blinkRate) {

    static RoutingSettings from(Settings settings) {
        return new RoutingSettings(
                settings.number("routing.start_temperature", 1e-6, 100),
                settings.number("routing.end_temperature", 1e-6, 100),
                settings.whole("routing.removed_visits", 1, 1000),
                settings.whole("routing.longest_string", 1, 1000),
                settings.number("routing.exchange_rate", 0, 1),
                settings.number("routing.blink_rate", 0, 0.9));
    }

    /** As a share of the cost for one visit, so far through the run. */
    double temperature(double progress) {
        return Geometric.between(startTemperature, endTemperature, progress);
    }
}
