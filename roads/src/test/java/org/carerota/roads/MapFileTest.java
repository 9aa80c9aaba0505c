package org.carerota.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.carerota.model.travel.Mode.CAR;
import static org.carerota.roads.Measured.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    @TempDir
    Path folder;

    private void assertRefused(Path map, String reason) {
        Settings settings = Measured.cachingIn(folder).with("input.max_megabytes", 1);
        assertThatThrownBy(() -> Measured.on(map, settings, Set.of(CAR), at("A", 0, 0)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(map + ": ")
                .hasMessageContaining(reason);
    }

    @Test
    void whatIsNoMapIsRefused() throws IOException {
        assertRefused(folder.resolve("gone.osm.pbf"), "no such file");
        assertRefused(folder, "a folder");
        assertRefused(Files.writeString(folder.resolve("empty.osm.pbf"), ""), "not an OpenStreetMap extract");
        assertRefused(Files.writeString(folder.resolve("page.osm.pbf"), "<html>Not found"), "not an OpenStreetMap");
        assertRefused(
                Files.writeString(folder.resolve("typed.osm"), "<!DOCTYPE osm []><osm/>"), "not an OpenStreetMap");
        assertRefused(
                new TinyMap().way("waterway=river", 0, 0, 1, 1).saveAs(folder.resolve("wet.osm.pbf")), "no roads");
    }

    @Test
    void aDamagedMapIsRefused() throws IOException {
        Path map = TinyMap.square().saveAs(folder.resolve("map.osm.pbf"));
        byte[] whole = Files.readAllBytes(map);

        assertRefused(Files.write(map, Arrays.copyOf(whole, whole.length - 1)), "damaged");
        assertRefused(TinyMap.save(map, new byte[] {1, 2, 3}, 3), "damaged");
        assertRefused(TinyMap.save(map, new byte[] {1}, Integer.MAX_VALUE), "damaged");
        assertRefused(Files.writeString(folder.resolve("cut.osm"), "<osm><node id="), "damaged");
    }

    @Test
    void aWholeMapInTheWrongOrderIsToBeSorted() throws IOException {
        assertRefused(Files.writeString(folder.resolve("drawn.osm"), """
                <osm version="0.6">
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
                  <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.01"/>
                </osm>"""), "osmium sort");
    }

    @Test
    void aSmallFileThatUnpacksToTooMuchIsRefused() throws IOException {
        assertRefused(
                TinyMap.save(folder.resolve("map.osm.pbf"), new byte[2_000_000], 2_000_000), "input.max_megabytes");
    }

    @Property(tries = 200, seed = "1")
    void aChangedByteIsRefusedOrChangesTheStamp(
            @ForAll @IntRange(max = 9999) int where, @ForAll @IntRange(min = 1, max = 255) int bits)
            throws IOException {
        Path map = TinyMap.square().saveAs(Files.createTempFile("map", ".osm.pbf"));
        String stamp = MapFile.checked(map, RoadSettings.MEGABYTE).stamp();
        byte[] bytes = Files.readAllBytes(map);
        bytes[where % bytes.length] ^= (byte) bits;
        try {
            assertThat(MapFile.checked(Files.write(map, bytes), RoadSettings.MEGABYTE)
                            .stamp())
                    .isNotEqualTo(stamp);
        } catch (BadInput refusal) {
            assertThat(refusal).hasMessageStartingWith(map + ": ");
        } finally {
            Files.delete(map);
        }
    }
}
