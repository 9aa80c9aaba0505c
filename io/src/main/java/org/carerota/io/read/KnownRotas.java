package org.carerota.io.read;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.standing.Template;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;

/** The rotas that people already know: the one being replanned, and the standing one. A plan keeps to the first. */
final class KnownRotas {
    private final Optional<Table> old;
    private final Optional<Table> standing;
    private final boolean isPriced;
    private final TableFiles files;

    KnownRotas(Request request, Table ownTemplate, TableFiles files, Configuration hadoop) {
        this.files = files;
        old = request.from().map(path -> Rotas.table(Inputs.locate(path, hadoop), files));
        Optional<Table> named = request.template()
                .map(path -> Inputs.locate(path, hadoop))
                .map(given -> Rotas.table(Rotas.templateIn(given).orElse(given), files));
        Optional<Table> own =
                Optional.of(ownTemplate).filter(table -> !table.rows().isEmpty());
        // A result's rota may hold cover, and the template beside it does not.
        standing = named.or(() -> own)
                .or(() -> request.from()
                        .or(request::plan)
                        .flatMap(path -> Rotas.templateIn(Inputs.locate(path, hadoop)))
                        .map(file -> Rotas.table(file, files)));
        // A rota that is checked has one cost, whatever lies among the tables.
        isPriced = old.isEmpty()
                && (named.isPresent() || (own.isPresent() && request.plan().isEmpty()));
        if (isPriced && named.isEmpty()) {
            files.findings()
                    .note(
                            ownTemplate.name()
                                    + " is the standing rota, so each change to it has a price. For a free plan, set input.use_template=false.");
        }
    }

    /** Whether the plan pays for leaving one of them. */
    boolean bind() {
        return old.isPresent() || isPriced;
    }

    /** The one that the plan pays for leaving, as it was written. */
    Optional<Table> binding() {
        return old.or(() -> standing.filter(table -> isPriced));
    }

    /** The other tables may still name those who were there then. */
    void excuse(Ids visits, Ids caregivers) {
        old.ifPresent(rota -> visits.excuse(rota.texts("visit")));
        Stream.concat(old.stream(), standing.stream()).forEach(rota -> caregivers.excuse(rota.texts("caregiver")));
    }

    /** The one that binds, under this week's ids. */
    Optional<Table> oldRota(UsualWeek week) {
        return old.map(rota -> withOurIds(rota, week))
                .or(() -> standing.filter(table -> isPriced).map(table -> {
                    TemplateTable matched = new TemplateTable(week, table);
                    matched.noteDropped(files.findings());
                    return matched.asOldRota();
                }));
    }

    /** Without a standing rota, the one being replanned is taken for it. */
    Template template(UsualWeek week) {
        Template template = standing.or(() -> old)
                .map(table -> new TemplateTable(week, table).template(isPriced))
                .orElseGet(week::firstTemplate);
        if (isPriced && !template.resting().isEmpty()) {
            files.findings()
                    .note("%s: rows that this week does not need keep their place in it: %d."
                            .formatted(
                                    standing.orElseThrow().name(),
                                    template.resting().size()));
        }
        return template;
    }

    private Table withOurIds(Table rota, UsualWeek week) {
        TemplateTable matched = new TemplateTable(week, rota);
        if (!matched.isOfOtherIds()) {
            return rota;
        }
        files.findings()
                .note(rota.name()
                        + ": its visits have other ids or dates, and are found by client, weekday and nearest start.");
        return matched.isOfThisWeek() ? matched.withIdsOfThisWeek() : matched.asOldRota();
    }
}
