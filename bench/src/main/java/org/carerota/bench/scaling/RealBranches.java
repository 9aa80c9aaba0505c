package org.carerota.bench.scaling;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.carerota.bench.answers.Launch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a provider's branches together through the launcher, and then each alone on one slot, for as much slot time. */
@Command(
        name = "bench/run RealBranches",
        mixinStandardHelpOptions = true,
        description = "Compares solve --each with a run for each branch. It needs an idle machine for three minutes.")
public final class RealBranches implements Callable<Integer> {
    @Option(names = "--branches", description = "(${DEFAULT-VALUE})")
    private int count = 4;

    @Option(names = "--slots", description = "For all together (${DEFAULT-VALUE}).")
    private int slots = 2;

    @Option(names = "--seconds", description = "For all together (${DEFAULT-VALUE}).")
    private int seconds = 60;

    @Option(names = "--seed", description = "As for solve.")
    private long seed = 1;

    @Mixin
    private Provider provider = new Provider();

    public static void main(String[] args) {
        System.exit(new CommandLine(new RealBranches()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Path> branches = provider.branches(count);
        Path root = Objects.requireNonNull(branches.get(0).getParent());
        Path shared = root.resolveSibling("together");
        // The launcher may have to build, which must not be timed.
        Launch.of("--version");
        Launch all = Launch.of(
                "solve", root, "--each", "--out", shared, "--slots", slots, "--time", seconds + "s", "--seed", seed);
        System.out.printf(Locale.ROOT, "Together on %d slots, they took %.1f s.%n%n", slots, all.seconds());
        System.out.println("| branch | visits | together | alone | difference |");
        System.out.println("|---|--:|--:|--:|--:|");
        List<String> alone =
                List.of("--slots", "1", "--time", 1000 * seconds * slots / count + "ms", "--seed", Long.toString(seed));
        double costTogether = 0;
        double costAlone = 0;
        for (Path branch : branches) {
            Path name = branch.getFileName();
            double together = Launch.summary(shared.resolve(name)).get("cost").asDouble();
            JsonNode own = Launch.solve(branch, root.resolveSibling("alone").resolve(name), alone);
            System.out.printf(
                    "| %s | %s %s%n",
                    name,
                    own.get("visits"),
                    Provider.compare(together, own.get("cost").asDouble()));
            costTogether += together;
            costAlone += own.get("cost").asDouble();
        }
        System.out.println("| all | " + Provider.compare(costTogether, costAlone));
        return 0;
    }
}
