package org.carerota.job.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.carerota.io.generate.Shapes;
import org.carerota.job.solve.Stores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Write a synthetic input to try things on.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  carerota generate agency --out week",
            "  carerota generate agency --clients 40 --seed 7 --out small-week"
        })
final class GenerateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SHAPE", completionCandidates = Names.class, description = "${COMPLETION-CANDIDATES}.")
    String shape;

    @Option(names = "--out", required = true, paramLabel = "DIR", order = 1, description = "Where the tables go.")
    String out;

    @Option(names = "--overwrite", order = 2, description = "Replace the tables that are in --out.")
    boolean overwrite;

    @Option(names = "--clients", paramLabel = "N", order = 3, description = "Default: the shape's own number.")
    @Nullable
    Integer clients;

    @Option(names = "--seed", paramLabel = "N", order = 4, description = "Default: 1.")
    long seed = 1;

    @Override
    public Integer call() throws IOException {
        OptionalInt size = clients == null ? OptionalInt.empty() : OptionalInt.of(clients);
        spec.commandLine().getOut().println(Shapes.write(shape, seed, size, Stores.out(out), overwrite));
        return Exit.DONE;
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Shapes.names().iterator();
        }
    }
}
