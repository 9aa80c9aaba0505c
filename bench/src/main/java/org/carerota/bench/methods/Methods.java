package org.carerota.bench.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Strategies;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints, as Markdown, how all strategies compare at equal processor time, and whether each paper's finding holds. */
@Command(
        name = "bench/run Methods",
        mixinStandardHelpOptions = true,
        description = "Compares the strategies on generated weeks. It takes about 60 x seeds x seconds on one core.")
public final class Methods implements Runnable {
    private static final List<String> SHAPES = List.of("agency", "multimodal", "office-routes", "workforce");
    private static final Map<String, Integer> CLIENTS =
            Map.of("agency", 40, "multimodal", 70, "office-routes", 104, "workforce", 100, "weekly", 100);
    private static final int SLOTS = 32;
    /** About as many batches of one-plus-one as take a second on these weeks. */
    private static final int BATCHES_PER_SECOND = 400;

    @Option(names = "--seconds", description = "Processor seconds for each run (${DEFAULT-VALUE}).")
    private double seconds = 1.5;

    @Option(names = "--seeds", description = "How many seeds; each has its own week (${DEFAULT-VALUE}).")
    private int seeds = 5;

    @Option(
            names = "--tables",
            split = ",",
            defaultValue = "all,lambda,hybrids,structures,operators",
            description = "Which to print (${DEFAULT-VALUE}).")
    private List<String> tables = new ArrayList<>();

    public static void main(String[] args) {
        System.exit(new CommandLine(new Methods()).execute(args));
    }

    @Override
    public void run() {
        Week warmUp = weeks("agency").get(0);
        suitable(warmUp).forEach(strategy -> warmUp.search(strategy, Map.of(), seconds));
        for (String table : tables) {
            switch (table) {
                case "all" -> compareAll();
                case "lambda" -> compareLambdas();
                case "hybrids" -> compareHybrids();
                case "structures" -> compareStructures();
                case "operators" -> compareOperators();
                default -> throw new IllegalArgumentException("There is no table " + table + ". See --help.");
            }
        }
    }

    private void compareAll() {
        List<List<Week>> columns = SHAPES.stream().map(this::weeks).toList();
        printHead(Stream.concat(Stream.of("strategy"), SHAPES.stream()).toList());
        for (String strategy : suitable(columns.get(0).get(0))) {
            List<String> row = new ArrayList<>(List.of(strategy));
            for (List<Week> weeks : columns) {
                row.add(Results.of(weeks, search(strategy, Map.of())).against(Results.of(weeks, Week::start)));
            }
            printRow(row);
        }
    }

    private void compareLambdas() {
        Map<String, Function<Week, Plan>> rivals = new LinkedHashMap<>();
        for (int lambda : List.of(8, 1)) {
            rivals.put("lambda " + lambda, week -> week.race(lambda, SLOTS, (long) (BATCHES_PER_SECOND * seconds)));
        }
        challenge("weekly", rivals);
    }

    private void compareHybrids() {
        Map<String, Function<Week, Plan>> rivals = new LinkedHashMap<>();
        for (String strategy : List.of("memetic", "vns", "hyper-heuristic", "scatter")) {
            rivals.put(strategy, search(strategy, Map.of()));
        }
        challenge("multimodal", rivals);
    }

    private void compareStructures() {
        Map<String, Function<Week, Plan>> rivals = new LinkedHashMap<>();
        for (String structure : List.of("S11", "S1", "S2")) {
            rivals.put(structure, search("route-ga", Map.of("route-ga.structure", structure)));
        }
        challenge("office-routes", rivals);
    }

    /** At the rates that the paper recommends for days of this size. */
    private void compareOperators() {
        Map<String, Function<Week, Plan>> rivals = new LinkedHashMap<>();
        BiConsumer<String, String> enter = (mutation, crossover) -> rivals.put(
                mutation + ", " + crossover,
                search(
                        "indirect-ga",
                        Map.of(
                                "indirect-ga.mutation",
                                mutation,
                                "indirect-ga.crossover",
                                crossover,
                                "indirect-ga.mutation_rate",
                                "0.3",
                                "indirect-ga.crossover_rate",
                                "0.5")));
        Stream.of("CGX", "FCX", "PMGreedyX", "PMFCX", "1PX", "2PX", "UX", "HUX")
                .forEach(crossover -> enter.accept("flip", crossover));
        Stream.of("zero-flip", "swap", "inversion", "scramble").forEach(mutation -> enter.accept(mutation, "CGX"));
        challenge("workforce", rivals);
    }

    /** From a random plan, as in the papers. The first of the rivals is the one that its paper found best. */
    private void challenge(String shape, Map<String, Function<Week, Plan>> rivals) {
        List<Week> weeks = weeks(shape).stream().map(Week::fromRandomPlan).toList();
        Map<String, Results> results = new LinkedHashMap<>();
        rivals.forEach((name, method) -> results.put(name, Results.of(weeks, method)));
        String name = rivals.keySet().iterator().next();
        Results favourite = results.values().iterator().next();
        printHead(List.of(shape, "against the start", "against " + name, "weeks in which " + name + " wins"));
        results.forEach((rival, result) -> printRow(List.of(
                rival,
                result.against(Results.of(weeks, Week::start)),
                rival.equals(name) ? "" : result.against(favourite).replaceFirst(",.*", ""),
                rival.equals(name) ? "" : favourite.winsOver(result) + " of " + seeds)));
    }

    private Function<Week, Plan> search(String strategy, Map<String, String> overrides) {
        return week -> week.search(strategy, overrides, seconds);
    }

    private List<Week> weeks(String shape) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Week.generate(shape, Objects.requireNonNull(CLIENTS.get(shape)), seed))
                .toList();
    }

    /** The tuned searches for other kinds of problem would refuse this one, or hand it on. */
    private static List<String> suitable(Week week) {
        return Strategies.names().stream()
                .filter(name -> !Set.of("fixed", "partition", "routing").contains(name)
                        || name.equals(Strategies.tunedFor(week.problem())))
                .toList();
    }

    private static void printHead(List<String> titles) {
        System.out.println();
        printRow(titles);
        System.out.println("|---".repeat(titles.size()) + "|");
    }

    private static void printRow(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
