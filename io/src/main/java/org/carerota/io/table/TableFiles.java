package org.carerota.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;

/** Reads a table from a file of any format that we know, or from a folder of parts. */
public record TableFiles(Settings settings, Findings findings) {
    private static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "tab", "xlsx", "xlsm", "parquet");

    /** Work on a file that may not be there, or may be damaged. */
    public interface Access<T> {
        T get() throws IOException;
    }

    /** Turns the ways in which reading a file fails into a sentence. */
    public static <T> T guarded(String name, Access<T> access) {
        try {
            return access.get();
        } catch (IOException | UncheckedIOException failure) {
            String cause =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            throw new BadInput(
                    "%s: it cannot be read (%s). Is it complete, and may you open it?".formatted(name, cause));
        } catch (OutOfMemoryError tooLarge) {
            throw Limits.outOfMemory(name);
        }
    }

    public Table read(Location file, Layout layout) {
        return findings.attempt(() ->
                        guarded(file.name(), () -> Table.of(file.name(), grids(file, layout), layout, findings)))
                .orElse(Table.empty(file.name(), false));
    }

    /** Reads lines of {@code key = value}, in any encoding. */
    public Map<String, String> properties(Location file) {
        return guarded(file.name(), () -> {
            try (Reader text =
                    TextFile.of(file, file.name(), settings, findings).open()) {
                return Conf.parse(text);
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
        return extension(file).startsWith("xls");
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

    private List<Grid> grids(Location file, Layout layout) throws IOException {
        return List.of(grid(file, file.name(), layout));
    }

    private Grid grid(Location file, String name, Layout layout) throws IOException {
        Limits limits = Limits.of(settings);
        limits.checkBytes(name, file.store().getFileStatus(file.path()).getLen());
        return CsvFile.read(TextFile.of(file, name, settings, findings), layout, limits);
    }
}
