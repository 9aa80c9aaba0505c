package org.carerota.job.board;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Away;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.read.UnderWay;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.EnteredFiles;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;

/**
 * Reads the input as a draft has it: with its leave and absences, and as of its now. It writes the draft out and reads
 * it as {@code check} and {@code solve --from} would, so the board cannot come to differ from them.
 */
final class DraftReader {
    private final Request request;
    private final Path scratch;
    private final Configuration hadoop;
    private final Map<List<Away>, Input> inputs = new HashMap<>();
    private List<Object> pastRead = List.of();
    private Optional<Problem> remaining = Optional.empty();

    /** @param input what the request gave, which has these aways */
    DraftReader(Request request, Input input, List<Away> aways, Path scratch, Configuration hadoop) {
        this.request = request;
        this.scratch = scratch;
        this.hadoop = hadoop;
        inputs.put(aways, input);
    }

    synchronized Input input(RotaDraft draft) {
        return inputs.computeIfAbsent(draft.aways(), this::read);
    }

    /** The problem that is left to a search. Its limits are hard, since no option may break one. */
    synchronized Problem remaining(RotaDraft draft, Rota rota) {
        Input input = input(draft);
        Problem problem = draft.now().isEmpty() ? input.problem() : asOfNow(draft, rota, input);
        return new Problem(
                problem.horizon(),
                problem.visits(),
                problem.caregivers(),
                problem.clients(),
                problem.places(),
                problem.travel(),
                problem.affinity(),
                problem.rules().limitsPriced()
                        ? Rules.from(input.settings().with("rules.limits_priced", false), problem.horizon())
                        : problem.rules(),
                problem.objective(),
                problem.surroundings());
    }

    /** Most edits leave the past as it is, and need no new reading. */
    private Problem asOfNow(RotaDraft draft, Rota rota, Input input) {
        if (remaining.isEmpty() || !pastRead.equals(past(draft, rota, remaining.get()))) {
            Problem whole = input.problem();
            List<List<String>> rows = rota.stops().stream()
                    .map(stop -> List.of(
                            whole.visit(stop.visit()).id(),
                            whole.caregiver(stop.caregiver()).id(),
                            DayNames.at(whole.horizon(), stop.start()),
                            whole.horizon().clock(stop.start())))
                    .toList();
            remaining = Optional.of(UnderWay.problem(input, write(draft.aways(), rows), draft.now(), hadoop));
            pastRead = past(draft, rota, remaining.get());
        }
        return remaining.get();
    }

    private static List<Object> past(RotaDraft draft, Rota rota, Problem problem) {
        int now = problem.surroundings().now();
        return List.of(
                draft.aways(),
                draft.now(),
                rota.stops().stream().filter(stop -> stop.start() < now).toList());
    }

    private Input read(List<Away> aways) {
        return Inputs.read(
                new Request(
                        request.input(),
                        request.profile(),
                        request.overrides(),
                        Optional.empty(),
                        Optional.empty(),
                        request.week(),
                        request.after(),
                        false,
                        Optional.of(write(aways, List.of())),
                        request.template()),
                hadoop);
    }

    /** Gives the folder, which is like that of a result. */
    private String write(List<Away> aways, List<List<String>> rows) {
        try {
            Map<String, byte[]> files = new HashMap<>(EnteredFiles.of(aways));
            files.put("rota.csv", EnteredFiles.csv(List.of("visit", "caregiver", "day", "start"), rows));
            for (Away.Kind kind : Away.Kind.values()) {
                Files.deleteIfExists(scratch.resolve(kind.file()));
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(scratch.resolve(file.getKey()).getParent());
                Files.write(scratch.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return "file:" + scratch.toAbsolutePath();
    }
}
