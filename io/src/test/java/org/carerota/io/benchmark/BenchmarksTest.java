package org.carerota.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.carerota.io.benchmark.BenchmarkFiles.CLASSIC;
import static org.carerota.io.benchmark.BenchmarkFiles.file;
import static org.carerota.io.benchmark.BenchmarkFiles.read;
import static org.carerota.io.benchmark.BenchmarkFiles.village;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.carerota.io.Input;
import org.carerota.io.store.Location;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
    @TempDir
    Path folder;

    @Test
    void eachServiceIsAVisitInTheOrderOfIds() throws IOException {
        Problem problem = read(folder, CLASSIC).problem();

        assertThat(problem.visits()).extracting(Visit::id).containsExactly("p1/s1", "p1/s2", "p2/s1");
        assertThat(problem.visits()).extracting(Visit::duration).containsExactly(5000, 20_000, 10_000);
        assertThat(problem.visits()).extracting(Visit::place).containsExactly(2, 2, 1);
        assertThat(problem.visit(0).link()).isEqualTo(new Link(1, 10_000, 20_000, true, true));
        assertThat(problem.visit(2).starts()).isEqualTo(new Window(20_000, Horizon.NEVER));
    }

    @Test
    void overridesTakeThePlaceOfTheFilesWeights() throws IOException {
        Input own = read(folder, village());
        Input strict = Benchmarks.read(
                file(folder, "day.json", village()),
                Map.of("weight.total_tardiness", "hard", "weight.optional_patients", ""));

        assertThat(own.problem().visit(5).required()).isFalse();
        assertThat(strict.problem().visit(5).required()).isTrue();
        assertThat(strict.problem().visit(5).starts()).isEqualTo(new Window(100_000, 160_000));
        assertThat(strict.fingerprint()).isNotEqualTo(own.fingerprint());
    }

    @Test
    void aLunchThatIsJudgedAtItsEndStartsEarlier() throws IOException {
        Problem problem = read(folder, village().replace("at_service_start", "at_service_end"))
                .problem();

        assertThat(problem.rules().lunchStarts()).isEqualTo(new Window(120_000, 150_000));
    }

    @Test
    void gzipAndByteOrderMarksChangeNothing() throws IOException {
        String plain = read(folder, CLASSIC).fingerprint();

        for (byte[] content : List.of(
                gzipped(CLASSIC.getBytes(StandardCharsets.UTF_8)),
                ("\uFEFF" + CLASSIC).getBytes(StandardCharsets.UTF_8),
                CLASSIC.getBytes(StandardCharsets.UTF_16))) {
            assertThat(Benchmarks.read(file(folder, "day.json", content), Map.of())
                            .fingerprint())
                    .isEqualTo(plain);
        }
    }

    @Test
    void anUnknownComponentIsAWarning() throws IOException {
        assertThat(read(folder, village().replace("travel_time", "travel_tme")).warnings())
                .singleElement()
                .asString()
                .contains("metadata.cost_components.travel_tme", "Did you mean travel_time?");
    }

    @Test
    void mistakesSayWhereTheyAre() {
        assertRefused(
                CLASSIC.replace("[0, 30]", "[30, 0]"), "day.json, patients[1].time_window: its end is below its start");
        assertRefused(
                CLASSIC.replace("{\"service\": \"s2\"}", "{\"service\": \"s22\"}"),
                "no service \"s22\". Did you mean \"s2\"?");
        assertRefused(CLASSIC.replace("[9, 6, 0]", "[9, 6]"), "distances[2]: is a list of 2, but must be a list of 3");
        assertRefused(
                CLASSIC.replace("[9, 6, 0]", "[9, -6, 0]"), "distances[2][1]: is -6, but must be a number from 0");
        assertRefused(CLASSIC.replace("\"c2\"", "\"c1\""), "caregivers[1].id: \"c1\" is used twice");
        assertRefused(CLASSIC.replace("\"services\":", "\"services\""), "day.json, line 2, column 1");
        assertRefused("{\"routes\": []}", "Is it a solution?");
        assertRefused("", "holds no JSON object");
        assertRefused("[".repeat(100), "nested more than 32 deep");
    }

    @Test
    void damagedAndOversizedArchivesAreRefused() throws IOException {
        Location cut =
                file(folder, "cut.json.gz", Arrays.copyOf(gzipped(CLASSIC.getBytes(StandardCharsets.UTF_8)), 40));
        Location huge = file(folder, "huge.json.gz", gzipped(new byte[65 << 20]));

        assertThatThrownBy(() -> Benchmarks.read(cut, Map.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Benchmarks.read(huge, Map.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("64 MB");
    }

    private void assertRefused(String instance, String message) {
        assertThatThrownBy(() -> read(folder, instance))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    private static byte[] gzipped(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
