package org.carerota.io.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.export.Export.Call;
import org.carerota.io.export.Export.CarerCell;
import org.carerota.io.table.Original;
import org.carerota.io.table.Original.Cell;
import org.carerota.io.table.Original.Rewrite;
import org.carerota.io.table.Respelling;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** The cells of an export that a plan changes. Rows that the plan does not have, such as cancelled ones, stay. */
public final class ExportEdits {
    private static final String FOLDER = "export/";
    private static final int NO_CELL = Integer.MAX_VALUE;
    private static final List<String> TIMES = List.of("start", "end");

    /** What the visits that share a cell want of it. A row for several days is shared by all of them. */
    private static final class Wishes {
        final Row row;
        final Set<Rewrite> texts = new HashSet<>();
        final Map<Integer, Integer> moves = new HashMap<>();
        boolean disagree;

        Wishes(Row row) {
            this.row = row;
        }
    }

    private final Export export;
    private final Respelling respelling;
    private final Map<Original, Map<Cell, Wishes>> wishes = new LinkedHashMap<>();
    private final Map<Original, Map<Cell, Rewrite>> changes = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private ExportEdits(Export export, Problem problem, Plan plan) {
        this.export = export;
        this.respelling = new Respelling(export.dates(), timeCells());
        CarerNames names = new CarerNames(export);
        UntrueColumns untrue = new UntrueColumns(export);
        for (int index = 0; index < problem.visits().size(); index++) {
            Visit visit = problem.visit(index);
            Call call = export.calls().get(visit.id());
            if (call == null || (visit.choice() != null && !plan.serves(index))) {
                continue;
            }
            List<String> crew = Arrays.stream(plan.crew(index))
                    .mapToObj(caregiver -> problem.caregiver(caregiver).id())
                    .toList();
            int laterBy = plan.serves(index) ? plan.starts()[index] - call.start() : 0;
            names.of(call, crew)
                    .forEach((row, texts) -> texts.forEach(
                            (position, text) -> at(row, position).texts.add(new Rewrite(text, 0))));
            call.cells().forEach(cell -> move(cell.row(), call.start(), laterBy));
            if (!names.canWrite(call, crew)) {
                at(call.cells().get(0).row(), NO_CELL).disagree = true;
            }
            untrue.note(call, crew, laterBy);
        }
        wishes.forEach(this::settle);
        warnings.sort(null);
        untrue.warning().ifPresent(warnings::add);
    }

    /** Empty unless the input's visits name their carers. */
    public static Optional<ExportEdits> of(Outcome outcome) {
        Input input = outcome.input();
        return input.export().map(export -> new ExportEdits(export, input.problem(), outcome.plan()));
    }

    /** What the files do not say, or no longer say truly. */
    public static List<String> warningsOf(Outcome outcome) {
        return of(outcome).map(edits -> List.copyOf(edits.warnings)).orElse(List.of());
    }

    /** Where the files go in a result. */
    public static List<String> paths(Export export) {
        return export.calls().values().stream()
                .flatMap(call -> call.cells().get(0).row().original().stream())
                .map(Original::fileName)
                .distinct()
                .map(name -> FOLDER + name)
                .toList();
    }

    /** By their path in the result. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        for (Map.Entry<Original, Map<Cell, Rewrite>> file : changes.entrySet()) {
            try {
                files.put(FOLDER + file.getKey().fileName(), file.getKey().with(file.getValue()));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return files;
    }

    private List<String> timeCells() {
        return export.calls().values().stream()
                .flatMap(call -> call.cells().stream().map(CarerCell::row))
                .flatMap(row -> TIMES.stream()
                        .flatMap(column -> row.positions(column).stream())
                        .map(row::cell))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** A row with a window and no start has no cell for the plan's time. */
    private void move(Row row, int start, int laterBy) {
        if (!row.has("start")) {
            return;
        }
        for (String column : TIMES) {
            for (int position : row.has(column) ? row.positions(column) : List.<Integer>of()) {
                Wishes cell = at(row, position);
                Integer other = cell.moves.put(Times.clock(row.text(column)) % Times.DAY, laterBy);
                cell.disagree |= other != null && other != laterBy;
            }
        }
        int days = Math.floorDiv(start + laterBy, Times.DAY) - Math.floorDiv(start, Times.DAY);
        for (int position : row.positions("day")) {
            if (!row.positions("start").contains(position)
                    && !row.positions(export.column()).contains(position)) {
                at(row, position).texts.add(new Rewrite(respelling.day(row.cell(position), days), days * Times.DAY));
            }
        }
    }

    private Wishes at(Row row, int position) {
        return wishes.computeIfAbsent(row.original().orElseThrow(), file -> new HashMap<>())
                .computeIfAbsent(new Cell(row.number(), position), cell -> new Wishes(row));
    }

    private void settle(Original file, Map<Cell, Wishes> cells) {
        Map<Cell, Rewrite> changed = new HashMap<>();
        Set<Integer> shared = new TreeSet<>();
        Set<String> unwritable = new TreeSet<>();
        cells.forEach((cell, wanted) -> {
            String old = wanted.row.cell(cell.column());
            if (wanted.disagree || wanted.texts.size() > 1) {
                shared.add(cell.row());
                return;
            }
            Rewrite change = wanted.moves.isEmpty() ? wanted.texts.iterator().next() : moved(old, wanted.moves);
            if (!file.canHold(change.text())) {
                unwritable.add(Text.quote(change.text()));
                changed.put(cell, new Rewrite("", 0));
            } else if (!change.text().equals(old)) {
                changed.put(cell, change);
            }
        });
        changes.put(file, changed);
        String name = FOLDER + file.fileName();
        if (!shared.isEmpty()) {
            warnings.add(
                    ("%s: some rows keep their old carer or time, having no cell for the new, as when one stands for"
                                    + " several days that now differ. Take those from rota.csv. Such rows: %d, the first is row %d.")
                            .formatted(name, shared.size(), shared.iterator().next()));
        }
        if (!unwritable.isEmpty()) {
            warnings.add("%s: its encoding lacks a letter of %s, so those cells are empty. Export it as UTF-8."
                    .formatted(name, String.join(", ", unwritable)));
        }
    }

    private Rewrite moved(String old, Map<Integer, Integer> moves) {
        int laterBy = moves.values().stream().filter(by -> by != 0).findFirst().orElse(0);
        return new Rewrite(laterBy == 0 ? old : respelling.times(old, moves), laterBy);
    }
}
