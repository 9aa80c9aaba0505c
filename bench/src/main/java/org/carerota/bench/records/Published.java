package org.carerota.bench.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of {@code published.csv}.
 *
 * @param name the instance's path in the folder, without {@code .json} or {@code .json.gz}
 * @param isForTuning true for every other instance in the order of their names, beginning with the first
 */
record Published(String name, int patients, double cost, boolean isForTuning) {
    /** Published costs have six significant digits. */
    private static final double ROUNDING = 5e-6;

    static List<Published> readAll(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("published.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        if (!header.containsAll(List.of("instance", "patients", "published_cost"))) {
            throw new IOException("published.csv needs the columns instance, patients and published_cost.");
        }
        List<String[]> rows = lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split(",", -1))
                .sorted(Comparator.comparing(row -> row[header.indexOf("instance")]))
                .toList();
        return IntStream.range(0, rows.size())
                .mapToObj(index -> new Published(
                        rows.get(index)[header.indexOf("instance")],
                        Integer.parseInt(rows.get(index)[header.indexOf("patients")]),
                        Double.parseDouble(rows.get(index)[header.indexOf("published_cost")]),
                        index % 2 == 0))
                .toList();
    }

    Path file(Path folder) {
        Path plain = folder.resolve(name + ".json");
        return Files.exists(plain) ? plain : folder.resolve(name + ".json.gz");
    }

    String family() {
        return name.contains("/") ? name.substring(0, name.indexOf('/')) : "other";
    }

    boolean isBeatenBy(double found) {
        return found < cost * (1 - ROUNDING);
    }

    boolean isReachedBy(double found) {
        return found <= cost * (1 + ROUNDING);
    }
}
