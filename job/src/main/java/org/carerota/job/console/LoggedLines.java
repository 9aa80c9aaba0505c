package org.carerota.job.console;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard error. Under Spark's structured logging, each line goes through the log instead, and so comes out as JSON. */
final class LoggedLines extends ByteArrayOutputStream {
    private final PrintStream plain;

    LoggedLines(PrintStream plain) {
        this.plain = plain;
    }

    @Override
    public synchronized void flush() {
        Logs.structured()
                .ifPresentOrElse(
                        log -> toString(StandardCharsets.UTF_8).lines().forEach(log::info),
                        () -> plain.write(buf, 0, count));
        plain.flush();
        reset();
    }
}
