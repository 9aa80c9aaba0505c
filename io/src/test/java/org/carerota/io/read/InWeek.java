package org.carerota.io.read;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Week} of its own. */
abstract class InWeek {
    Week week;

    @BeforeEach
    void writeWeek(@TempDir Path folder) {
        week = new Week(folder);
    }
}
