package org.carerota.io.write;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.replan.OwnColumns;
import org.carerota.io.store.Checkpoints;
import org.carerota.io.store.FolderLock;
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
     * @throws BadInput if the folder is a run's, finished or not, or holds either file while {@code overwrite} is off
     */
    public void write(Input input, Plan plan, Verdict verdict, Optional<Verdict> current, List<Input.OldRow> rows)
            throws IOException {
        Map<Integer, String> reasons = verdict.unassigned().stream()
                .collect(Collectors.toMap(visit -> visit, visit -> "the plan gives it to nobody"));
        Map<String, byte[]> files = new ResultFiles(input, OwnColumns.of(rows))
                .forPeople(new Outcome(input, plan, verdict, current, reasons, OptionalDouble.empty(), NO_SEARCH));
        FolderLock lock = ResultFolder.lock(out, ResultFolder.lockExpiry(input.settings()));
        try (lock) {
            refuseToReplace(input, files.keySet());
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.resolve(file.getKey()).write(file.getValue());
            }
        }
    }

    private void refuseToReplace(Input input, Set<String> names) throws IOException {
        if (new Publication(out).isFinished()) {
            throw new BadInput(
                    out + " holds a finished result, whose other files would not match. Give another --out.");
        }
        Checkpoints checkpoints = new Checkpoints(out, input.problem(), input.fingerprint());
        if (checkpoints.load().isPresent() || checkpoints.objection().isPresent()) {
            throw new BadInput(
                    out + " holds an unfinished run, which will want these files' names. Give another --out.");
        }
        for (String name : names) {
            if (!overwrite && out.resolve(name).exists()) {
                throw new BadInput(
                        "%s holds %s. Add --overwrite to replace it, or give another --out.".formatted(out, name));
            }
        }
    }
}
