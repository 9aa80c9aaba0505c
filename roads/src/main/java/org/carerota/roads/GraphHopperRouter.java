package org.carerota.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.RoadRouter;
import org.carerota.model.travel.RoadRouter.Departures;
import org.carerota.model.travel.RoadRouter.Listener;

/** Journeys on an OpenStreetMap extract. They are handed over as they are found, so no table is held in memory. */
public final class GraphHopperRouter implements RoadRouter {
    /** Enough that cores seldom wait for each other, and few enough for steady progress. */
    private static final int ORIGINS_PER_CORE = 8;
    /** About a kilometre. */
    private static final double MARGIN_DEGREES = 0.01;

    @Override
    public void measure(Path map, List<Place> places, Set<Mode> modes, Settings settings, Listener listener)
            throws IOException {
        RoadSettings roads = RoadSettings.of(settings);
        GreatCircle straight = GreatCircle.between(places, settings);
        GraphHopper hopper = new MapCache(roads.cache(), listener).open(MapFile.checked(map, roads.maxBytes()));
        try {
            checkCoverage(map, hopper.getBaseGraph().getBounds(), places);
            for (Mode mode : new TreeSet<>(modes)) {
                DoorToDoor journeys = new DoorToDoor(mode, straight, roads);
                if (mode == Mode.TRANSIT) {
                    listener.warn(
                            "A map has no timetables, so journeys by transit are estimates from the straight line.");
                    handOver(places.size(), journeys::estimated, listener);
                } else {
                    RoadNetwork network = new RoadNetwork(hopper, mode, places, mode == Mode.CAR ? roads.traffic() : 1);
                    network.warnings(roads.maxMetresToRoad()).forEach(listener::warn);
                    handOver(places.size(), from -> journeys.onRoads(from, network), listener);
                }
            }
        } finally {
            hopper.close();
        }
    }

    private static void handOver(int places, IntFunction<Departures> measure, Listener listener) throws IOException {
        int step = ORIGINS_PER_CORE * Runtime.getRuntime().availableProcessors();
        for (int first = 0; first < places; first += step) {
            for (Departures departures : IntStream.range(first, Math.min(places, first + step))
                    .parallel()
                    .mapToObj(measure)
                    .toList()) {
                listener.take(departures);
                listener.progress(
                        "By %s: %d of %d places".formatted(departures.mode().key(), departures.from() + 1, places));
            }
        }
    }

    private static void checkCoverage(Path map, BBox roads, List<Place> places) {
        BBox near = new BBox(
                roads.minLon - MARGIN_DEGREES,
                roads.maxLon + MARGIN_DEGREES,
                roads.minLat - MARGIN_DEGREES,
                roads.maxLat + MARGIN_DEGREES);
        if (places.stream().noneMatch(place -> near.contains(place.lat(), place.lon()))) {
            boolean swapped = places.stream().anyMatch(place -> near.contains(place.lon(), place.lat()));
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "%s: none of the places is on this map, which covers lat %.2f to %.2f and lon %.2f to %.2f. %s",
                    map,
                    roads.minLat,
                    roads.maxLat,
                    roads.minLon,
                    roads.maxLon,
                    swapped ? "Are lat and lon swapped?" : "Use a map of your own area."));
        }
    }
}
