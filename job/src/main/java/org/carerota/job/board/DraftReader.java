package org.carerota.job.board;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Away;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.EnteredFiles;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Visit;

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
        return inputs.computeIfAbsent(draft.aways(), aways -> read(aways, List.of(), Optional.empty()));
    }

    /** The problem that is left to a search. Its limits are hard, since no option may break one. */
    synchronized Problem remaining(RotaDraft draft, Rota rota) {
        Input input = input(draft);
        Problem whole = input.problem();
        Problem problem = draft.now().isEmpty() ? whole : asOfNow(draft, rota, whole);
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
    private Problem asOfNow(RotaDraft draft, Rota rota, Problem whole) {
        if (remaining.isEmpty() || !pastRead.equals(past(draft, rota, remaining.get()))) {
            List<List<String>> rows = rota.stops().stream()
                    .map(stop -> List.of(
                            whole.visit(stop.visit()).id(),
                            whole.caregiver(stop.caregiver()).id(),
                            DayNames.at(whole.horizon(), stop.start()),
                            whole.horizon().clock(stop.start())))
                    .toList();
            Problem read = read(draft.aways(), rows, Optional.of(draft.now())).problem();
            if (!ids(read).equals(ids(whole))) {
                throw new Refusal(409, "The input's files have changed. Start the board again: it keeps your edits.");
            }
            remaining = Optional.of(read);
            pastRead = past(draft, rota, read);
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

    private static List<String> ids(Problem problem) {
        return Stream.concat(
                        problem.visits().stream().map(Visit::id),
                        problem.caregivers().stream().map(Caregiver::id))
                .toList();
    }

    private Input read(List<Away> aways, List<List<String>> rows, Optional<String> now) {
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
        Optional<String> draft = Optional.of("file:" + scratch.toAbsolutePath());
        return Inputs.read(
                new Request(
                        request.input(),
                        request.profile(),
                        request.overrides(),
                        now.flatMap(time -> draft),
                        now,
                        request.week(),
                        request.after(),
                        false,
                        draft),
                hadoop);
    }
}
