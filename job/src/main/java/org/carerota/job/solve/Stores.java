package org.carerota.job.solve;

import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Conf;

/** Reaches files as Spark would, without starting it. */
public final class Stores {
    private static final String SPARK_PREFIX = "spark.hadoop.";

    private Stores() {}

    /** The cluster's Hadoop configuration, and what was given to spark-submit as {@code spark.hadoop.*}, over {@code conf/hadoop.properties}. */
    public static Configuration hadoop() {
        Configuration hadoop = new Configuration();
        Conf.read("hadoop").forEach((key, value) -> {
            if (!isSetBySite(hadoop, key)) {
                hadoop.set(key, value);
            }
        });
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(SPARK_PREFIX)) {
                hadoop.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key));
            }
        }
        return hadoop;
    }

    private static boolean isSetBySite(Configuration hadoop, String key) {
        String[] sources = hadoop.getPropertySources(key);
        return sources != null && !Arrays.asList(sources).contains("core-default.xml");
    }

    public static Location out(String name) throws IOException {
        return reach(name, "--out is '%s', which is no folder that can be reached: %s");
    }

    public static Location in(String name) throws IOException {
        return reach(name, "'%s' is not a path or a URI that can be opened: %s");
    }

    /** The same however the path was spelled. */
    public static URI identity(Location file) {
        return file.store().makeQualified(file.path()).toUri();
    }

    private static Location reach(String name, String refusal) throws IOException {
        try {
            return Location.of(name, hadoop());
        } catch (IllegalArgumentException e) {
            throw new BadInput(refusal.formatted(name, e.getMessage()));
        }
    }
}
