package org.carerota.job.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.RejectedExecutionException;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.message.SimpleMessage;
import org.carerota.model.settings.Conf;
import org.junit.jupiter.api.Test;

class LogsTest {
    @Test
    void anErrorOfSparksShowsItsCausesWithoutAStackTrace() {
        Throwable failure = new IllegalStateException("no driver", new IOException("Address already in use"));
        assertThat(line(failure))
                .contains("Error initializing", "no driver", "java.io.IOException: Address already in use")
                .doesNotContain("LogsTest", "\tat ");
        assertThat(line(null))
                .endsWith("Error initializing" + System.lineSeparator())
                .hasLineCount(1);
    }

    @Test
    void whatSparksThreadsPrintAfterTheSearchIsNotShown() {
        PrintStream original = System.err;
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        try {
            System.setErr(new PrintStream(shown, true, StandardCharsets.UTF_8));
            Configurator.setLevel("org.apache", Level.ERROR);
            System.err.print("during");
            Logs.hush();
            new RejectedExecutionException("Shutting down").printStackTrace();
        } finally {
            System.setErr(original);
        }

        assertThat(shown.toString(StandardCharsets.UTF_8)).endsWith("during");
    }

    private static String line(Throwable failure) {
        return PatternLayout.newBuilder()
                .withPattern(Conf.read("log4j2").get("appender.stderr.layout.pattern"))
                .withAlwaysWriteExceptions(false)
                .build()
                .toSerializable(Log4jLogEvent.newBuilder()
                        .setLevel(Level.ERROR)
                        .setLoggerName("spark")
                        .setMessage(new SimpleMessage("Error initializing"))
                        .setThrown(failure)
                        .build());
    }
}
