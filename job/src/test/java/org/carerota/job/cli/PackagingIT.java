package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingIT {
    @TempDir
    Path folder;

    @Test
    void theJarHoldsNoClassThatCouldClashWithAClusters() throws IOException {
        try (ZipFile jar = new ZipFile("target/carerota.jar")) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .contains("org/carerota/job/cli/Main.class")
                    .allMatch(name -> name.startsWith("org/carerota/"))
                    .noneMatch(name -> name.contains("graphhopper") || name.startsWith("org/carerota/roads/"));
            assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("picocli");
        }
    }

    @Test
    void theArchiveRunsWhereverItIsUnpackedAndThroughALink() throws IOException, InterruptedException {
        Path home = Files.createDirectory(folder.resolve("my programs"));
        Running.toEnd(folder, "tar", "-xzf", archive(), "-C", home, "--strip-components=1")
                .succeeded();
        Path link = Files.createSymbolicLink(folder.resolve("carerota"), Path.of("my programs/submit/carerota"));
        Path week = Ran.week(folder, "agency", 10);

        Ran solve = Running.toEnd(
                folder,
                link,
                "solve",
                "week",
                "--out",
                "my plan",
                "--batches",
                2,
                "--set",
                "output.calendars=true",
                "--set",
                "output.first_date=2027-01-04");

        assertThat(solve.succeeded().err()).doesNotContain("INFO", "WARN", "ERROR");
        Ran.assertSound(week, folder.resolve("my plan"));
        assertThat(folder.resolve("my plan/calendars")).isNotEmptyDirectory();
        Running.toEnd(folder, link, "check", "week", "my plan/rota.xlsx").succeeded();
        Running.toEnd(folder, link, "check", "week", "my plan/rota.parquet").succeeded();
        TravelIT.writeVillage(folder);
        TravelIT.travel(folder, link, "travel.csv").succeeded();
        assertThat(home.resolve("lib/THIRD-PARTY.txt"))
                .content()
                .contains("spark-core")
                .doesNotContain("Unknown license");
        assertThat(home.resolve("lib/roads/THIRD-PARTY.txt"))
                .content()
                .contains("graphhopper-core")
                .doesNotContain("Unknown license");
    }

    private static Path archive() throws IOException {
        try (Stream<Path> built = Files.list(Path.of("target").toAbsolutePath())) {
            return built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
