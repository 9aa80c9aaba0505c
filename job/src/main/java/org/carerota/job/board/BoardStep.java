package org.carerota.job.board;

import java.util.List;
import org.carerota.io.read.Away;
import org.jspecify.annotations.Nullable;

/**
 * What one Undo takes back.
 *
 * @param rows all rows of the visits that change
 * @param away who is off or away from here on
 * @param back who is so no longer
 * @param now the new "DAY HH:MM" before which visits have been made; empty for none, and null if it stays
 */
record BoardStep(
        String label,
        List<RotaRow> rows,
        List<String> lock,
        List<String> unlock,
        @Nullable Away away,
        @Nullable Away back,
        @Nullable String now) {}
