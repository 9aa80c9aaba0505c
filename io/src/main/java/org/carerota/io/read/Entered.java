package org.carerota.io.read;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apiguardian.api.API;
import org.carerota.io.Input;
import org.carerota.io.store.Location;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;

/**
 * What a rota holds beside who comes and when: its locks, and the leave and absences that the board has saved with it.
 * Whoever reads that rota reads those too, on top of the input's own.
 */
@API(status = INTERNAL)
public record Entered(List<Away> aways, Set<String> lockedVisits) {
    public static Entered with(String rota, Input input, Configuration hadoop) {
        TableFiles files = new TableFiles(input.settings(), new Findings());
        List<Away> aways = Stream.of(Away.Kind.values())
                .flatMap(kind -> beside(rota, kind, files, hadoop).stream()
                        .flatMap(table -> table.rows().stream())
                        .map(row -> new Away(
                                kind,
                                row.text(kind.columns().get(0)),
                                row.text("first_day"),
                                row.text("last_day"),
                                row.text("from"),
                                row.text("to"))))
                .toList();
        Table table = Rotas.table(Inputs.locate(rota, hadoop), files);
        RotaTable rows = new RotaTable(input.problem(), table, input.settings());
        return new Entered(
                aways,
                table.rows().stream()
                        .filter(RotaMarks::isLocked)
                        .flatMap(row -> rows.visit(row).stream())
                        .map(visit -> input.problem().visit(visit).id())
                        .collect(Collectors.toSet()));
    }

    /** The input's own table, and the rows that came with the rota which is checked, or else replanned. */
    static Table addedTo(Table own, Away.Kind kind, Request request, TableFiles files, Configuration hadoop) {
        Optional<String> rota = request.plan().or(request::from);
        Optional<Table> entered = rota.flatMap(path -> beside(path, kind, files, hadoop));
        if (entered.isEmpty()) {
            return own;
        }
        files.findings()
                .note(
                        "%s of %s, from the board, counts too. Copy its rows into the table %s to keep them for later runs."
                                .formatted(
                                        kind.file(),
                                        rota.orElseThrow(),
                                        kind.layout().table()));
        return new Table(
                own.name(),
                Stream.concat(own.columns().stream(), entered.get().columns().stream())
                        .collect(Collectors.toSet()),
                own.others(),
                Stream.concat(own.rows().stream(), entered.get().rows().stream())
                        .toList(),
                own.isSound() && entered.get().isSound());
    }

    private static Optional<Table> beside(String rota, Away.Kind kind, TableFiles files, Configuration hadoop) {
        Location given = Inputs.locate(rota, hadoop);
        return TableFiles.guarded(rota, () -> {
            Location folder = given.isFolder() || !given.name().startsWith("rota.")
                    ? given
                    : new Location(
                            given.store(),
                            given.store().makeQualified(given.path()).getParent());
            Location file = folder.resolve(kind.file());
            return folder.isFolder() && file.exists() ? Optional.of(files.read(file, kind.layout())) : Optional.empty();
        });
    }
}
