package org.carerota.bench.driver;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.job.master.Course;
import org.carerota.job.master.Master;
import org.carerota.job.master.Tally;
import org.carerota.job.spark.Assignment;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.JobSettings;
import org.carerota.job.spark.MasterUrl;
import org.carerota.job.spark.Search;
import org.carerota.job.spark.Setup;
import org.carerota.job.spark.Threads;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.start.Start;
import org.carerota.operators.start.Timetable;

/**
 * How busy the real driver keeps many slots, and whether its heap grows. Batches sleep instead of searching, so that
 * one small machine can stand in for a cluster.
 *
 * <pre>bench/run Utilisation INPUT SLOTS BATCH_SECONDS BATCHES [KEY=VALUE...]</pre>
 */
public final class Utilisation {
    private static final int REPORTS = 10;

    private final Master master;
    private final int slots;
    private int reports;
    private double reportedAt = seconds();
    private double sleptAtReport;

    private Utilisation(Master master, int slots) {
        this.master = master;
        this.slots = slots;
    }

    public static void main(String[] arguments) {
        if (arguments.length < 4) {
            System.err.println("Usage: bench/run Utilisation INPUT SLOTS BATCH_SECONDS BATCHES [KEY=VALUE...]");
            System.exit(2);
        }
        System.setProperty("log4j2.configurationFile", "org/carerota/conf/log4j2.properties");
        int slots = Integer.parseInt(arguments[1]);
        long batches = Long.parseLong(arguments[3]);
        Input input = read(arguments);
        Problem problem = input.problem();
        Settings settings = input.settings();
        Cluster cluster = Cluster.start(MasterUrl.choose(Optional.empty(), OptionalInt.of(slots)));
        Optional<Plan> given =
                input.current().map(rota -> Timetable.complete(problem, rota).toPlan(problem));
        Plan start = Start.from(problem, given, settings, Budget.ofSeconds(5), new Dice(1));
        double runSeconds = Double.parseDouble(arguments[2]) * (double) batches / slots;
        while (cluster.slots() == 0) {
            Threads.pause(Duration.ofMillis(100));
        }

        Course course = new Course(
                List.of(Strategies.tunedFor(problem)), 1, OptionalInt.empty(), OptionalLong.empty(), runSeconds, 0);
        Master master = new Master(problem, settings, start, course, Utilisation::seconds);
        Assignment assignment =
                new Assignment(master, new Setup(problem, settings), new Sleeping(), JobSettings.from(settings));
        Utilisation watch = new Utilisation(master, slots);
        System.out.println("batches  slots busy since the last line  heap after a full collection");
        Search.Usage usage = new Search(cluster, assignment, new Search.Staffing(OptionalInt.of(slots), true))
                .run(unused -> watch.reportIfDue());

        Tally tally = master.tally();
        System.out.printf(
                "%d slots, %d batches, %d failed: %.1f%% busy from the first lease to the last%n",
                slots, tally.batches(), tally.failed(), 100 * usage.utilisation(tally.busySeconds()));
        System.exit(0);
    }

    private static Input read(String[] arguments) {
        Map<String, String> overrides = new HashMap<>();
        overrides.put("search.batch_seconds.min", arguments[2]);
        overrides.put("search.batch_seconds.max", arguments[2]);
        for (String setting : Arrays.asList(arguments).subList(4, arguments.length)) {
            String[] keyAndValue = setting.split("=", 2);
            overrides.put(keyAndValue[0], keyAndValue[1]);
        }
        Request request = new Request(arguments[0], Optional.empty(), overrides, Optional.empty(), Optional.empty());
        return Inputs.read(request, new Configuration());
    }

    private void reportIfDue() {
        if (reports == REPORTS || master.progress() < (reports + 1.0) / REPORTS) {
            return;
        }
        double now = seconds();
        double slept = Sleeping.slotSeconds();
        System.gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        double busy = (slept - sleptAtReport) / (slots * (now - reportedAt));
        System.out.printf("%7d  %29.1f%%  %24d MiB%n", master.tally().batches(), 100 * busy, heap >> 20);
        reports++;
        reportedAt = now;
        sleptAtReport = slept;
    }

    private static double seconds() {
        return System.nanoTime() / 1e9;
    }
}
