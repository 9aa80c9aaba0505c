package org.carerota.job.spark;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carerota.model.settings.BadInput;

/** Where Spark runs. It is checked here, because Spark takes seconds to refuse one. */
public record MasterUrl(String text) {
    private static final Pattern LOCAL = Pattern.compile("local(?:\\[([1-9]\\d{0,4}|\\*)(?:\\s*,\\s*\\d+)?])?");
    private static final Pattern STANDALONE =
            Pattern.compile("spark://.+:\\d+|local-cluster\\[\\s*\\d+\\s*,\\s*\\d+\\s*,\\s*\\d+\\s*]");

    /** The option's, else spark-submit's, else this machine. */
    public static MasterUrl choose(Optional<String> option, OptionalInt slots) {
        String submitted = System.getProperty("spark.master");
        String text = option.orElse(submitted == null ? "local[*]" : submitted);
        if (text.equals("local[*]") && slots.isPresent()) {
            return new MasterUrl("local[" + slots.getAsInt() + "]");
        }
        boolean needsSubmit = text.equals("yarn") || text.startsWith("k8s://");
        if (needsSubmit && !isSubmitted()) {
            throw new BadInput(
                    "--master %s needs the cluster's own Spark. Run: spark-submit --master %s carerota.jar ..."
                            .formatted(text, text));
        }
        if (!needsSubmit
                && !text.equals(submitted)
                && !LOCAL.matcher(text).matches()
                && !STANDALONE.matcher(text).matches()) {
            throw new BadInput(
                    "--master is '%s', but must be like local[4], local[*] or spark://HOST:PORT.".formatted(text));
        }
        return new MasterUrl(text);
    }

    /** Whether spark-submit has started this JVM. */
    public static boolean isSubmitted() {
        return System.getProperty("spark.submit.deployMode") != null;
    }

    /** Whether Spark would be this JVM's alone, with no other cores to offer. */
    boolean isEmbedded() {
        return localThreads().isPresent() && !isSubmitted();
    }

    boolean isOnThisMachine() {
        return text.startsWith("local");
    }

    /** Empty unless the batches run in the driver's own JVM. */
    OptionalInt localThreads() {
        Matcher local = LOCAL.matcher(text);
        if (!local.matches()) {
            return OptionalInt.empty();
        }
        String threads = Objects.requireNonNullElse(local.group(1), "1");
        return OptionalInt.of(
                threads.equals("*") ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(threads));
    }
}
