package org.carerota.io.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.carerota.io.store.Location;
import org.carerota.io.store.StoreOutage;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;

/** Reads a table from a file of any format that we know, or from a folder of parts. */
public record TableFiles(Settings settings, Findings findings) {
    private static final List<String> EXTENSIONS =
            List.of("csv", "tsv", "txt", "tab", "xlsx", "xlsm", "xls", "parquet");
    private static final List<String> UNREAD_WORKBOOKS = List.of("ods", "fods", "numbers");
    private static final int SIGNATURE = 5;

    /** Work on a file that may not be there, or may be damaged. */
    public interface Access<T> {
        T get() throws IOException;
    }

    /** Turns the ways in which reading a file fails into a sentence. */
    public static <T> T guarded(String name, Access<T> access) {
        try {
            return access.get();
        } catch (IOException | UncheckedIOException failure) {
            StoreOutage.throwIfCauseOf(failure);
            String cause =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            throw new BadInput(
                    "%s: it cannot be read (%s). Is it complete, and may you open it?".formatted(name, cause));
        } catch (OutOfMemoryError tooLarge) {
            throw Limits.outOfMemory(name);
        }
    }

    public Table read(Location file, Layout layout) {
        return new TableReader(this).read(file.name(), layout, () -> grids(file, layout));
    }

    /** Reads lines of {@code key = value}, in any encoding. */
    public Map<String, String> properties(Location file) {
        return guarded(file.name(), () -> {
            try (InputStream bytes = file.open()) {
                TextFile text = TextFile.read(file.name(), bytes, settings);
                text.warnIfCodePageIsAssumed(settings, findings);
                return Conf.parse(new StringReader(text.text()));
            } catch (IllegalArgumentException badEscape) {
                throw new BadInput(file.name() + ": a backslash begins no valid escape. Write it twice.");
            }
        });
    }

    /** The table that a file would hold: {@code visits} for "Visits .CSV". */
    static String stem(Location file) {
        return Layout.key(Text.items(file.name(), ".").stream().findFirst().orElse(""));
    }

    static boolean mayHoldTable(Location file) throws IOException {
        List<String> parts = Text.items(Text.key(file.name()), ".");
        return !isHidden(file) && (EXTENSIONS.contains(extension(file)) || (parts.size() == 1 && file.isFolder()));
    }

    static boolean isWorkbook(Location file) {
        return extension(file).startsWith("xls") || UNREAD_WORKBOOKS.contains(extension(file));
    }

    /** Marks, checksums, and the lock files of open workbooks. */
    static boolean isHidden(Location file) {
        return "._~".indexOf(file.name().charAt(0)) >= 0;
    }

    static String extension(Location file) {
        List<String> parts = Text.items(Text.key(file.name()), ".");
        int last = parts.size() - (parts.indexOf("gz") == parts.size() - 1 ? 2 : 1);
        return last < 1 ? "" : parts.get(last);
    }

    static long size(Location file) throws IOException {
        return file.store().getFileStatus(file.path()).getLen();
    }

    /** Runs a library's parser, which may fail in any way on a damaged file. */
    static <T> T parsed(String name, String format, Access<T> parser) {
        try {
            return parser.get();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (StackOverflowError endless) {
            throw Limits.tooDeep(name);
        } catch (IOException | RuntimeException damage) {
            StoreOutage.throwIfCauseOf(damage);
            throw new BadInput("%s: it cannot be read as %s: %s. Save it again, or as CSV."
                    .formatted(name, format, Text.quote(String.valueOf(damage.getMessage()))));
        }
    }

    Limits limits() {
        return Limits.of(settings);
    }

    List<Grid> grids(Location file, Layout layout) throws IOException {
        return file.isFolder() ? Parts.read(file, layout, this) : List.of(grid(file, file.name(), layout));
    }

    /** A file's first bytes tell its format where its name does not. */
    Grid grid(Location file, String name, Layout layout) throws IOException {
        limits().checkBytes(name, size(file));
        if (isWorkbook(file)) {
            return Workbook.open(file, name, this).only(layout);
        }
        try (InputStream bytes = new BufferedInputStream(file.open())) {
            bytes.mark(SIGNATURE);
            String head = new String(bytes.readNBytes(SIGNATURE), StandardCharsets.ISO_8859_1);
            bytes.reset();
            if (head.startsWith("PK\3\4")) {
                return Workbook.open(file, name, this).only(layout);
            }
            if (extension(file).equals("parquet") || head.equals("PAR1\25")) {
                return ParquetFile.read(file, name, this);
            }
            return grid(TextFile.read(name, bytes, settings), layout);
        }
    }

    Grid grid(TextFile text, Layout layout) throws IOException {
        text.warnIfCodePageIsAssumed(settings, findings);
        return CsvFile.read(text, layout, limits());
    }
}
