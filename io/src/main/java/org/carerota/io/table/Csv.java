package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.carerota.model.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** Delimited text, read and written by the univocity parsers that Spark brings. */
@API(status = INTERNAL)
public final class Csv {
    public static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int BUFFER = 1 << 16;

    private Csv() {}

    public static CsvParserSettings dialect(char separator) {
        CsvParserSettings dialect = new CsvParserSettings();
        dialect.getFormat().setDelimiter(separator);
        dialect.getFormat().setLineSeparator("\n");
        dialect.setCommentProcessingEnabled(false);
        dialect.setSkipEmptyLines(false);
        dialect.setUnescapedQuoteHandling(UnescapedQuoteHandling.RAISE_ERROR);
        dialect.setMaxColumns(Limits.COLUMNS);
        dialect.setMaxCharsPerColumn(Limits.CELL_LENGTH);
        dialect.setReadInputOnSeparateThread(false);
        dialect.setInputBufferSize(BUFFER);
        return dialect;
    }

    /** Hands on each row with its number. An empty cell is null. */
    static void read(String name, Reader text, CsvParserSettings dialect, ObjIntConsumer<@Nullable String[]> rows)
            throws IOException {
        CsvParser parser = new CsvParser(dialect);
        int number = 0;
        try (Reader lines = new EvenLines(text)) {
            parser.beginParsing(lines);
            for (String[] cells = parser.parseNext(); cells != null; cells = parser.parseNext()) {
                if (cells.length > 0 && EvenLines.END.equals(cells[0])) {
                    return;
                }
                rows.accept(cells, ++number);
            }
        } catch (TextParsingException malformed) {
            throw new BadInput(
                    ("%s, row %d: a quote (\") is not closed where its cell ends, or the row is past the limits of %d"
                                    + " columns and %d characters in a cell. Inside quotes, write a quote twice.")
                            .formatted(name, number + 1, Limits.COLUMNS, Limits.CELL_LENGTH));
        }
        throw new BadInput("%s, row %d: a quote (\") is never closed. Close it, or remove it.".formatted(name, number));
    }

    /** Rows with commas, as RFC 4180 has them. Other separators are quoted too: a foreign spreadsheet splits at them. */
    public static String text(Stream<? extends List<String>> rows) {
        CsvWriterSettings dialect = new CsvWriterSettings();
        dialect.getFormat().setLineSeparator("\n");
        dialect.getFormat().setComment('\0');
        dialect.setQuotationTriggers(';', '\t', '|', '"', '\r');
        dialect.setNormalizeLineEndingsWithinQuotes(false);
        dialect.setSkipEmptyLines(false);
        dialect.trimValues(false);
        StringWriter text = new StringWriter();
        CsvWriter writer = new CsvWriter(text, dialect);
        rows.forEachOrdered(row -> writer.writeRow(row.toArray()));
        writer.close();
        return text.toString();
    }
}
