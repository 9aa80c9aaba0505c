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

    private final int slots;
    private volatile OptionalLong beganNanos = OptionalLong.empty();
    private int reports;
    private Reading last = Reading.NONE;

    /** Totals at one moment. */
    private record Reading(double seconds, double slept, double processorSeconds, long batches) {
        static final Reading NONE = new Reading(0, 0, 0, 0);
    }

    private Utilisation(int slots) {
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
        Plan start = Start.from(problem, given, Budget.ofSeconds(5), new Dice(1));
        double runSeconds = Double.parseDouble(arguments[2]) * (double) batches / slots;

        Course course = new Course(
                List.of(Strategies.tunedFor(problem)), 1, OptionalInt.empty(), OptionalLong.empty(), runSeconds, 0);
        Utilisation watch = new Utilisation(slots);
        Master master = new Master(problem, settings, start, course, watch::seconds);
        Assignment assignment =
                new Assignment(master, new Setup(problem, settings), new Sleeping(), JobSettings.from(settings));
        System.out.println("batches  slots busy  processor time a batch  heap after a full collection");
        Search.Usage usage = new Search(cluster, assignment, new Search.Staffing(OptionalInt.of(slots), true))
                .run(ready -> watch.look(master, ready));

        Tally tally = master.tally();
        System.out.printf(
                "%d slots, %d batches, %d failed: %.1f%% busy from the first lease to the last%n",
                slots, tally.batches(), tally.failed(), 100 * usage.utilisation(tally.busySeconds()));
        System.exit(tally.batches() > 0 ? 0 : 1);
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

    /** Prints a line for each tenth of the run. */
    private void look(Master master, int readySlots) {
        if (beganNanos.isEmpty() && readySlots > 0) {
            beganNanos = OptionalLong.of(System.nanoTime());
            last = reading(master);
        }
        if (reports == REPORTS || master.progress() < (reports + 1.0) / REPORTS) {
            return;
        }
        Reading now = reading(master);
        System.gc();
        System.out.printf(
                "%7d  %9.1f%%  %19.1f ms  %24d MiB%n",
                now.batches,
                100 * (now.slept - last.slept) / (slots * (now.seconds - last.seconds)),
                1000
                        * (now.processorSeconds - last.processorSeconds)
                        / (double) Math.max(1, now.batches - last.batches),
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        reports++;
        last = now;
    }

    private Reading reading(Master master) {
        Duration processor = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
        return new Reading(
                seconds(),
                Sleeping.slotSeconds(),
                (double) processor.toMillis() / 1000,
                master.tally().batches());
    }

    /** The run's clock stands still until Spark is ready. */
    private double seconds() {
        return beganNanos.isEmpty() ? 0 : (double) (System.nanoTime() - beganNanos.getAsLong()) / 1e9;
    }
}
