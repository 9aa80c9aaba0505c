package org.carerota.io.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.carerota.io.read.Away;

/** The files that the board adds to a result, by path. */
@API(status = INTERNAL)
public final class EnteredFiles {
    private EnteredFiles() {}

    /** A table for each kind of which there is a row. */
    public static Map<String, byte[]> of(List<Away> aways) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Away.Kind kind : Away.Kind.values()) {
            List<List<String>> rows = aways.stream()
                    .filter(away -> away.kind() == kind)
                    .map(Away::cells)
                    .toList();
            if (!rows.isEmpty()) {
                files.put(kind.file(), csv(kind.columns(), rows));
            }
        }
        return files;
    }

    public static byte[] csv(List<String> columns, List<List<String>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput.write(
                new ResultTable(
                        ResultTable.columns(ResultTable.Kind.TEXT, columns.toArray(String[]::new)),
                        rows.stream().map(List::<Object>copyOf).toList()),
                bytes);
        return bytes.toByteArray();
    }
}
