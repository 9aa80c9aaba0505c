package org.carerota.operators.methods;

import java.util.Map;
import java.util.function.Function;
import org.carerota.model.settings.Settings;
import org.carerota.operators.alns.Alns;
import org.carerota.operators.anneal.OnePlusOne;
import org.carerota.operators.front.Bialns;
import org.carerota.operators.front.FrontStrategies;
import org.carerota.operators.front.FrontStrategy;
import org.carerota.operators.front.exact.Augmecon2;
import org.carerota.operators.front.nsga.Nsga2;
import org.carerota.operators.indirect.IndirectGa;
import org.carerota.operators.multimodal.HyperHeuristic;
import org.carerota.operators.multimodal.Memetic;
import org.carerota.operators.multimodal.ScatterSearch;
import org.carerota.operators.multimodal.VariableNeighbourhoodSearch;
import org.carerota.operators.routega.RouteGa;
import org.carerota.operators.search.SearchCatalogue;
import org.carerota.operators.search.Strategy;

/** The methods from the literature, by name. */
public final class PublishedMethods implements SearchCatalogue {
    private static final Map<String, Function<Settings, Strategy>> FOR_A_PLAN = Map.ofEntries(
            Map.entry("one-plus-one", OnePlusOne::new),
            Map.entry("alns", Alns::new),
            Map.entry("vnd", settings -> VariableNeighbourhoodSearch.descentOnly()),
            Map.entry("vns", VariableNeighbourhoodSearch::new),
            Map.entry("memetic", Memetic::new),
            Map.entry("hyper-heuristic", HyperHeuristic::new),
            Map.entry("scatter", ScatterSearch::new),
            Map.entry("route-ga", RouteGa::new),
            Map.entry("indirect-ga", IndirectGa::new));

    private static final Map<String, Function<Settings, FrontStrategy>> FOR_A_FRONT =
            Map.of("bialns", Bialns::new, "nsga2", Nsga2::new, FrontStrategies.EXACT, Augmecon2::new);

    @Override
    public Map<String, ? extends Function<Settings, ?>> makers(Class<?> kind) {
        return kind == Strategy.class ? FOR_A_PLAN : FOR_A_FRONT;
    }
}
