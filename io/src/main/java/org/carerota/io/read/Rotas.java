package org.carerota.io.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.benchmark.Solutions;
import org.carerota.io.store.Location;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;

/** Reads a rota that anyone made. */
public final class Rotas {
    /** In a result folder, the first of these that is there. */
    private static final List<String> RESULTS = List.of("rota.csv", "rota.parquet", "rota.xlsx");

    private Rotas() {}

    /**
     * Reads a table, a result folder or a benchmark's solution. Its stops may be {@link Rota#UNTIMED}.
     *
     * @throws BadInput with all mistakes, among them visits and caregivers that the input does not have
     */
    public static Rota read(Input input, String path, Configuration hadoop) {
        Location location = Inputs.locate(path, hadoop);
        if (input.isBenchmark()) {
            return TableFiles.guarded(
                    path,
                    () -> Solutions.read(input, location.isFolder() ? location.resolve("solution.json") : location));
        }
        Findings findings = new Findings();
        Table table = table(location, new TableFiles(input.settings(), findings));
        RotaTable rows = new RotaTable(input.problem(), table, input.settings());
        Rota rota = rows.read(rows.without(input.omissions().calls()));
        findings.throwIfMistaken();
        return withoutShadows(rota, input);
    }

    /** An export's row need not say that its carer is a shadow, if the table of caregivers does. */
    private static Rota withoutShadows(Rota rota, Input input) {
        List<String> shadows = input.carried().get(CarriedColumns.SHADOW);
        if (shadows == null) {
            return rota;
        }
        Problem problem = input.problem();
        Predicate<Rota.Stop> isExtra = stop -> {
            Caregiver caregiver = problem.caregiver(stop.caregiver());
            return caregiver.contract().isOnLeave(stop.start(), stop.end())
                    && Text.items(shadows.get(stop.visit()), ";").contains(caregiver.id());
        };
        return new Rota(rota.stops().stream().filter(isExtra.negate()).toList()).withLunches(problem);
    }

    /** A table's rows as text, with the planner's own columns. None for a benchmark's solution. */
    public static List<Input.OldRow> rows(Input input, String path, Configuration hadoop) {
        if (input.isBenchmark()) {
            return List.of();
        }
        Table table = table(Inputs.locate(path, hadoop), new TableFiles(input.settings(), new Findings()));
        return new OldRota(
                        input.problem(), input.problem(), table, input.carried().keySet(), input.settings())
                .rows(Set.of());
    }

    /** The standing rota that a result hands on. */
    static Optional<Location> templateIn(Location result) {
        return TableFiles.guarded(result.toString(), () -> {
            Location file = result.resolve("template.csv");
            return result.isFolder() && file.exists() ? Optional.of(file) : Optional.empty();
        });
    }

    static Table table(Location location, TableFiles files) {
        Location file = TableFiles.guarded(location.toString(), () -> {
            if (!location.exists()) {
                throw new BadInput(location + " does not exist. Give a rota, or the folder of a result.");
            }
            for (String name : location.isFolder() ? RESULTS : List.<String>of()) {
                if (location.resolve(name).exists()) {
                    return location.resolve(name);
                }
            }
            return location;
        });
        Table table = files.read(file, Layouts.mapped(Layouts.ROTA, files.settings()));
        if (table.isSound() && table.columns().isEmpty()) {
            files.findings().mistake(file + " is empty. A rota has a header, with at least visit and caregiver.");
        }
        return table;
    }
}
