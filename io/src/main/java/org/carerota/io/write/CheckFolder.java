package org.carerota.io.write;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.replan.OwnColumns;
import org.carerota.io.store.Location;
import org.carerota.io.store.Publication;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.settings.BadInput;

/** Where {@code check --out} puts the report and the workbook of a plan that anyone made. It is no result of a run. */
public record CheckFolder(Location out, boolean overwrite) {
    private static final Outcome.Run NO_SEARCH = new Outcome.Run(0, 0, 0, 0, 0, 0, 0, false, List.of(), List.of());

    /**
     * Writes {@code report.html} and {@code rota.xlsx}.
     *
     * @param current the verdict on the plan in use, to compare with
     * @param rows the plan's, for the columns that its maker has added
     * @throws BadInput if the folder holds a run's result, or either file while {@code overwrite} is off
     */
    public void write(Input input, Plan plan, Verdict verdict, Optional<Verdict> current, List<Input.OldRow> rows)
            throws IOException {
        if (out.exists() && !out.isFolder()) {
            throw new BadInput(out + " is a file, but --out names a folder.");
        }
        if (new Publication(out).isFinished()) {
            throw new BadInput(
                    out + " holds a finished result, whose other files would not match. Give another --out.");
        }
        Map<Integer, String> reasons = verdict.unassigned().stream()
                .collect(Collectors.toMap(visit -> visit, visit -> "the plan gives it to nobody"));
        Map<String, byte[]> files = new ResultFiles(input, OwnColumns.of(rows))
                .forPeople(new Outcome(input, plan, verdict, current, reasons, OptionalDouble.empty(), NO_SEARCH));
        for (String name : files.keySet()) {
            if (!overwrite && out.resolve(name).exists()) {
                throw new BadInput(
                        "%s holds %s. Add --overwrite to replace it, or give another --out.".formatted(out, name));
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.resolve(file.getKey()).write(file.getValue());
        }
    }
}
