package org.carerota.operators.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;

/** The searches of one module. They are looked up and not imported, since those modules build on this one. */
@API(status = INTERNAL)
public interface SearchCatalogue {
    List<SearchCatalogue> ALL =
            ServiceLoader.load(SearchCatalogue.class, SearchCatalogue.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    /** The makers of one kind of search in all modules, in order of name. */
    static <T> Map<String, Function<Settings, T>> allMakers(Class<T> kind) {
        Map<String, Function<Settings, T>> makers = new TreeMap<>();
        ALL.forEach(catalogue ->
                catalogue.makers(kind).forEach((name, maker) -> makers.put(name, maker.andThen(kind::cast))));
        return makers;
    }

    Map<String, ? extends Function<Settings, ?>> makers(Class<?> kind);

    /** The name of the search that is tuned for a problem, if it is one of these. */
    default Optional<String> tunedFor(Problem problem) {
        return Optional.empty();
    }

    /** A new plan, if one of these searches has a better way to it than the general one. */
    default Optional<Plan> firstPlan(Problem problem, Budget budget, Dice dice) {
        return Optional.empty();
    }
}
