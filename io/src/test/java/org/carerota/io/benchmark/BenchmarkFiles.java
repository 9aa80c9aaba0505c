package org.carerota.io.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.store.Location;

/** Small instances, and files to hold them. */
final class BenchmarkFiles {
    /** In the HHCRSP format. Its patients are not in the order of their ids. */
    static final String CLASSIC = """
            {"central_offices": [{"id": "d"}],
             "services": [{"id": "s1", "default_duration": 10}, {"id": "s2", "default_duration": 20}],
             "caregivers": [{"id": "c1", "abilities": ["s1"]}, {"id": "c2", "abilities": ["s2"]}],
             "patients": [
               {"id": "p2", "time_window": [19.999999999999996, 25], "required_caregivers": [{"service": "s1"}]},
               {"id": "p1", "time_window": [0, 30],
                "required_caregivers": [{"service": "s2"}, {"service": "s1", "duration": 5}],
                "synchronization": {"type": "sequential", "distance": [10, 20]}}],
             "distances": [[0, 7.125, 9], [7.125, 0, 6], [9, 6, 0]]}
            """;

    private BenchmarkFiles() {}

    static String village() throws IOException {
        return Files.readString(Path.of("../examples/benchmark/village.json"));
    }

    static Location file(Path folder, String name, byte[] content) throws IOException {
        return Location.of(Files.write(folder.resolve(name), content).toString(), new Configuration(false));
    }

    static Location file(Path folder, String name, String content) throws IOException {
        return file(folder, name, content.getBytes(StandardCharsets.UTF_8));
    }

    static Input read(Path folder, String instance) throws IOException {
        return Benchmarks.read(file(folder, "day.json", instance), Map.of());
    }
}
