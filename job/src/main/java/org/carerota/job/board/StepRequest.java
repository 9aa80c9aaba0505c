package org.carerota.job.board;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.read.Away;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.operators.cover.Edit;

/** Reads the JSON of an edit, and refuses what the draft could not hold. */
final class StepRequest {
    private final JsonNode body;
    private final DraftView view;

    StepRequest(JsonNode body, DraftView view) {
        this.body = body;
        this.view = view;
    }

    BoardStep step() {
        if (Stream.of("rows", "lock", "unlock", "away", "back", "now").noneMatch(body::hasNonNull)) {
            throw new Refusal("The edit has no rows. Give all rows of the visits that change.");
        }
        List<RotaRow> rows = view.names()
                .rows(edit(list("rows")
                        .map(row -> new RotaRow(text(row, "visit"), text(row, "caregiver"), text(row, "start")))
                        .toList()));
        String label = text(body, "label");
        return new BoardStep(
                label.isEmpty() ? "an edit" : label,
                rows,
                visits("lock"),
                visits("unlock"),
                body.hasNonNull("away") ? away() : null,
                body.hasNonNull("back") ? back() : null,
                body.hasNonNull("now") ? text(body, "now") : null);
    }

    /** As the browser gets it, and gives it back. */
    static Map<String, String> json(Away away) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (String column : away.kind().columns()) {
            cells.put(column, away.cells().get(cells.size()));
        }
        return cells;
    }

    private Edit edit(List<RotaRow> rows) {
        Edit edit = view.names().edit(rows);
        for (List<Stop> crew : edit.crews().values()) {
            if (crew.stream().map(Stop::caregiver).distinct().count() < crew.size()) {
                String id = view.input().problem().visit(crew.get(0).visit()).id();
                throw new Refusal("The visit " + Text.quote(id) + " has one caregiver in two rows.");
            }
        }
        return edit;
    }

    private List<String> visits(String key) {
        List<String> ids = list(key).map(JsonNode::asText).toList();
        ids.forEach(view.names()::visit);
        return ids;
    }

    private Away away() {
        Away away = awayIn(body.path("away"));
        if (away.kind() == Away.Kind.LEAVE) {
            view.names().caregiver(away.who());
        } else {
            view.names().client(away.who());
        }
        return away;
    }

    private Away back() {
        Away away = awayIn(body.path("back"));
        if (!view.draft().aways().contains(away)) {
            throw new Refusal("No such leave or absence has been entered.");
        }
        return away;
    }

    private static Away awayIn(JsonNode cells) {
        Away.Kind kind = cells.has("client") ? Away.Kind.ABSENCE : Away.Kind.LEAVE;
        String first = text(cells, "first_day");
        String last = text(cells, "last_day");
        return new Away(
                kind,
                text(cells, kind.columns().get(0)),
                first,
                last.isEmpty() ? first : last,
                text(cells, "from"),
                text(cells, "to"));
    }

    private Stream<JsonNode> list(String key) {
        JsonNode list = body.path(key);
        if (body.hasNonNull(key) && !list.isArray()) {
            throw new Refusal(key + " must be a list.");
        }
        return IntStream.range(0, list.size()).mapToObj(list::get);
    }

    private static String text(JsonNode object, String key) {
        if (object.path(key).isContainerNode()) {
            throw new Refusal(key + " must be text.");
        }
        return object.path(key).asText("");
    }
}
