package org.carerota.job.spark;

import org.apache.spark.SparkConf;

/** Spark 4 puts its own logging configuration in place when it first logs, whatever was set since spark-submit began. */
public final class SparkLogging {
    private SparkLogging() {}

    /** Has that happen at once, so that a configuration that is set afterwards stays. */
    public static void initialise() {
        new SparkConf(false).log();
    }

    /** Whether Spark has been asked to log in JSON, and is new enough to do so. */
    public static boolean isStructured() {
        return Boolean.getBoolean("spark.log.structuredLogging.enabled")
                && SparkConf.class.getResource("SparkLayout.json") != null;
    }
}
