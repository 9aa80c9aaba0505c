package org.carerota.operators.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.alns.Alns;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.anneal.OnePlusOne;
import org.carerota.operators.fixed.FixedSearch;
import org.carerota.operators.fixed.PartitionSearch;
import org.carerota.operators.indirect.IndirectGa;
import org.carerota.operators.multimodal.HyperHeuristic;
import org.carerota.operators.multimodal.Memetic;
import org.carerota.operators.multimodal.ScatterSearch;
import org.carerota.operators.multimodal.VariableNeighbourhoodSearch;
import org.carerota.operators.routega.RouteGa;
import org.carerota.operators.routing.RouteSearch;

/** The strategies by name. */
public final class Strategies {
    private static final Map<String, Function<Settings, Strategy>> BY_NAME = new TreeMap<>();

    static {
        // The tuned searches.
        BY_NAME.put("anneal", Annealer::new);
        BY_NAME.put("fixed", FixedSearch::new);
        BY_NAME.put("partition", PartitionSearch::new);
        BY_NAME.put("routing", RouteSearch::new);

        // The published methods.
        BY_NAME.put("one-plus-one", OnePlusOne::new);
        BY_NAME.put("alns", Alns::new);
        BY_NAME.put("vns", VariableNeighbourhoodSearch::new);
        BY_NAME.put("memetic", Memetic::new);
        BY_NAME.put("hyper-heuristic", HyperHeuristic::new);
        BY_NAME.put("scatter", ScatterSearch::new);
        BY_NAME.put("route-ga", RouteGa::new);
        BY_NAME.put("indirect-ga", IndirectGa::new);
    }

    private Strategies() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** A new instance, for one thread. Its settings are checked here. */
    public static Strategy named(String name, Settings settings) {
        Function<Settings, Strategy> maker = BY_NAME.get(name);
        if (maker == null) {
            throw new BadInput(
                    "There is no strategy '%s'. Choose from: auto, %s.".formatted(name, String.join(", ", names())));
        }
        return maker.apply(settings);
    }

    /** The name of the tuned search that suits a problem best. */
    public static String tunedFor(Problem problem) {
        if (FixedSearch.suits(problem)) {
            return "fixed";
        }
        return RouteSearch.suits(problem) ? "routing" : "anneal";
    }
}
