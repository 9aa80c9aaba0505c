package org.carerota.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.store.Location;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Source;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;
import org.carerota.io.table.Text;
import org.carerota.model.settings.Settings;

/** The tables of one input. An optional one that is absent has no rows. */
record Tables(
        Table visits,
        Table clients,
        Table caregivers,
        Table hires,
        Table shifts,
        Table leave,
        Table absences,
        Table history,
        Table affinity,
        Table exclusions,
        Table travel,
        Table traffic,
        Table current,
        Table template,
        List<Postcodes.Listing> postcodes,
        boolean isExport) {
    /** @param directory the file that input.postcodes names */
    static Tables read(Location input, Source source, TableFiles files, Request request, Optional<Location> directory) {
        Finder finder = new Finder(input, source, files.settings(), files.findings());
        Table clients = finder.optional(Layouts.CLIENTS);
        Table travel = finder.optional(Layouts.TRAVEL, files.settings().flag("input.use_travel"));
        Set<String> elsewhere = new HashSet<>(clients.columns());
        if (!travel.rows().isEmpty()) {
            elsewhere.add("place");
        }
        Configuration hadoop = input.store().getConf();
        return new Tables(
                finder.required(Layouts.visits(elsewhere)),
                clients,
                request.hire()
                        ? finder.optional(Layouts.CAREGIVERS)
                        : finder.required(
                                Layouts.CAREGIVERS,
                                request.from().isPresent() ? "" : " Or let solve --hire say whom to hire."),
                HiresTable.withNames(finder.optional(Layouts.HIRES, request.hire())),
                finder.optional(Layouts.SHIFTS),
                Entered.addedTo(finder.optional(Layouts.LEAVE), Away.Kind.LEAVE, request, files, hadoop),
                Entered.addedTo(finder.optional(Layouts.ABSENCES), Away.Kind.ABSENCE, request, files, hadoop),
                finder.optional(Layouts.HISTORY, request.after().isEmpty()),
                finder.optional(Layouts.AFFINITY),
                finder.optional(Layouts.EXCLUSIONS),
                travel,
                finder.optional(Layouts.TRAFFIC),
                finder.optional(Layouts.CURRENT, usesCurrent(request, files.settings())),
                finder.optional(
                        Layouts.TEMPLATE,
                        request.template().isEmpty() && files.settings().flag("input.use_template")),
                postcodes(finder, files, directory),
                source.isExport());
    }

    private static List<Postcodes.Listing> postcodes(Finder finder, TableFiles files, Optional<Location> directory) {
        Layout layout = Layouts.mapped(Layouts.POSTCODES, files.settings());
        Function<Location, Postcodes.Listing> unopened =
                file -> new Postcodes.Listing(Optional.of(file), () -> files.read(file, layout));
        Postcodes.Listing own = finder.source().file(layout).map(unopened).orElseGet(() -> {
            Table table = finder.optional(Layouts.POSTCODES);
            return new Postcodes.Listing(Optional.empty(), () -> table);
        });
        return Stream.concat(Stream.of(own), directory.map(unopened).stream()).toList();
    }

    static Table settings(Location input, Source source, TableFiles files) {
        return new Finder(input, source, files.settings(), files.findings()).optional(Layouts.SETTINGS);
    }

    static boolean usesCurrent(Request request, Settings settings) {
        return request.from().isEmpty() && settings.flag("input.use_current");
    }

    private record Finder(Location input, Source source, Settings settings, Findings findings) {
        Table required(Layout layout) {
            return required(layout, "");
        }

        Table required(Layout layout, String otherWay) {
            Optional<Table> found = source.find(Layouts.mapped(layout, settings));
            if (found.isEmpty()) {
                findings.mistake(input + " has no table " + layout.table() + ". "
                        + nearMiss(layout)
                                .orElse("Add %1$s.csv, .tsv, .xlsx or .parquet, or in a workbook a sheet %1$s."
                                        .formatted(layout.table()))
                        + otherWay + " " + source.contents());
            } else if (found.get().isSound() && found.get().rows().isEmpty()) {
                findings.mistake(
                        found.get().name() + ": it has no rows. List the " + layout.table() + " under a header.");
            }
            return found.filter(table -> !table.rows().isEmpty()).orElse(Table.empty(layout.table(), false));
        }

        Table optional(Layout layout) {
            Optional<Table> found = source.find(Layouts.mapped(layout, settings));
            if (found.isEmpty()) {
                nearMiss(layout).ifPresent(fix -> findings.warn("There is no table " + layout.table() + ". " + fix));
            } else if (found.get().isSound() && found.get().columns().isEmpty()) {
                findings.warn(found.get().name()
                        + " is empty, so the plan is made without it. If its export failed, export it again.");
            }
            return found.orElse(Table.empty(layout.table(), true));
        }

        /** A table that is not wanted is neither opened nor reported as unread. */
        Table optional(Layout layout, boolean isWanted) {
            if (isWanted) {
                return optional(layout);
            }
            source.file(layout);
            return Table.empty(layout.table(), true);
        }

        private Optional<String> nearMiss(Layout layout) {
            return source.mistyped(layout)
                    .map(name -> "If " + Text.quote(name) + " is that table, name it " + layout.table()
                            + " and save it as CSV, TSV, XLSX or Parquet.");
        }
    }
}
