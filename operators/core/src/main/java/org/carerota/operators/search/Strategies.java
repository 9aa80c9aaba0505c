package org.carerota.operators.search;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** The strategies by name. */
public final class Strategies {
    private static final Map<String, Function<Settings, Strategy>> BY_NAME = SearchCatalogue.allMakers(Strategy.class);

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
        return SearchCatalogue.ALL.stream()
                .flatMap(catalogue -> catalogue.tunedFor(problem).stream())
                .findFirst()
                .orElseThrow();
    }
}
