package org.carerota.job.spark;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import org.carerota.model.settings.Conf;

/** What spark-submit has set, over the defaults of {@code conf/spark.properties}, under what the job depends on. */
final class SparkProperties {
    private static final String LOOPBACK = "127.0.0.1";

    private static final String JAVA_OPTIONS = "spark.executor.extraJavaOptions";
    private static final String DYNAMIC = "spark.dynamicAllocation.";
    /** As the submit scripts ask for. */
    private static final int USUAL_SLOTS = 16;

    private SparkProperties() {}

    static SparkConf forMaster(MasterUrl master, OptionalInt slots) {
        SparkConf conf = new SparkConf().setMaster(master.text());
        Conf.read("spark").forEach(conf::setIfMissing);
        conf.set("spark.serializer", KryoSerializer.class.getName());
        conf.set("spark.kryo.registrationRequired", "true");
        // The modes of travel may share one table.
        conf.set("spark.kryo.referenceTracking", "true");
        append(conf, "spark.kryo.registrator", Registrator.class);
        append(conf, "spark.extraListeners", ExecutorWatch.class);
        if (master.isOnThisMachine()) {
            conf.setIfMissing("spark.driver.host", LOOPBACK);
            conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        if (!MasterUrl.isSubmitted() && master.localThreads().isEmpty()) {
            // Without spark-submit, nobody else sends our code to the executors.
            conf.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(Registrator.class)));
        }
        if (master.localThreads().isEmpty()) {
            // The user's own come later, and so win.
            String options = String.join(" ", CompilerTuning.flags()) + " " + conf.get(JAVA_OPTIONS, "");
            conf.set(JAVA_OPTIONS, options.strip());
        }
        if (MasterUrl.isSubmitted() || master.localThreads().isEmpty()) {
            append(conf, "spark.plugins", CompilerTuning.class);
        }
        holdExecutors(conf, slots);
        return conf;
    }

    /** Of YARN or Kubernetes; 0 where no number was given. */
    static int slotsAsked(SparkConf conf) {
        String master = conf.get("spark.master");
        String executors =
                conf.getBoolean(DYNAMIC + "enabled", false) ? DYNAMIC + "minExecutors" : "spark.executor.instances";
        return master.equals("yarn") || master.startsWith("k8s://") ? conf.getInt(executors, 0) * slotsEach(conf) : 0;
    }

    /**
     * Dynamic allocation adds executors for tasks that wait, and a search submits only as many as it has slots. So it is
     * given a floor: the executors that the user starts with, or else enough for the slots.
     */
    static void holdExecutors(SparkConf conf, OptionalInt slots) {
        if (!conf.getBoolean(DYNAMIC + "enabled", false)) {
            return;
        }
        int atStart = Stream.of(DYNAMIC + "minExecutors", DYNAMIC + "initialExecutors", "spark.executor.instances")
                .mapToInt(key -> conf.getInt(key, 0))
                .max()
                .orElseThrow();
        int needed = (int) Math.ceil(slots.orElse(atStart > 0 ? 0 : USUAL_SLOTS) / (double) slotsEach(conf));
        int most = conf.getInt(DYNAMIC + "maxExecutors", Integer.MAX_VALUE);
        conf.set(DYNAMIC + "minExecutors", Integer.toString(Math.min(most, Math.max(atStart, needed))));
    }

    private static int slotsEach(SparkConf conf) {
        return Math.max(1, (int) (conf.getInt("spark.executor.cores", 1) / conf.getDouble("spark.task.cpus", 1)));
    }

    private static void append(SparkConf conf, String key, Class<?> ours) {
        String theirs = conf.get(key, "");
        conf.set(key, theirs.isBlank() ? ours.getName() : theirs + "," + ours.getName());
    }
}
