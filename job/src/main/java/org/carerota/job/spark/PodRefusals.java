package org.carerota.job.spark;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import org.apiguardian.api.API;

/** The executors' pods that Kubernetes has refused. Spark tells only its log of them, and asks again every second. */
@API(status = INTERNAL)
public final class PodRefusals {
    static final String LOGGER = "org.apache.spark.scheduler.cluster.k8s";

    private static final Pattern REFUSAL = Pattern.compile(
            "POST at: \\S+/pods\\S* Message: (?:.*? is forbidden: )?(.*?)\\.?(?: Received status: .*)?$",
            Pattern.MULTILINE);

    private long count;
    private String latest = "";
    private String cause = "";
    private boolean told;

    PodRefusals() {}

    /** Reads along in Spark's log. A refusal is shown there only if warnings are, though Spark 4 calls each an error. */
    void listen() {
        Level shown = LogManager.getLogger(LOGGER).getLevel();
        Configurator.setLevel(LOGGER, shown.isLessSpecificThan(Level.WARN) ? shown : Level.WARN);
        LoggerContext.getContext(false)
                .getConfiguration()
                .getLoggerConfig(LOGGER)
                .addFilter(new AbstractFilter() {
                    @Override
                    public Result filter(LogEvent event) {
                        boolean refused = event.getThrown() != null
                                && note(String.valueOf(event.getThrown().getMessage()));
                        return (refused ? Level.WARN : event.getLevel()).isMoreSpecificThan(shown)
                                ? Result.NEUTRAL
                                : Result.DENY;
                    }
                });
    }

    /** The first refusal, once. */
    public synchronized Optional<String> news() {
        if (told || count == 0) {
            return Optional.empty();
        }
        told = true;
        return Optional.of("Kubernetes refuses executors: " + cause + ".");
    }

    public synchronized Optional<String> summary() {
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        "Kubernetes refused %d executor pod%s: %s.".formatted(count, count == 1 ? "" : "s", cause));
    }

    /** Whether this failure is a refusal. One that is logged twice counts once. */
    private synchronized boolean note(String failure) {
        Matcher refusal = REFUSAL.matcher(failure);
        if (!refusal.find()) {
            return false;
        }
        if (!failure.equals(latest)) {
            count++;
            latest = failure;
            cause = refusal.group(1);
        }
        return true;
    }
}
