package org.carerota.operators.front;

import java.util.List;
import java.util.function.Function;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.SearchCatalogue;

/** The ways to search for a front, by name. */
public final class FrontStrategies {
    public static final String DEFAULT = "auto";
    public static final String EXACT = "augmecon2";
    public static final List<String> NAMES = List.of(DEFAULT, "bialns", "nsga2", EXACT);

    private FrontStrategies() {}

    /** A new instance, for one thread. Its settings are checked here. */
    public static FrontStrategy named(String name, Settings settings) {
        Function<Settings, FrontStrategy> maker = name.equals(DEFAULT)
                ? Sweep::new
                : SearchCatalogue.allMakers(FrontStrategy.class).get(name);
        if (maker == null) {
            throw new BadInput("There is no strategy '%s' for a front. Choose from: %s."
                    .formatted(name, String.join(", ", NAMES)));
        }
        return maker.apply(settings);
    }
}
