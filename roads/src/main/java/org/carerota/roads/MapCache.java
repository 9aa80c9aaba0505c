package org.carerota.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.Constants;
import com.graphhopper.util.Helper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.carerota.model.travel.RoadRouter.Listener;

/** Keeps one import of each map file. It holds roads only, and is made again if it is stale or damaged. */
final class MapCache {
    /** Raise it when {@link MapImport} keeps something else. */
    private static final int FORMAT = 2;

    private final Path root;
    private final Listener listener;

    MapCache(Path root, Listener listener) {
        this.root = root;
        this.listener = listener;
    }

    GraphHopper open(MapFile map) throws IOException {
        byte[] path = map.path().toRealPath().toString().getBytes(StandardCharsets.UTF_8);
        Path folder = root.resolve("map-" + UUID.nameUUIDFromBytes(path));
        try {
            Files.createDirectories(folder);
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    listener.note("Waiting for another run, which is reading the same map.");
                    lock.lock();
                }
                return loadOrImport(map, folder);
            }
        } catch (IOException e) {
            listener.warn(
                    "The imported map cannot be kept in %s. Set roads.cache to a folder that can be written and has room."
                            .formatted(root));
            return MapImport.inMemory(map, listener);
        }
    }

    private GraphHopper loadOrImport(MapFile map, Path folder) throws IOException {
        Path graph = folder.resolve("graph");
        Path stampFile = folder.resolve("stamp");
        String stamp = "format=%d graphhopper=%s map=%s files=".formatted(FORMAT, Constants.VERSION, map.stamp());
        if (Files.isDirectory(graph)
                && Files.exists(stampFile)
                && Arrays.equals(Files.readAllBytes(stampFile), stamped(stamp, graph))) {
            listener.note("Using the map as it was imported before, from " + folder + ".");
            return MapImport.keptIn(graph, map, listener);
        }
        Files.deleteIfExists(stampFile);
        Helper.removeDir(graph.toFile());
        listener.note("Importing " + map.path() + ". It is kept for next time in " + folder + ".");
        GraphHopper hopper = MapImport.keptIn(graph, map, listener);
        // Written last, so that an import which was cut short is never used.
        Files.write(stampFile, stamped(stamp, graph));
        return hopper;
    }

    /** GraphHopper does not notice damage to its files, so the stamp ends in their checksum. */
    private static byte[] stamped(String stamp, Path graph) throws IOException {
        CRC32C checksum = new CRC32C();
        try (Stream<Path> files = Files.list(graph)) {
            for (Path file : files.sorted().toList()) {
                Files.copy(file, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
            }
        }
        return (stamp + Long.toHexString(checksum.getValue())).getBytes(StandardCharsets.UTF_8);
    }
}
