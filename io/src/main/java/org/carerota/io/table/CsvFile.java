package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.carerota.model.settings.BadInput;

/**
 * A table as delimited text, with commas, semicolons, tabs or bars.
 *
 * @param quoteEscape what stands before a quote within quotes
 */
@API(status = INTERNAL)
public record CsvFile(TextFile file, char separator, char quoteEscape) {
    private static final int SAMPLE = 1 << 16;

    static Grid read(TextFile file, Layout layout, Limits limits) throws IOException {
        CsvFile standard = new CsvFile(file, separator(file, layout), '"');
        if (!file.text().contains("\\\"")) {
            return standard.grid(limits);
        }
        // Spark writes a quote in a cell as \", but in standard CSV that is a cell which ends in a backslash.
        CsvFile spark = new CsvFile(file, standard.separator, '\\');
        Optional<Grid> asStandard = standard.attempt(limits);
        if (asStandard.isEmpty()) {
            return spark.grid(limits);
        }
        return asStandard
                .filter(CsvFile::fitsItsFirstLine)
                .or(() -> spark.attempt(limits).filter(CsvFile::fitsItsFirstLine))
                .orElse(asStandard.get());
    }

    private Optional<Grid> attempt(Limits limits) {
        return new Findings().attempt(() -> TableFiles.guarded(file.name(), () -> grid(limits)));
    }

    private static boolean fitsItsFirstLine(Grid grid) {
        return grid.lines().stream()
                .allMatch(line -> line.cells().length <= grid.lines().get(0).cells().length);
    }

    private Grid grid(Limits limits) throws IOException {
        CsvParserSettings dialect = Csv.dialect(separator);
        dialect.getFormat().setQuoteEscape(quoteEscape);
        dialect.getFormat().setCharToEscapeQuoteEscaping(quoteEscape);
        Grid grid = new Grid(this, limits);
        Csv.read(file.name(), new StringReader(file.text()), dialect, (cells, number) -> {
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                cells[column] = cell == null ? "" : Formulas.restore(cell);
            }
            grid.add(number, cells);
        });
        return grid;
    }

    /** The separator that reveals most of our columns; failing that, the one that most lines have. */
    private static char separator(TextFile file, Layout layout) {
        String head = file.text().substring(0, Math.min(SAMPLE, file.text().length()));
        if (head.indexOf(0) >= 0) {
            throw new BadInput(file.name() + ": it is not text. Save it as CSV, XLSX or Parquet.");
        }
        List<String> lines = head.replace("\"", "")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(HeaderSearch.SEARCHED_LINES)
                .toList();
        HeaderSearch search = new HeaderSearch(layout, true);
        Comparator<Character> byHeader = Comparator.comparingInt(separator -> lines.stream()
                .mapToInt(line -> search.recognised(Text.items(line, separator.toString())))
                .max()
                .orElse(0));
        return Collections.max(
                Csv.SEPARATORS,
                byHeader.thenComparingLong(separator -> lines.stream()
                        .filter(line -> line.indexOf(separator) >= 0)
                        .count()));
    }
}
