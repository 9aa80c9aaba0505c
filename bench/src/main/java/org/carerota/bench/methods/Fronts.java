package org.carerota.bench.methods;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.job.master.FrontSettings;
import org.carerota.model.settings.Settings;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.FrontStrategies;
import org.carerota.operators.front.FrontStrategy;
import org.carerota.operators.front.Indicators;
import org.carerota.operators.front.Point;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints, as Markdown, how the strategies of the command front compare at equal processor time. */
@Command(
        name = "bench/run Fronts",
        mixinStandardHelpOptions = true,
        description = "Compares fronts on generated weeks. It takes about 6 x seeds x seconds on one core.")
public final class Fronts implements Runnable {
    private static final List<String> PUBLISHED = List.of("bialns", "nsga2");
    private static final List<String> ALL = List.of(FrontStrategies.DEFAULT, "bialns", "nsga2");

    @Option(names = "--seconds", description = "Processor seconds for each run (${DEFAULT-VALUE}).")
    private double seconds = 3;

    @Option(names = "--seeds", description = "How many seeds; each has its own week (${DEFAULT-VALUE}).")
    private int seeds = 5;

    @Option(names = "--clients", description = "In each week (${DEFAULT-VALUE}).")
    private int clients = 30;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Fronts()).execute(args));
    }

    @Override
    public void run() {
        Week warmUp = Week.generate("agency", clients, 0);
        ALL.forEach(strategy -> search(warmUp, strategy, seconds / 2));
        System.out.println("| weeks | reference | strategy | plans | CV | GD | IGD | EPS | hypervolume | wins |");
        System.out.println("|---".repeat(10) + "|");
        for (String shape : List.of("cost-welfare", "agency")) {
            List<Map<String, List<Point>>> weeks = IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> Week.generate(shape, clients, seed))
                    .map(week ->
                            ALL.stream().collect(Collectors.toMap(name -> name, name -> search(week, name, seconds))))
                    .toList();
            PUBLISHED.forEach(strategy -> printRow(shape + " | these two", weeks, strategy, PUBLISHED));
            ALL.forEach(strategy -> printRow(shape + " | all three", weeks, strategy, ALL));
        }
    }

    /** The published methods run as one batch, as in their paper; the default runs as it does on one slot. */
    private static List<Point> search(Week week, String name, double seconds) {
        Settings settings = week.settings();
        Archive archive = new Archive(Tradeoff.of(week.problem(), settings), week.start());
        FrontStrategy strategy = FrontStrategies.named(name, settings);
        Budget budget = Budget.ofSeconds(seconds, new ProcessorClock());
        Dice dice = new Dice(week.seed());
        int batches = 1;
        if (name.equals(FrontStrategies.DEFAULT)) {
            FrontSettings front = FrontSettings.from(settings);
            archive.offer(Strategies.named(Strategies.tunedFor(week.problem()), settings)
                    .improve(week.problem(), week.start(), budget.part(front.centreShare()), dice));
            batches = front.rounds();
        }
        for (int turn = 0; turn < batches; turn++) {
            Budget batch = budget.part((1 - budget.spent()) / (batches - turn));
            strategy.extend(archive, turn, batch.spanning((double) turn / batches, 1), dice);
        }
        return archive.members().stream().map(Candidate::point).toList();
    }

    /** Means over the weeks. A strategy wins a week if none of its rivals has more hypervolume. */
    private static void printRow(
            String title, List<Map<String, List<Point>>> weeks, String strategy, List<String> rivals) {
        List<Indicators> all =
                weeks.stream().map(week -> judge(week, strategy, rivals)).toList();
        Function<ToDoubleFunction<Indicators>, Double> mean =
                of -> all.stream().collect(Collectors.averagingDouble(of));
        long wins = weeks.stream()
                .filter(week -> rivals.stream()
                        .allMatch(rival -> judge(week, rival, rivals).hypervolume()
                                <= judge(week, strategy, rivals).hypervolume()))
                .count();
        System.out.printf(
                Locale.ROOT,
                "| %s | `%s` | %.0f | %.2f | %.3f | %.3f | %.3f | %.3f | %d of %d |%n",
                title,
                strategy,
                weeks.stream()
                        .collect(Collectors.averagingInt(
                                week -> frontOf(week, strategy).size())),
                mean.apply(Indicators::coverage),
                mean.apply(Indicators::generationalDistance),
                mean.apply(Indicators::invertedDistance),
                mean.apply(Indicators::epsilon),
                mean.apply(Indicators::hypervolume),
                wins,
                weeks.size());
    }

    private static Indicators judge(Map<String, List<Point>> week, String strategy, List<String> rivals) {
        List<Point> found =
                rivals.stream().flatMap(rival -> frontOf(week, rival).stream()).toList();
        return Indicators.of(frontOf(week, strategy), Indicators.nonDominated(found));
    }

    private static List<Point> frontOf(Map<String, List<Point>> week, String strategy) {
        return week.getOrDefault(strategy, List.of());
    }
}
