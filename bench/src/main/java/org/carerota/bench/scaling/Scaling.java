package org.carerota.bench.scaling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carerota.io.read.Request;
import org.carerota.job.master.Course;
import org.carerota.job.master.Master;
import org.carerota.job.master.Tally;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what more slots buy on one week, as a table. Every figure in it is simulated. */
@Command(
        name = "bench/run Scaling",
        mixinStandardHelpOptions = true,
        description =
                "Simulates the search on many slots. A run costs about slots x seconds x scale of processor time.")
public final class Scaling implements Runnable {
    /** As the command line spells it: 16x60, or 16x60w for whole-plan selection. */
    record Run(int slots, int seconds, boolean wholePlan) {
        static Run parse(String text) {
            Matcher parts = Pattern.compile("([1-9]\\d*)x([1-9]\\d*)(w?)").matcher(text);
            if (!parts.matches()) {
                throw new CommandLine.TypeConversionException("write slots and seconds as in 16x60, not as " + text);
            }
            return new Run(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), text.endsWith("w"));
        }
    }

    @Parameters(description = "The week's folder.")
    private String week = "";

    @Option(
            names = "--runs",
            split = ",",
            defaultValue = "1x600,2x300,16x60,16x60w,64x30,300x20",
            description = "Slots x seconds; w selects among whole plans (${DEFAULT-VALUE}).")
    private List<Run> runs = new ArrayList<>();

    @Option(names = "--profile", description = "As for solve.")
    private Optional<String> profile = Optional.empty();

    @Option(names = "--set", description = "A setting, as KEY=VALUE.")
    private Map<String, String> overrides = new HashMap<>();

    @Option(names = "--strategy", split = ",", defaultValue = Course.AUTO, description = "As for solve.")
    private List<String> strategies = new ArrayList<>();

    @Option(names = "--seed", description = "As for solve.")
    private long seed = 1;

    @Option(names = "--threads", description = "Real threads; they do not change the result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private Machine machine = new Machine();

    public static void main(String[] args) {
        System.exit(new CommandLine(new Scaling())
                .registerConverter(Run.class, Run::parse)
                .execute(args));
    }

    @Override
    public void run() {
        Request request = new Request(week, profile, overrides, Optional.empty(), Optional.empty());
        SimulatedWeek read = SimulatedWeek.read(request, seed);
        System.out.printf(
                Locale.ROOT,
                "Simulated, from a cost of %,.0f: %s.%n%n",
                Audit.of(read.problem(), read.start()).cost(),
                machine);
        System.out.println(
                "| slots | selection | seconds | cost | valid | batches | dropped | slots busy | work kept | real time of batches | real time of the master |");
        System.out.println("|---|---|---|---|---|---|---|---|---|---|---|");
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            runs.forEach(run -> simulate(read, run, pool));
        } finally {
            pool.shutdownNow();
        }
    }

    private void simulate(SimulatedWeek read, Run run, ExecutorService pool) {
        String selection = run.wholePlan() ? "whole-plan" : "regions";
        Course course = new Course(strategies, seed, OptionalInt.empty(), OptionalLong.empty(), run.seconds(), 0);
        Simulation simulation = new Simulation(
                Map.of(week, read.with("search.selection", selection)), course, run.slots(), machine, pool);
        SimulatedSearch search = simulation.run().values().iterator().next();
        Master master = search.master;
        Verdict verdict = Audit.of(read.problem(), master.best());
        Tally tally = master.tally();
        System.out.printf(
                Locale.ROOT,
                "| %d | %s | %d | %,.0f | %s | %,d | %,d | %.0f%% | %.0f%% | %.0f%% of that charged | %.1f ms a lease |%n",
                run.slots(),
                selection,
                run.seconds(),
                verdict.cost(),
                verdict.valid() ? "yes" : "no",
                tally.batches(),
                tally.dropped(),
                100 * tally.busySeconds() / run.slots() / run.seconds(),
                100 * tally.keptSeconds().orElse(0) / tally.busySeconds(),
                100 * search.batchSeconds() / machine.scale / tally.busySeconds(),
                1000 * simulation.masterSecondsPerLease());
    }
}
