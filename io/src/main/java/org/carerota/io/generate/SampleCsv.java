package org.carerota.io.generate;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.carerota.io.store.Location;
import org.carerota.io.table.Csv;

/** A table that is filled cell by cell. */
final class SampleCsv {
    private final Set<String> columns = new LinkedHashSet<>();
    private final Set<String> filled = new HashSet<>();
    private final List<Map<String, String>> rows = new ArrayList<>();

    SampleCsv row() {
        rows.add(new HashMap<>());
        return this;
    }

    SampleCsv cell(String column, String text) {
        columns.add(column);
        if (!text.isEmpty()) {
            filled.add(column);
            rows.get(rows.size() - 1).put(column, text);
        }
        return this;
    }

    SampleCsv cell(String column, double number) {
        return cell(column, BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    /** Empty where the number is the column's default. */
    SampleCsv cell(String column, double number, double usual) {
        return number == usual ? cell(column, "") : cell(column, number);
    }

    /** Leaves out the columns that are empty throughout, and writes no file for a table without rows. */
    void write(Location file) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        List<String> header = columns.stream().filter(filled::contains).toList();
        Stream<List<String>> cells = rows.stream()
                .map(row -> header.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
        try (OutputStream out = file.create()) {
            out.write(Csv.text(Stream.concat(Stream.of(header), cells)).getBytes(StandardCharsets.UTF_8));
        }
    }
}
