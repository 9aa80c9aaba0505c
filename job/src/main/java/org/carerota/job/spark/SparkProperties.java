package org.carerota.job.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import org.carerota.model.settings.Conf;

/** What spark-submit has set, over the defaults of {@code conf/spark.properties}, under what the job depends on. */
final class SparkProperties {
    private static final String LOOPBACK = "127.0.0.1";

    private SparkProperties() {}

    static SparkConf forMaster(MasterUrl master) {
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
        return conf;
    }

    private static void append(SparkConf conf, String key, Class<?> ours) {
        String theirs = conf.get(key, "");
        conf.set(key, theirs.isBlank() ? ours.getName() : theirs + "," + ours.getName());
    }
}
