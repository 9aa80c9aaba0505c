package org.carerota.bench.scaling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.carerota.io.read.Request;
import org.carerota.job.master.Course;
import org.carerota.job.master.Master;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Simulates a provider's branches in one application, against each in an application of its own. */
@Command(
        name = "bench/run SimulatedBranches",
        mixinStandardHelpOptions = true,
        description = "Simulates many branches on shared slots, and each alone on its part of them.")
public final class SimulatedBranches implements Callable<Integer> {
    @Option(names = "--branches", description = "(${DEFAULT-VALUE})")
    private int count = 60;

    @Option(names = "--slots", description = "For all together (${DEFAULT-VALUE}).")
    private int slots = 300;

    @Option(names = "--seconds", description = "Of either run (${DEFAULT-VALUE}).")
    private int seconds = 20;

    @Option(names = "--seed", description = "As for solve.")
    private long seed = 1;

    @Mixin
    private Provider provider = new Provider();

    @Mixin
    private Machine machine = new Machine();

    private SimulatedBranches() {
        machine.scale = 0.02;
        machine.cores = 5;
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new SimulatedBranches()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        // A short first plan, since sixty of the usual kind would take longer than the searches.
        Map<String, String> quick = Map.of("job.start_evaluations_per_visit", "100");
        Map<String, SimulatedWeek> weeks = provider.branches(count).parallelStream()
                .map(Path::toString)
                .collect(Collectors.toMap(
                        branch -> branch,
                        branch -> SimulatedWeek.read(
                                new Request(branch, Optional.empty(), quick, Optional.empty(), Optional.empty()),
                                seed)));
        Course course = new Course(List.of(Course.AUTO), seed, OptionalInt.empty(), OptionalLong.empty(), seconds, 0);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Master> together = masters(new Simulation(weeks, course, slots, machine, pool));
            List<Master> alone = weeks.entrySet().parallelStream()
                    .map(week -> new Simulation(Map.ofEntries(week), course, Math.max(1, slots / count), machine, pool))
                    .flatMap(simulation -> masters(simulation).stream())
                    .toList();
            print(weeks.values(), together, alone);
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }

    private static List<Master> masters(Simulation simulation) {
        return simulation.run().values().stream().map(search -> search.master).toList();
    }

    private void print(Collection<SimulatedWeek> weeks, List<Master> together, List<Master> alone) {
        double busy = sum(together, master -> master.tally().busySeconds());
        System.out.printf(
                Locale.ROOT,
                "Simulated: %d branches of %,.0f visits on average, %d slots, %d s; %s.%n%n",
                count,
                weeks.stream()
                        .mapToInt(week -> week.problem().visits().size())
                        .average()
                        .orElseThrow(),
                slots,
                seconds,
                machine);
        System.out.println("| together | each alone | difference | slots busy | work kept |");
        System.out.println("|--:|--:|--:|--:|--:|");
        System.out.printf(
                Locale.ROOT,
                "%s %.0f%% | %.0f%% |%n",
                Provider.compare(sum(together, Master::bestCost), sum(alone, Master::bestCost)),
                100 * busy / slots / seconds,
                100 * sum(together, master -> master.tally().keptSeconds().orElse(0)) / busy);
    }

    private static double sum(List<Master> masters, ToDoubleFunction<Master> figure) {
        return masters.stream().mapToDouble(figure).sum();
    }
}
