package org.carerota.operators.front;

import java.util.List;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.front.exact.Augmecon2;
import org.carerota.operators.front.nsga.Nsga2;

/** The ways to search for a front, by name. */
public final class FrontStrategies {
    public static final String DEFAULT = "auto";
    public static final String EXACT = "augmecon2";
    public static final List<String> NAMES = List.of(DEFAULT, "bialns", "nsga2", EXACT);

    private FrontStrategies() {}

    /** A new instance, for one thread. Its settings are checked here. */
    public static FrontStrategy named(String name, Settings settings) {
        return switch (name) {
            case DEFAULT -> new Sweep(settings);
            case "bialns" -> new Bialns(settings);
            case "nsga2" -> new Nsga2(settings);
            case EXACT -> new Augmecon2(settings);
            default ->
                throw new BadInput("There is no strategy '%s' for a front. Choose from: %s."
                        .formatted(name, String.join(", ", NAMES)));
        };
    }
}
