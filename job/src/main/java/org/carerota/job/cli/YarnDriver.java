package org.carerota.job.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.apache.hadoop.yarn.api.ApplicationMasterProtocol;
import org.apache.hadoop.yarn.api.protocolrecords.FinishApplicationMasterRequest;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.ClientRMProxy;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.carerota.job.solve.Stores;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.JobFailure;
import org.carerota.job.spark.MasterUrl;
import org.carerota.job.spark.Threads;
import picocli.CommandLine.ParseResult;

/**
 * A command in YARN's cluster mode, where it runs inside Spark's application master. That fails the application if the
 * driver exits, even with 0, or has no Spark context within {@code spark.yarn.am.waitTime}; and it leaves YARN to try
 * every failure again, whether the driver exits or throws.
 */
final class YarnDriver {
    private static final MasterUrl YARN = new MasterUrl("yarn");
    private static final int REPORTED_CHARACTERS = 4000;
    private static final Duration ASK_AGAIN = Duration.ofMillis(100);

    private YarnDriver() {}

    static boolean isThisProcess() {
        return "cluster".equals(System.getProperty("spark.submit.deployMode"))
                && YARN.text().equals(System.getProperty("spark.master"));
    }

    /** Starts Spark before the input is read, also for a command that will not search on it. */
    static void startSpark(ParseResult parsed) {
        if (isThisProcess()) {
            Object slots = parsed.hasSubcommand() ? parsed.subcommand().matchedOptionValue("--slots", null) : null;
            Cluster.start(YARN, slots instanceof Integer count ? OptionalInt.of(count) : OptionalInt.empty());
        }
    }

    /** Runs a command, and returns if it has succeeded. Otherwise what it last said goes into YARN's report. */
    static void run(OutputStream errors, ToIntFunction<PrintWriter> command) {
        LastWords err = new LastWords(new OutputStreamWriter(errors, StandardCharsets.UTF_8));
        int status = command.applyAsInt(new PrintWriter(err, true));
        // The application master registers with YARN only once there is a context.
        Cluster.awaitAnyStart(YARN);
        if (status == Exit.DONE) {
            return;
        }
        String report = "carerota ended with status " + status
                + (status == Exit.RULE_BROKEN ? ": the plan breaks a rule, or leaves a visit out.\n" : ":\n")
                + err.kept;
        if (status == Exit.RULE_BROKEN || status == Exit.BAD_INPUT) {
            failForGood(report);
        }
        throw new JobFailure(report);
    }

    /** Tells YARN itself, since a second attempt would only find the same. */
    private static void failForGood(String report) {
        FinishApplicationMasterRequest request =
                FinishApplicationMasterRequest.newInstance(FinalApplicationStatus.FAILED, report, null);
        try {
            ApplicationMasterProtocol yarn = ClientRMProxy.createRMProxy(
                    new YarnConfiguration(Stores.hadoop()), ApplicationMasterProtocol.class);
            while (!yarn.finishApplicationMaster(request).getIsUnregistered()) {
                Threads.pause(ASK_AGAIN);
            }
        } catch (IOException | YarnException e) {
            throw new JobFailure(report + "YARN could not be told not to try again", e);
        }
    }

    /** Passes text on, and keeps its end. */
    private static final class LastWords extends Writer {
        private final Writer target;
        private final StringBuilder kept = new StringBuilder();

        LastWords(Writer target) {
            this.target = target;
        }

        @Override
        public void write(char[] text, int from, int length) throws IOException {
            target.write(text, from, length);
            kept.append(text, from, length).delete(0, Math.max(0, kept.length() - REPORTED_CHARACTERS));
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }

        @Override
        public void close() throws IOException {
            target.close();
        }
    }
}
