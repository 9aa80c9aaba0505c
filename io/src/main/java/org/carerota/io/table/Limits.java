package org.carerota.io.table;

import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** How large a table may be. Each check refuses with the limit and, where there is one, the setting that lifts it. */
record Limits(long bytes, int rows) {
    static final int COLUMNS = 16_384;
    static final int CELL_LENGTH = 32_767;
    static final int NESTING = 32;
    static final int FILES = 10_000;

    private static final int MEGABYTE = 1_000_000;

    static Limits of(Settings settings) {
        return new Limits(
                (long) settings.whole("input.max_megabytes", 1, 1_000_000) * MEGABYTE,
                settings.whole("input.max_rows", 1, Integer.MAX_VALUE));
    }

    void checkBytes(String file, long unpacked) {
        if (unpacked > bytes) {
            throw new BadInput("%s: it holds more than %d MB when unpacked. Split it, or raise input.max_megabytes."
                    .formatted(file, bytes / MEGABYTE));
        }
    }

    void checkRows(String file, long count) {
        if (count > rows) {
            throw new BadInput(
                    "%s: it has more than %d rows. Split it, or raise input.max_rows.".formatted(file, rows));
        }
    }

    static void checkFiles(String container, int count) {
        if (count > FILES) {
            throw new BadInput("%s: it holds more than %d files. Save it in fewer.".formatted(container, FILES));
        }
    }

    static BadInput tooDeep(String file) {
        return new BadInput("%s: it is nested more than %d deep. Save it as a plain table.".formatted(file, NESTING));
    }

    static BadInput outOfMemory(String file) {
        return new BadInput(
                "%s: it does not fit in the %d MB of memory that Java was given. Split it, or give Java more."
                        .formatted(file, Runtime.getRuntime().maxMemory() / MEGABYTE));
    }
}
