package org.carerota.job.board;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.Input.OldRow;
import org.carerota.io.Outcome;
import org.carerota.io.read.Entered;
import org.carerota.io.read.Request;
import org.carerota.io.read.Rotas;
import org.carerota.io.store.Location;
import org.carerota.io.store.Publication;
import org.carerota.io.write.EnteredFiles;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.board.EditJournal.Action;
import org.carerota.job.board.EditJournal.Entry;
import org.carerota.job.board.EditJournal.Opening;
import org.carerota.job.solve.Given;
import org.carerota.job.solve.Session;
import org.carerota.job.solve.Stores;
import org.carerota.model.plan.Rota;
import org.carerota.model.settings.BadInput;

/** One rota under the planner's hands, and the folder that keeps their edits. For one thread at a time. */
public final class Board implements AutoCloseable {
    private final Location out;
    private final EditJournal journal;
    private final DraftReader reader;
    private final RotaDraft first;
    private final List<OldRow> firstRows;
    private final EditHistory history;
    private DraftView view;

    private Board(Request request, Input input, Location out, EditJournal journal, boolean overwrite)
            throws IOException {
        this.out = out;
        this.journal = journal;
        String path = request.plan().orElseThrow();
        Configuration hadoop = Stores.hadoop();
        Rota given = Rotas.read(input, path, hadoop);
        Rota timed = Given.timed(input.problem(), given);
        Entered entered = Entered.with(path, input, hadoop);
        first = new RotaDraft(
                new RotaNames(input.problem()).rows(timed),
                entered.lockedVisits(),
                entered.aways(),
                request.now().orElse(""));
        firstRows = Rotas.rows(input, path, hadoop).stream()
                .filter(row -> !row.cancelled())
                .toList();
        reader = new DraftReader(request, input, entered.aways(), workspace(out).resolve("draft"), hadoop);
        history = new EditHistory(first);
        resume(input, fingerprint(firstRows), overwrite);
        view = viewOf(history.draft());
    }

    /**
     * Takes up the edits that the folder has to the same rota.
     *
     * @param request its plan is the rota, and its now the board's first
     * @param input what the request reads without that now
     * @param overwrite whether a result in the folder, or its edits to something else, may be replaced
     */
    public static Board open(Request request, Input input, Location out, boolean overwrite) throws IOException {
        if (out.exists() && !out.isFolder()) {
            throw new BadInput(out + " is a file, but --out names a folder.");
        }
        EditJournal journal = EditJournal.open(workspace(out).resolve("edits.jsonl"))
                .orElseThrow(() -> new BadInput(
                        "Another board is using " + out + ". Use that one, stop it, or give another --out."));
        try {
            return new Board(request, input, out, journal, overwrite);
        } catch (IOException | RuntimeException refused) {
            journal.close();
            throw refused;
        }
    }

    /** Whether it has taken up earlier edits, or made some since. */
    public boolean isEdited() {
        return history.version() > 1;
    }

    DraftView view() {
        return view;
    }

    EditHistory history() {
        return history;
    }

    Location out() {
        return out;
    }

    DraftView viewOf(RotaDraft draft) {
        return new DraftView(reader, draft, first, firstRows);
    }

    /** Nothing is written down that cannot be read and priced, and nothing counts that is not written down. */
    void carryOut(Entry entry) throws IOException {
        DraftView next = viewOf(history.draftAfter(entry));
        journal.add(entry);
        history.add(entry);
        view = next;
    }

    void save() throws IOException {
        Outcome outcome = view.outcome();
        ResultFolder folder = Session.claim(out, outcome.input(), true);
        try {
            folder.publish(outcome, EnteredFiles.of(view.draft().aways()));
        } finally {
            folder.release();
        }
        Entry saved = new Entry(Action.SAVE, null);
        journal.add(saved);
        history.add(saved);
    }

    @Override
    public void close() throws IOException {
        journal.close();
    }

    private void resume(Input input, String rota, boolean overwrite) throws IOException {
        Optional<Opening> opening = journal.opening();
        List<Entry> entries = journal.entries();
        boolean isOurs = opening.filter(known -> known.rota().equals(rota)
                        && (!overwrite || known.input().equals(input.fingerprint())))
                .isPresent();
        if (!isOurs && !overwrite && !entries.isEmpty()) {
            throw new BadInput(
                    out
                            + " holds a board's edits to another rota. Serve that rota to get them back, add --overwrite to drop them, or give another --out.");
        }
        ResultFolder.open(out, input, overwrite || (isOurs && !entries.isEmpty()));
        if (isOurs) {
            entries.forEach(history::add);
        } else {
            journal.startAfresh(input.fingerprint(), rota);
        }
    }

    private static String fingerprint(List<OldRow> rows) {
        return DigestUtils.sha256Hex(rows.stream()
                .map(row -> String.join("\t", row.visit(), row.caregiver(), row.start()))
                .collect(Collectors.joining("\n")));
    }

    private static Path workspace(Location out) {
        return Path.of(new Publication(out).workspace().path().toUri().getPath(), "board");
    }
}
