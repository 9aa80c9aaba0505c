package org.carerota.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.read.Rotas;
import org.carerota.io.store.Location;
import org.carerota.io.write.ResultFolder;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases wrote these files, and they must open for ever. Never write them anew: add a folder for each release. */
class ReleasedFilesTest {
    private static final Path RELEASES = Path.of("src/test/resources/released");
    private static final Configuration HADOOP = new Configuration(false);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"finished", "finished/rota.csv", "finished/rota.parquet", "finished/rota.xlsx"})
    void aResultReadsBackWholeAndAtItsCost(String file) {
        Input input = Inputs.read(Request.of(path("0.1.0/week")), HADOOP);
        Rota rota = Rotas.read(input, path("0.1.0/" + file), HADOOP);
        Verdict verdict = Audit.of(input.problem(), rota);

        // The sixth is printed as Monday 00:10, and is ten minutes into Tuesday.
        assertThat(rota.stops()).extracting(Rota.Stop::start).containsExactly(540, 540, 1140, 600, 2040, 1450, 2110);
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isEqualTo(5072);
    }

    @Test
    void aKilledRunResumes() throws IOException {
        assertThat(resumed("0.1.0/killed", Request.of(path("0.1.0/week"))).caregivers())
                .containsExactly(0, 1, 2, 0, 0, 2, 0);
    }

    @Test
    void aKilledReplanResumes() throws IOException {
        Request replan = new Request(
                path("0.1.0/week"),
                Optional.empty(),
                Map.of(),
                Optional.of(path("0.1.0/old.csv")),
                Optional.of("Mon 12:00"));

        assertThat(resumed("0.1.0/killed-replan", replan).starts()).containsExactly(540, 1140, 600, 2040, 1450, 2110);
    }

    @Test
    void aKilledBenchmarkResumes() throws IOException {
        assertThat(resumed("0.1.0/killed-benchmark", Request.of(path("0.1.0/village.json")))
                        .caregivers())
                .containsExactly(0, 1, 0, 1, 0, Plan.NOBODY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"finished", "finished/rota.csv", "finished/rota.parquet", "finished/rota.xlsx"})
    void aResultUnderUkReadsBackWholeAndAtItsCost(String file) {
        Input input = Inputs.read(Request.of(path("5f87b2e/week")), HADOOP);
        Rota rota = Rotas.read(input, path("5f87b2e/" + file), HADOOP);
        Verdict verdict = Audit.of(input.problem(), rota);

        // By visit: the hoist on two days, for two; the morning call on three; and tea.
        assertThat(rota.stops())
                .extracting(Rota.Stop::start)
                .containsExactly(570, 570, 2010, 2010, 510, 1950, 3390, 1020);
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isEqualTo(6220);
    }

    @Test
    void aKilledRunUnderUkResumes() throws IOException {
        assertThat(resumed("5f87b2e/killed", Request.of(path("5f87b2e/week"))).starts())
                .containsExactly(570, 2010, 480, 1920, 3360, 1020);
    }

    private Plan resumed(String folder, Request request) throws IOException {
        Path workspace = Files.createDirectories(scratch.resolve("_carerota"));
        String checkpoint = "checkpoint-000000001.txt";
        Files.copy(RELEASES.resolve(folder).resolve("_carerota").resolve(checkpoint), workspace.resolve(checkpoint));
        return ResultFolder.open(Location.of(scratch.toString(), HADOOP), Inputs.read(request, HADOOP), false)
                .resume()
                .orElseThrow()
                .plan();
    }

    private static String path(String file) {
        return RELEASES.resolve(file).toString();
    }
}
