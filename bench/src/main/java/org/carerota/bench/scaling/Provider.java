package org.carerota.bench.scaling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.generate.Shapes;
import org.carerota.io.store.Location;
import picocli.CommandLine.Option;

/** A made-up provider, whose branches are towns of one size. */
final class Provider {
    @Option(names = "--clients", description = "Of each branch; the default has about 1,400 visits (${DEFAULT-VALUE}).")
    private int clients = 103;

    /** Generates so many branches, each from another seed, into a new folder, and returns theirs. */
    List<Path> branches(int count) throws IOException {
        Path root = Files.createTempDirectory(Files.createDirectories(Path.of("bench/target")), "provider");
        List<Path> branches = new ArrayList<>();
        for (int seed = 1; seed <= count; seed++) {
            Path branch = root.resolve("input/branch-%02d".formatted(seed));
            Shapes.write("agency", seed, OptionalInt.of(clients), Location.of(branch.toString(), new Configuration()));
            branches.add(branch);
        }
        return branches;
    }

    static String compare(double together, double alone) {
        return String.format(Locale.ROOT, "| %,.0f | %,.0f | %+.2f%% |", together, alone, 100 * (together / alone - 1));
    }
}
