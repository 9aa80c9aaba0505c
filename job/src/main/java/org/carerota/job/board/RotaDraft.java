package org.carerota.job.board;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.read.Away;

/**
 * All that the planner has decided so far. The rows of a client who is away stay in it, for when they are back.
 *
 * @param now "DAY HH:MM", or empty
 */
record RotaDraft(List<RotaRow> rows, Set<String> locked, List<Away> aways, String now) {
    RotaDraft after(BoardStep step) {
        Set<String> changed = step.rows().stream().map(RotaRow::visit).collect(Collectors.toSet());
        List<RotaRow> newRows = Stream.concat(
                        rows.stream().filter(row -> !changed.contains(row.visit())),
                        step.rows().stream().filter(row -> !row.caregiver().isEmpty()))
                .sorted(Comparator.comparing(RotaRow::visit).thenComparing(RotaRow::caregiver))
                .toList();
        Set<String> newLocks = new HashSet<>(locked);
        newLocks.addAll(step.lock());
        step.unlock().forEach(newLocks::remove);
        newLocks.retainAll(newRows.stream().map(RotaRow::visit).collect(Collectors.toSet()));
        return new RotaDraft(
                newRows,
                newLocks,
                Stream.concat(aways.stream(), Stream.ofNullable(step.away()))
                        .filter(away -> !away.equals(step.back()))
                        .distinct()
                        .toList(),
                Objects.requireNonNullElse(step.now(), now));
    }
}
