package org.carerota.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.io.report.Figures;
import org.carerota.io.table.Csv;
import org.carerota.io.table.Formulas;

/** A sheet as CSV in UTF-8, with no cell that a spreadsheet would take for a formula. */
final class CsvOutput {
    private CsvOutput() {}

    static void write(ResultTable sheet, OutputStream out) throws IOException {
        List<String> header =
                sheet.columns().stream().map(ResultTable.Column::name).toList();
        String text = Csv.text(Stream.<List<?>>concat(Stream.of(header), sheet.rows().stream())
                .map(row -> row.stream().map(CsvOutput::spell).toList()));
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String spell(Object cell) {
        if (cell instanceof Number number) {
            return Double.isNaN(number.doubleValue()) ? "" : Figures.exact(number.doubleValue());
        }
        return Formulas.defuse(cell.toString());
    }
}
