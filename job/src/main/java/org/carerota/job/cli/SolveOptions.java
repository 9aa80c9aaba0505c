package org.carerota.job.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.job.master.Course;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Strategies;
import picocli.CommandLine.Option;

/** The options of a search for one plan. */
final class SolveOptions extends SearchOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            split = ",",
            order = 21,
            completionCandidates = Names.class,
            description = "What the executors run: auto (the default), or a mix of ${COMPLETION-CANDIDATES}.")
    List<String> strategies = new ArrayList<>();

    @Override
    List<String> typedStrategies() {
        return strategies;
    }

    @Override
    void checkStrategies(Settings settings) {
        Stream.concat(strategies().stream(), Strategies.names().stream())
                .filter(name -> !name.equals(Course.AUTO))
                .forEach(name -> Strategies.named(name, settings));
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Strategies.names().iterator();
        }
    }
}
