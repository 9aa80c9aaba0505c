package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.carerota.job.solve.Stores;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoresTest {
    private static final String SILENT = "spark.hadoop.fs.silent.impl";
    private static final String UNSHIPPED = "spark.hadoop.fs.unshipped.impl";
    private static final String TIMEOUT = "fs.s3a.connection.timeout";

    @TempDir
    Path folder;

    @AfterEach
    void forget() {
        System.clearProperty(SILENT);
        System.clearProperty(UNSHIPPED);
        System.clearProperty("spark.hadoop." + TIMEOUT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"visits.csv", "week.xlsx", "instance.json"})
    void aStoreThatTimesOutIsAFailureAndNoBadInput(String name) throws IOException, InterruptedException {
        System.setProperty(SILENT, SilentStore.class.getName());
        Path file = Files.writeString(folder.resolve(name), "never read");
        Files.writeString(folder.resolve("caregivers.csv"), "never read");

        carerota("solve", "silent://" + (name.endsWith("csv") ? folder : file), "--out", folder.resolve("plan"))
                .failed(Exit.FAILED, "The store does not answer", "Read timed out");
    }

    @Test
    void aMissingConnectorIsNamed() throws InterruptedException {
        System.setProperty(UNSHIPPED, "com.example.Connector");

        carerota("solve", "unshipped:///week", "--out", folder)
                .failed(Exit.BAD_INPUT, "no connector for this store", "com.example.Connector", "Hadoop 3.3.4");
        carerota("generate", "agency", "--out", "mistyped:///week").failed(Exit.BAD_INPUT, "Check the part before ://");
    }

    @Test
    void ourTimeOutsReplaceHadoopsButNotTheUsers() {
        assertThat(Stores.hadoop().get(TIMEOUT)).isEqualTo("15000");
        System.setProperty("spark.hadoop." + TIMEOUT, "200000");
        assertThat(Stores.hadoop().get(TIMEOUT)).isEqualTo("200000");
    }
}
