package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.carerota.model.settings.BadInput;
import org.junit.jupiter.api.Test;

class LimitsTest extends InWeek {
    private static final byte[] MEGABYTE =
            "K1,Mon,08:00,12:00,\n".repeat(50_000).getBytes(StandardCharsets.UTF_8);

    /** Reads the folder of the first argument with a limit of 100 MB, and prints what is wrong with it. */
    public static void main(String[] arguments) {
        try {
            Inputs.read(
                    new Request(
                            arguments[0],
                            Optional.empty(),
                            Map.of("input.max_megabytes", "100"),
                            Optional.empty(),
                            Optional.empty()),
                    Week.HADOOP);
        } catch (BadInput refusal) {
            System.out.println(refusal.getMessage());
        }
    }

    @Test
    void recurringRowsAreCountedBeforeTheyAreBuilt() {
        week.with("visits.csv", "client,day,start,minutes,lat,lon\n" + "c,Mon-Sun,08:00,30,52,-1\n".repeat(3))
                .with("settings.csv", "setting,value\ninput.max_visits,20\n");

        assertThat(week.mistakes())
                .singleElement()
                .asString()
                .contains("visits.csv: its rows make 21 visits, and the limit is 20.", "input.max_visits");
    }

    @Test
    void filesThatUnpackToMoreThanTheHeapAreRefusedInWords() throws IOException, InterruptedException {
        week.with("shifts.csv.gz", gzipped(110))
                .with("affinity.xlsx", zipped(MEGABYTE, 110))
                .with("travel.csv.gz", gzipped(30));

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LimitsTest.class.getName(),
                        week.path(""))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(
                        "shifts.csv.gz: it holds more than 100 MB when unpacked",
                        "affinity.xlsx: it holds more than 100 MB when unpacked",
                        "travel.csv.gz: it does not fit in the");
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void rowsAreCountedWithoutTheHeader() {
        assertThat(week.set("input.max_rows", "2").problem().visits()).hasSize(2);
        assertThat(week.set("input.max_rows", "1").mistakes().get(0)).contains("visits.csv", "raise input.max_rows");
    }

    @Test
    void deepXmlAndEndlessCellsAreRefused() throws IOException {
        week.with("shifts.xlsx", zipped("<a>".getBytes(StandardCharsets.UTF_8), 1000))
                .with("affinity.csv", "client,caregiver,level\n" + "x".repeat(40_000));

        assertThat(week.mistakes())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("shifts.xlsx: it is nested more than 32 deep"),
                        line -> assertThat(line)
                                .startsWith("affinity.csv, row 2")
                                .contains("32767 characters"));
    }

    /** Gzip files may be joined end to end. */
    private static byte[] gzipped(int megabytes) throws IOException {
        ByteArrayOutputStream one = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(one)) {
            gzip.write(MEGABYTE);
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int count = 0; count < megabytes; count++) {
            one.writeTo(all);
        }
        return all.toByteArray();
    }

    private static byte[] zipped(byte[] content, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int count = 0; count < times; count++) {
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
