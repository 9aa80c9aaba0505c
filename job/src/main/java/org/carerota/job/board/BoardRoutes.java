package org.carerota.job.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.io.report.Page;
import org.carerota.io.table.Text;
import org.carerota.job.board.EditJournal.Action;
import org.carerota.job.board.EditJournal.Entry;
import org.carerota.job.spark.Threads;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.cover.Cover;
import org.carerota.operators.cover.Edit;
import org.carerota.operators.cover.Situation;
import org.carerota.operators.cover.SoundPart;
import org.carerota.operators.cover.Way;
import org.carerota.operators.improve.Steps;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** What each route does. Requests take turns, so each sees one version. */
final class BoardRoutes {
    /** Takes a request's JSON, or for GET its parameters, and gives what becomes the answer's JSON. */
    interface Handler {
        Object answer(JsonNode request) throws IOException;
    }

    private static final List<String> SCRIPTS =
            List.of("link", "proposals", "improve", "hands", "drag", "absence", "side", "board");

    private static final int ROWS_TO_IMPROVE = 20;
    private static final int WORK_TO_IMPROVE = 1_000_000;

    private final Board board;

    BoardRoutes(Board board) {
        this.board = board;
    }

    /** By method and path. */
    Map<String, Handler> all() {
        return Map.ofEntries(
                route("GET /api/plan", request -> plan()),
                route("GET /api/report", request -> report()),
                route("GET /api/options", this::options),
                route("GET /api/suggest", this::suggest),
                route("GET /api/improve", request -> improve()),
                route("POST /api/preview", this::preview),
                route("POST /api/cover", this::cover),
                route("POST /api/edit", request -> change(request, Action.STEP)),
                route("POST /api/undo", request -> change(request, Action.UNDO)),
                route("POST /api/redo", request -> change(request, Action.REDO)),
                route("POST /api/save", request -> save()));
    }

    /** The scripts stand in a block, so that no name of theirs clashes with the report's. */
    synchronized String page() {
        return Page.live(
                board.view().outcome(),
                resource("board.css"),
                SCRIPTS.stream().map(name -> resource(name + ".js")).collect(Collectors.joining("", "{\n", "}\n")));
    }

    /** Asks about a few visits, so that the planner's first question finds all made ready and compiled. */
    void warmUp(int visits) {
        DraftView view = viewNow();
        List<Stop> stops = view.situation().rota().stops();
        for (int i = 0; i < Math.min(visits, stops.size()); i++) {
            Stop stop = stops.get(i * stops.size() / Math.min(visits, stops.size()));
            view.takersOf(stop.visit(), stop.caregiver());
        }
    }

    private synchronized DraftView viewNow() {
        return board.view();
    }

    private Map.Entry<String, Handler> route(String name, Handler handler) {
        return Map.entry(name, request -> {
            synchronized (this) {
                return handler.answer(request);
            }
        });
    }

    private Map<String, Object> standing() {
        Verdict verdict = board.view().situation().verdict();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", board.history().version());
        json.put("valid", verdict.valid());
        json.put("cost", verdict.cost());
        return json;
    }

    private Object plan() {
        DraftView view = board.view();
        Problem problem = view.input().problem();
        Verdict verdict = view.situation().verdict();
        Map<String, Object> json = standing();
        json.put("rows", view.names().rows(view.situation().rota()));
        json.put(
                "unassigned",
                verdict.unassigned().stream()
                        .map(visit -> problem.visit(visit).id())
                        .toList());
        json.put(
                "faults",
                verdict.faults().stream().map(fault -> fault.describe(problem)).toList());
        return json;
    }

    /** All that the page shows. */
    private Object report() {
        DraftView view = board.view();
        Map<String, Object> json = standing();
        json.put("undo", board.history().toUndo());
        json.put("redo", board.history().toRedo());
        json.put("saved", board.history().isSaved());
        json.put("out", board.out().toString());
        json.put("locked", view.draft().locked());
        json.put("aways", view.draft().aways().stream().map(StepRequest::json).toList());
        json.put("now", view.draft().now());
        json.put("now_minute", view.situation().replan().surroundings().now());
        json.put(
                "staff",
                view.input().problem().visits().stream().map(Visit::staff).toList());
        json.put("report", new RawValue(Page.data(view.outcome())));
        return json;
    }

