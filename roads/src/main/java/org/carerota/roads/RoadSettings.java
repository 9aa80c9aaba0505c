package org.carerota.roads;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Mode;

/** The settings of conf/roads.properties, checked before a map is read. */
record RoadSettings(
        double traffic, double parkingMinutes, double maxMetresToRoad, double[] offRoadKmh, long maxBytes, Path cache) {
    static final int MEGABYTE = 1_000_000;
    static final int MOST_METRES_TO_ROAD = 2000;

    static RoadSettings of(Settings settings) {
        return new RoadSettings(
                settings.number("roads.traffic", 0.5, 10),
                settings.number("roads.parking_minutes", 0, 120),
                settings.number("roads.max_metres_to_road", 1, MOST_METRES_TO_ROAD),
                Arrays.stream(Mode.values())
                        .mapToDouble(mode -> settings.number("travel.kmh." + mode.key()))
                        .toArray(),
                (long) settings.whole("input.max_megabytes", 1, 1_000_000) * MEGABYTE,
                settings.isSet("roads.cache") ? Path.of(settings.text("roads.cache")) : usualCache());
    }

    private static Path usualCache() {
        Path home = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        return Stream.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .map(Path::of)
                .filter(Path::isAbsolute)
                .findFirst()
                .orElse(home.resolve(".cache"))
                .resolve("carerota");
    }
}
