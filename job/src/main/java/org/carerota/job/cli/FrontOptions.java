package org.carerota.job.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.front.FrontStrategies;
import org.carerota.operators.search.Strategies;
import picocli.CommandLine.Option;

/** The options of a search for a front. */
final class FrontOptions extends SearchOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            split = ",",
            order = 21,
            description = "auto (the default); bialns, nsga2 or both; or augmecon2, which is exact, takes only tiny"
                    + " inputs, and runs on the driver alone.")
    List<String> strategies = new ArrayList<>();

    @Override
    List<String> typedStrategies() {
        return strategies;
    }

    @Override
    void checkStrategies(Settings settings) {
        Stream.concat(strategies().stream(), FrontStrategies.NAMES.stream())
                .forEach(name -> FrontStrategies.named(name, settings));
        Strategies.names().forEach(name -> Strategies.named(name, settings));
        if (strategies().contains(FrontStrategies.EXACT) && strategies().size() > 1) {
            throw new BadInput("--strategy augmecon2 leaves nothing for another to find. Give it alone.");
        }
    }
}