    private Object options(JsonNode request) {
        DraftView view = board.view();
        int visit = view.names().visit(request.path("visit").asText());
        List<Integer> crew =
                view.situation().stopsOf(visit).stream().map(Stop::caregiver).toList();
        String name = request.path("caregiver").asText();
        boolean isWhole = crew.size() >= view.input().problem().visit(visit).staff();
        int relieved = !name.isEmpty() ? view.names().caregiver(name) : isWhole ? crew.get(0) : Plan.NOBODY;
        if (relieved != Plan.NOBODY && !crew.contains(relieved)) {
            throw new Refusal(Text.quote(name) + " is not on that visit. Leave caregiver out if nobody is.");
        }
        Proposals proposals = new Proposals(view);
        return versioned(
                "options",
                view.takersOf(visit, relieved).stream().map(proposals::option).toList());
    }

    private Object suggest(JsonNode request) {
        DraftView view = board.view();
        List<Way> ways = Cover.ofClient(
                view.situation(),
                view.names().client(request.path("client").asText()),
                view.input().settings().whole("suggest.effort"));
        return versioned("ways", new Proposals(view).ways(ways));
    }

    private Object improve() {
        DraftView view = board.view();
        SoundPart sound = SoundPart.of(view.situation(), List.of(), visit -> true);
        List<Step> steps = Steps.find(
                sound.problem(),
                sound.plan(),
                visit -> false,
                ROWS_TO_IMPROVE,
                Budget.ofWork(WORK_TO_IMPROVE),
                new Dice(board.history().version()));
        return versioned(
                "steps",
                steps.stream()
                        .map(step -> Map.of(
                                "saving",
                                step.saving(),
                                "rows",
                                view.names().rows(Edit.of(sound.problem(), step.change()))))
                        .toList());
    }

    private Object preview(JsonNode request) {
        requireCurrent(request);
        DraftView view = board.view();
        Situation situation = view.situation();
        Edit edit = situation.trimmed(
                view.names().edit(new StepRequest(request, view).step().rows()));
        return new Proposals(view).way(new Way("", edit, situation.effectOf(edit)));
    }

    /** The ways to go on if the request's leave or absence were entered. */
    private Object cover(JsonNode request) {
        requireCurrent(request);
        DraftView before = board.view();
        BoardStep step = new StepRequest(request, before).step();
        DraftView after = board.viewOf(before.draft().after(step));
        Problem problem = before.input().problem();
        Set<String> left =
                after.input().problem().visits().stream().map(Visit::id).collect(Collectors.toSet());
        List<Stop> dropped = before.situation().rota().stops().stream()
                .filter(stop -> !left.contains(problem.visit(stop.visit()).id()))
                .toList();
        Set<Integer> freed = dropped.stream()
                .map(stop -> stop.caregiver() * problem.horizon().days()
                        + problem.caregiver(stop.caregiver()).workingDay(problem.visit(stop.visit())))
                .collect(Collectors.toSet());
        List<Way> ways =
                freed.isEmpty() ? Cover.ofLeave(after.situation()) : Cover.ofFreedTime(after.situation(), freed);
        Map<String, Object> json = versioned("ways", new Proposals(after).ways(ways));
        json.put("cancelled", before.names().rows(new Rota(dropped)));
        return json;
    }

    private Object change(JsonNode request, Action action) throws IOException {
        requireCurrent(request);
        board.carryOut(new Entry(action, action == Action.STEP ? new StepRequest(request, board.view()).step() : null));
        Threads.daemon("warm-up", () -> warmUp(1)).start();
        return plan();
    }

    private Object save() throws IOException {
        board.save();
        Map<String, Object> json = standing();
        json.put("out", board.out().toString());
        return json;
    }

    private Map<String, Object> versioned(String key, Object value) {
        return new LinkedHashMap<>(Map.of("version", board.history().version(), key, value));
    }

    private void requireCurrent(JsonNode request) {
        if (!request.hasNonNull("version")) {
            throw new Refusal("The request has no version. Give that of GET /api/plan.");
        }
        if (!request.path("version")
                .asText()
                .equals(String.valueOf(board.history().version()))) {
            throw new Refusal(
                    409, "The rota has changed in another tab, so this was not done. Look again, and repeat it.");
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(BoardRoutes.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
