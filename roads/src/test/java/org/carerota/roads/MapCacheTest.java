package org.carerota.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.carerota.model.travel.Mode.CAR;
import static org.carerota.roads.Measured.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.carerota.model.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCacheTest {
    @TempDir
    Path folder;

    private Measured measure(Settings settings) throws IOException {
        return Measured.on(folder.resolve("map.osm.pbf"), settings, Set.of(CAR), at("A", 0, 0), at("B", 1, 0));
    }

    private void assertRun(String note, double steps) throws IOException {
        Measured found = measure(Measured.cachingIn(folder));
        assertThat(found.notes).singleElement().asString().startsWith(note);
        assertThat(found.steps(CAR, 0, 1)).isCloseTo(steps, within(0.01));
    }

    @Test
    void anImportIsKeptUntilItsMapChangesOrItIsDamaged() throws IOException {
        TinyMap.square().saveAs(folder.resolve("map.osm.pbf"));
        assertRun("Importing", 3);
        assertRun("Using", 3);

        TinyMap.square().way("highway=residential", 0, 0, 1, 0).saveAs(folder.resolve("map.osm.pbf"));
        assertRun("Importing", 1);

        try (Stream<Path> kept = Files.walk(folder)) {
            Files.writeString(
                    kept.filter(file -> file.endsWith("edges")).findFirst().orElseThrow(), "lost");
        }
        assertRun("Importing", 1);
    }

    @Test
    void withoutAFolderToKeepItInTheMapIsStillRead() throws IOException {
        Path map = TinyMap.square().saveAs(folder.resolve("map.osm.pbf"));

        Measured found = measure(Measured.cachingIn(map));

        assertThat(found.warnings).singleElement().asString().contains("roads.cache");
        assertThat(found.steps(CAR, 0, 1)).isCloseTo(3, within(0.01));
    }
}
