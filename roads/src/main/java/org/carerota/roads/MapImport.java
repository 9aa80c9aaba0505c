package org.carerota.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.GHUtility;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.model.settings.BadInput;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.RoadRouter.Listener;

/** Has GraphHopper turn a map into roads for its stock car, bike and walker, and explains why it could not. */
final class MapImport {
    /** What those three need to know of a road. A private lane is open to whoever visits somebody on it. */
    private static final String ROAD_FACTS = "car_access|block_private=false, car_average_speed, road_access,"
            + " bike_access|block_private=false, bike_priority, bike_average_speed, bike_road_access,"
            + " foot_access|block_private=false, foot_priority, foot_average_speed, foot_road_access,"
            + " roundabout, mtb_rating, hike_rating, country, road_class";
    /** The index of roads has tiles of at most 300 m, and no fewer than this. */
    private static final int SMALLEST_TILE_METRES = 100;

    private final MapFile map;
    private final GraphHopper hopper;
    private volatile boolean isSaving;

    private MapImport(MapFile map, Path graph, String storage) {
        this.map = map;
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("datareader.file", map.path().toString())
                .putObject("datareader.instructions", false)
                .putObject("datareader.worker_threads", Runtime.getRuntime().availableProcessors())
                .putObject("graph.location", graph.toString())
                .putObject("graph.dataaccess.default_type", storage)
                .putObject("graph.encoded_values", ROAD_FACTS)
                .putObject("import.osm.ignored_highways", "")
                .putObject("index.max_region_search", RoadSettings.MOST_METRES_TO_ROAD / SMALLEST_TILE_METRES)
                .setProfiles(List.of(car(), profile(Mode.BIKE, "bike.json"), profile(Mode.WALK, "foot.json")));
        this.hopper = new GraphHopper() {
            @Override
            protected void flush() {
                isSaving = true;
                super.flush();
            }
        }.init(config);
    }

    /** Loads what the folder holds, or fills it. Throws IOException if the folder is at fault. */
    static GraphHopper keptIn(Path graph, MapFile map, Listener listener) throws IOException {
        return new MapImport(map, graph, "RAM_STORE").await(listener);
    }

    static GraphHopper inMemory(MapFile map, Listener listener) throws IOException {
        // GraphHopper wants a folder even so. It looks for an import there, and writes nothing.
        return new MapImport(map, Path.of(UUID.randomUUID().toString()), "RAM").await(listener);
    }

    /** Like the stock bike and walker, it takes no short cut over private land. */
    private static Profile car() {
        Profile car = profile(Mode.CAR, "car.json");
        return car.setCustomModel(new CustomModel(car.getCustomModel())
                .addToPriority(Statement.If("road_access == PRIVATE", Statement.Op.MULTIPLY, "0.1")));
    }

    private static Profile profile(Mode mode, String model) {
        return new Profile(mode.key()).setCustomModel(GHUtility.loadCustomModelFromJar(model));
    }

    private GraphHopper await(Listener listener) throws IOException {
        CompletableFuture<GraphHopper> done = new CompletableFuture<>();
        // GraphHopper would wait for ever for a thread of its own that has run out of memory.
        ThreadGroup threads = new ThreadGroup("map import") {
            @Override
            public void uncaughtException(Thread thread, Throwable failure) {
                done.completeExceptionally(failure);
            }
        };
        Thread importer = new Thread(threads, () -> done.complete(hopper.importOrLoad()));
        importer.setDaemon(true);
        importer.start();
        for (int seconds = 1; ; seconds++) {
            try {
                return done.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException stillAtWork) {
                listener.progress("Reading the map: " + seconds + " s");
            } catch (ExecutionException failure) {
                throw explained(failure);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
    }

    private RuntimeException explained(ExecutionException failure) throws IOException {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            return new BadInput(
                    "%s: it does not fit in the %d MB of memory that Java was given. Use a map of a smaller area, or give Java more with CAREROTA_JAVA_OPTS=-Xmx8g."
                            .formatted(map.path(), Runtime.getRuntime().maxMemory() / RoadSettings.MEGABYTE));
        }
        if (isSaving) {
            throw new IOException(failure);
        }
        if (causes.stream().anyMatch(LinkageError.class::isInstance)) {
            return new IllegalStateException(failure);
        }
        String said = causes.stream().map(Throwable::getMessage).collect(Collectors.joining("\n"));
        if (said.contains("must be located before")) {
            return new BadInput(
                    "%1$s: the map is not sorted: its points must come before its roads. Sort it with: osmium sort %1$s -o sorted.osm.pbf"
                            .formatted(map.path()));
        }
        if (said.contains("must not be empty")) {
            return new BadInput(map.path() + ": the map has no roads. Download an extract of your own area.");
        }
        return MapFile.damaged(map.path(), failure);
    }
}
