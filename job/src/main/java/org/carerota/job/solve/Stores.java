package org.carerota.job.solve;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;

/** Reaches files as Spark would, without starting it. */
public final class Stores {
    private static final String SPARK_PREFIX = "spark.hadoop.";

    private Stores() {}

    /** The cluster's Hadoop configuration, and what was given to spark-submit as {@code spark.hadoop.*}. */
    public static Configuration hadoop() {
        Configuration hadoop = new Configuration();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(SPARK_PREFIX)) {
                hadoop.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key));
            }
        }
        return hadoop;
    }

    public static Location out(String name) throws IOException {
        try {
            return Location.of(name, hadoop());
        } catch (IllegalArgumentException | UnsupportedFileSystemException e) {
            throw new BadInput(
                    "--out is '%s', which is no folder that can be reached: %s".formatted(name, e.getMessage()));
        }
    }
}
