package org.carerota.io.export;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Row;

/**
 * Where a user's file says who makes each visit, and when.
 *
 * @param column ours for the carers
 * @param calls by the visit's id
 * @param otherHeadings of the columns that are only carried along
 */
public record Export(String column, Map<String, Call> calls, List<String> otherHeadings, Dates dates) {
    /**
     * A visit, as the file has it.
     *
     * @param crew the ids of the caregivers whom the file gives it
     * @param start as stated, or the earliest
     */
    public record Call(List<CarerCell> cells, List<String> crew, int start) {
        boolean has(List<String> other) {
            return Set.copyOf(crew).equals(Set.copyOf(other));
        }
    }

    /** A row, and a caregiver's id for each seat that it speaks of. The id is empty for nobody; a shadow has no seat. */
    public record CarerCell(Row row, List<String> seats, List<String> shadows) {}
}
