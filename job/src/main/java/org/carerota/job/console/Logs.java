package org.carerota.job.console;

import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.carerota.job.spark.MasterUrl;
import org.carerota.job.spark.SparkLogging;

/** Keeps Spark and Hadoop quiet, unless the user or the cluster has a logging configuration of its own. */
public final class Logs {
    private static final String OURS = "org/carerota/conf/log4j2.properties";
    private static final String PROPERTY = "log4j2.configurationFile";
    private static final String OWN_LOGGER = "carerota";

    private static volatile boolean structured;

    private Logs() {}

    public static void configure(boolean verbose) {
        if (MasterUrl.isSubmitted()) {
            SparkLogging.initialise();
            structured = SparkLogging.isStructured();
            quietenDefaults(LoggerContext.getContext(false));
            keepOwnLines();
        } else if (System.getProperty(PROPERTY) == null) {
            System.setProperty(PROPERTY, OURS);
        }
        if (verbose) {
            Configurator.setAllLevels(LogManager.ROOT_LOGGER_NAME, Level.INFO);
        }
    }

    /** Where our own messages go. */
    public static OutputStream standardError() {
        return new LoggedLines(System.err);
    }

    /** Present if our own messages belong in the log. */
    static Optional<Logger> structured() {
        return structured ? Optional.of(LogManager.getLogger(OWN_LOGGER)) : Optional.empty();
    }

    /** Once the search is over, the tasks that are cut short have nothing to say that matters. */
    public static void hush() {
        if (LogManager.getLogger("org.apache").getLevel().equals(Level.ERROR)) {
            Configurator.setAllLevels(LogManager.ROOT_LOGGER_NAME, Level.OFF);
            keepOwnLines();
            // Spark's thread pools print past the logging as they stop. Our own writer keeps the real stream.
            System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
    }

    private static void keepOwnLines() {
        Configurator.setLevel(OWN_LOGGER, Level.INFO);
    }

    private static void quietenDefaults(LoggerContext logging) {
        String source = logging.getConfiguration().getConfigurationSource().getLocation();
        if (source != null && !source.contains("org/apache/spark/")) {
            return;
        }
        if (structured) {
            // Spark's layout stays. At its own level it would write a dozen lines for each batch.
            Configurator.setRootLevel(Level.WARN);
            Configurator.setLevel("org.apache", Level.ERROR);
        } else {
            logging.setConfigLocation(URI.create(
                    Objects.requireNonNull(Logs.class.getResource("/" + OURS)).toExternalForm()));
        }
    }
}
