package org.carerota.io.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.export.Export.Call;
import org.carerota.io.export.Export.CarerCell;
import org.carerota.io.table.Row;

/** Writes a crew into an export's cells, as the export itself would. */
final class CarerNames {
    private static final List<String> JOINTS = List.of("; ", ";", " & ", "&", " + ", "+", " / ", "/", ", ", ",");

    private final String column;
    /** By id, the cells of a name: one, or a first name and a surname. The empty id stands for nobody. */
    private final Map<String, List<String>> spellings = new HashMap<>();
    /** The columns, such as Carer 2, that a row may fill beside its first. */
    private final Set<Integer> furtherColumns = new TreeSet<>();

    private String joint = JOINTS.get(0);

    CarerNames(Export export) {
        column = export.column();
        for (Call call : export.calls().values()) {
            for (CarerCell cell : call.cells()) {
                Row row = cell.row();
                if (cell.seats().size() > 1) {
                    joint = JOINTS.stream()
                            .filter(row.text(column)::contains)
                            .findFirst()
                            .orElse(joint);
                } else if (row.has(column) && cell.shadows().isEmpty()) {
                    spellings.putIfAbsent(cell.seats().get(0), texts(row));
                }
                if (call.cells().stream()
                                .filter(other -> other.row().number() == row.number())
                                .count()
                        > 1) {
                    furtherColumns.addAll(row.positions(column));
                }
            }
        }
    }

    /** Whether the call has that crew already, or a cell to which it can be written. */
    boolean canWrite(Call call, List<String> crew) {
        return call.has(crew) || call.cells().stream().anyMatch(this::hasPlaceFor);
    }

    /** For each row of a call, the text of its carers' cells by their position. Whoever stays keeps their cell. */
    Map<Row, Map<Integer, String>> of(Call call, List<String> crew) {
        boolean isSame = call.has(crew);
        Deque<String> newcomers = new ArrayDeque<>(isSame ? List.of() : crew);
        call.cells().forEach(cell -> newcomers.removeAll(cell.seats()));
        Map<Row, Map<Integer, String>> texts = new LinkedHashMap<>();
        List<CarerCell> cells = call.cells().stream().filter(this::hasPlaceFor).toList();
        for (CarerCell cell : cells) {
            List<String> seats = new ArrayList<>(cell.seats());
            seats.replaceAll(name -> isSame || crew.contains(name) ? name : newcomers.isEmpty() ? "" : newcomers.pop());
            Map<Integer, String> own = new HashMap<>();
            if (texts.size() == cells.size() - 1) {
                // The file has fewer cells for this call than it has seats.
                furtherColumns.stream()
                        .filter(position -> cell.row().cell(position).isEmpty()
                                && !cell.row().positions(column).contains(position))
                        .limit(newcomers.size())
                        .forEach(position -> own.put(position, inOneCell(newcomers.pop())));
                seats.addAll(newcomers);
            }
            List<Integer> positions = cell.row().positions(column);
            List<String> parts = seats.equals(cell.seats()) ? texts(cell.row()) : spell(cell, seats);
            for (int at = 0; at < positions.size(); at++) {
                own.put(positions.get(at), parts.get(at));
            }
            texts.put(cell.row(), own);
        }
        return texts;
    }

    /** False for a shadow's own row, and for a day of a grid that holds only a tick or a time. */
    private boolean hasPlaceFor(CarerCell cell) {
        Row row = cell.row();
        return !row.positions(column).isEmpty()
                && (row.has(column)
                        || !cell.shadows().isEmpty()
                        || String.join("", texts(row)).isEmpty());
    }

    private List<String> spell(CarerCell cell, List<String> seats) {
        List<Integer> positions = cell.row().positions(column);
        int cells = positions.size();
        Optional<List<String>> known = Optional.ofNullable(spellings.get(seats.get(0)))
                .filter(parts -> seats.size() == 1 && cell.shadows().isEmpty() && parts.size() == cells);
        if (known.isPresent()) {
            return known.get();
        }
        // An empty seat is named where the cell also says how many the call needs, or that it is wanted on that day.
        boolean namesNobody = seats.size() + cell.shadows().size() > 1
                || positions.equals(cell.row().positions("day"));
        String text = Stream.concat(
                        seats.stream().map(name -> name.isEmpty() && namesNobody ? "Unallocated" : inOneCell(name)),
                        cell.shadows().stream().map(name -> name + " (shadow)"))
                .collect(Collectors.joining(joint));
        return Stream.concat(Stream.of(text.split(" ", cells)), Collections.nCopies(cells, "").stream())
                .limit(cells)
                .toList();
    }

    private String inOneCell(String id) {
        return String.join(" ", spellings.getOrDefault(id, List.of(id)));
    }

    private List<String> texts(Row row) {
        return row.positions(column).stream().map(row::cell).toList();
    }
}
