package org.carerota.job.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.carerota.job.board.EditJournal.Action;
import org.carerota.job.board.EditJournal.Entry;

/** The drafts that Undo and Redo go through. Its version counts everything that has changed the draft. */
final class EditHistory {
    private record Done(String label, RotaDraft draft) {}

    private final List<Done> steps = new ArrayList<>();
    private int position;
    private int version = 1;
    private Optional<RotaDraft> saved = Optional.empty();

    EditHistory(RotaDraft first) {
        steps.add(new Done("", first));
    }

    RotaDraft draft() {
        return steps.get(position).draft();
    }

    int version() {
        return version;
    }

    boolean isSaved() {
        return saved.equals(Optional.of(draft()));
    }

    /** The label of the step that Undo would take back; empty if there is none. */
    String toUndo() {
        return steps.get(position).label();
    }

    String toRedo() {
        return position + 1 < steps.size() ? steps.get(position + 1).label() : "";
    }

    RotaDraft draftAfter(Entry entry) {
        return switch (entry.action()) {
            case STEP -> draft().after(Objects.requireNonNull(entry.step()));
            case UNDO -> draftAt(position - 1, "undo");
            case REDO -> draftAt(position + 1, "redo");
            case SAVE -> draft();
        };
    }

    void add(Entry entry) {
        RotaDraft next = draftAfter(entry);
        switch (entry.action()) {
            case STEP -> {
                steps.subList(++position, steps.size()).clear();
                steps.add(new Done(Objects.requireNonNull(entry.step()).label(), next));
            }
            case UNDO -> position--;
            case REDO -> position++;
            case SAVE -> saved = Optional.of(next);
        }
        version += entry.action() == Action.SAVE ? 0 : 1;
    }

    private RotaDraft draftAt(int other, String verb) {
        if (other < 0 || other >= steps.size()) {
            throw new Refusal("There is nothing to " + verb + ".");
        }
        return steps.get(other).draft();
    }
}
