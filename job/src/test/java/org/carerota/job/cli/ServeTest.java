package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;
import static org.carerota.job.cli.Served.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    private static final String TO_BEV = "'rows': [{'visit': 'v2', 'caregiver': 'Bev', 'start': '10:00'}]";
    private static final String AMY_IS_OFF = "'away': {'caregiver': 'Amy', 'first_day': 'Mon'}";

    @TempDir
    Path folder;

    private Path week;
    private Path rota;
    private Path out;

    /** All at one address, so that no journey takes time. */
    @BeforeEach
    void writeTheWeek() throws IOException {
        week = Files.createDirectory(folder.resolve("week"));
        rota = folder.resolve("rota.csv");
        out = folder.resolve("today");
        Files.writeString(
                week.resolve("caregivers.csv"),
                "caregiver,lat,lon,from,to\nAmy,53,-1,07:00,14:00\nBev,53,-1,07:00,14:00\n");
        Files.writeString(week.resolve("visits.csv"), """
                visit,client,lat,lon,day,start,minutes
                v1,Edna,53,-1,Mon,07:00,30
                v2,Stan,53,-1,Mon,10:00,30
                v3,Joyce,53,-1,Mon,07:00,45
                """);
        Files.writeString(rota, "visit,caregiver,start,note\nv1,Amy,07:00,\nv2,Amy,10:00,side door\nv3,Bev,07:00,\n");
    }

    @Test
    void anOptionCostsWhatItSaysAndCheckAgreesWithWhatIsSaved() throws Exception {
        try (Served board = serve()) {
            double before = board.get("plan").accepted().path("cost").asDouble();
            assertThat(before).isEqualTo(check(rota).path("cost").asDouble());
            JsonNode option = board.get("options?visit=v2&caregiver=Amy")
                    .accepted()
                    .path("options")
                    .get(0);
            assertThat(rows(option)).containsExactly("v2 Bev 10:00");

            JsonNode plan = board.post("edit", "{'version': 1, 'lock': ['v2'], " + TO_BEV + "}")
                    .accepted();
            board.post("save", "").accepted();

            assertThat(plan.path("cost").asDouble())
                    .isEqualTo(before + option.path("added_cost").asDouble());
            assertThat(check(out).path("cost").asDouble())
                    .isEqualTo(plan.path("cost").asDouble());
        }
        Ran.assertSound(week, out);
        assertThat(Files.readAllLines(out.resolve("changes.csv"))).hasSize(2);
        assertThat(out.resolve("rota.csv")).content().containsPattern("Bev,Mon,10:00,.*side door,yes");
    }

    @Test
    void anEditThatBreaksARuleIsForetoldAndStaysMarked() throws Exception {
        String clash = "{'version': 1, 'rows': [{'visit': 'v1', 'caregiver': 'Bev', 'start': '07:00'}]}";
        try (Served board = serve()) {
            assertThat(board.post("preview", clash).accepted().path("broken").toString())
                    .contains("no time to travel");
            assertThat(board.post("edit", clash).accepted().path("valid").asBoolean())
                    .isFalse();
            board.post("save", "").accepted();
        }
        assertThat(carerota("check", week, out).status()).isEqualTo(Exit.RULE_BROKEN);
    }

    @Test
    void editsUndoAndRedoOutliveTheBoardAndATornLine() throws Exception {
        try (Served board = serve()) {
            board.post("edit", "{'version': 1, " + TO_BEV + "}").accepted();
            board.post("save", "").accepted();
            board.post("edit", "{'version': 2, 'rows': [{'visit': 'v1'}]}").accepted();
            board.post("undo", "{'version': 3}").accepted();
            carerota("serve", week, rota, "--out", out).failed(Exit.BAD_INPUT, "Another board is using");
        }
        Files.writeString(journal(), "{\"action\":\"UN", StandardOpenOption.APPEND);

        try (Served board = serve()) {
            assertThat(rows(board.get("plan").accepted()))
                    .containsExactly("v1 Amy 07:00", "v2 Bev 10:00", "v3 Bev 07:00");
            board.post("redo", "{'version': 3}").refused(409, "another tab");
            assertThat(rows(board.post("redo", "{'version': 4}").accepted()))
                    .containsExactly("v2 Bev 10:00", "v3 Bev 07:00");
            board.post("redo", "{'version': 5}").refused(400, "nothing to redo");
        }
        try (Served board = serve()) {
            assertThat(board.get("plan").accepted().path("version").asInt()).isEqualTo(5);
        }
    }

    @Test
    void aSickCallIsCoveredLateAndItsLeaveIsSaved() throws Exception {
        try (Served board = serve()) {
            String call = "{'version': 1, 'now': 'Mon 07:10', " + AMY_IS_OFF;
            JsonNode way =
                    board.post("cover", call + "}").accepted().path("ways").get(0);
            assertThat(rows(way)).containsExactly("v1 Bev 07:45", "v2 Bev 10:00");
            assertThat(way.path("late_minutes").asInt()).isEqualTo(45);

            JsonNode plan = board.post("edit", call + ", 'rows': " + way.path("rows") + "}")
                    .accepted();
            board.post("save", "").accepted();

            assertThat(check(out).path("cost").asDouble())
                    .isEqualTo(plan.path("cost").asDouble());
            assertThat(board.get("options?visit=v3&caregiver=Bev").accepted().toString())
                    .contains("the visit has begun");
        }
        assertThat(out.resolve("entered/leave.csv")).hasContent("caregiver,first_day,last_day,from,to\nAmy,Mon,Mon,,");
        try (Served next = new Served("serve", week, out, "--out", folder.resolve("later"))) {
            assertThat(next.get("options?visit=v2&caregiver=Bev").accepted().toString())
                    .contains("is on leave then");
            next.post("save", "").accepted();
        }
        assertThat(folder.resolve("later/entered/leave.csv")).hasSameTextualContentAs(out.resolve("entered/leave.csv"));
    }

    @Test
    void theCallsOfAClientWhoIsAwayAreNotMissedAndComeBackWithThem() throws Exception {
        String stan = "{'client': 'Stan', 'first_day': 'Mon'}";
        try (Served board = serve()) {
            JsonNode plan =
                    board.post("edit", "{'version': 1, 'away': " + stan + "}").accepted();
            board.post("save", "").accepted();

            assertThat(rows(plan)).containsExactly("v1 Amy 07:00", "v3 Bev 07:00");
            assertThat(plan.path("unassigned")).isEmpty();
            assertThat(check(out.resolve("rota.csv")).path("cost").asDouble())
                    .isEqualTo(plan.path("cost").asDouble());
            assertThat(rows(board.post("edit", "{'version': 2, 'back': " + stan + "}")
                            .accepted()))
                    .contains("v2 Amy 10:00");
            board.post("save", "").accepted();
        }
        assertThat(out.resolve("entered")).doesNotExist();
    }

    @Test
    void aWrongRequestChangesNothing() throws Exception {
        try (Served board = serve()) {
            board.post("edit", "{" + TO_BEV + "}").refused(400, "no version");
            board.post("edit", "{'version': 0, " + TO_BEV + "}").refused(409, "another tab");
            board.post("edit", "{'version': 1}").refused(400, "no rows");
            board.post("edit", "{'version': 1, 'rows': 7}").refused(400, "must be a list");
            board.post("edit", "{'version': 1, " + TO_BEV.replace("Bev", "Bea") + "}")
                    .refused(400, "no caregiver 'Bea'");
            board.post("edit", "{'version': 1, " + TO_BEV.replace("10:00", "25:00") + "}")
                    .refused(400, "HH:MM");
            board.post("edit", "{'version': 1, " + AMY_IS_OFF.replace("Mon", "soon") + "}")
                    .refused(400, "first_day");
            board.post("edit", "{'version': 1, 'now': 'teatime'}").refused(400, "a day and a time");
            board.post("edit", "{").refused(400, "not JSON");
            board.post("edit", " ".repeat(2 << 20)).refused(413, "larger than");
            board.get("options?visit=v9").refused(400, "no visit 'v9'");
            board.get("options?visit=v1&caregiver=Bev").refused(400, "not on that visit");
            board.get("save").refused(405, "no route");

            assertThat(board.get("plan").accepted().path("version").asInt()).isEqualTo(1);
        }
    }

    @Test
    void itAnswersOnlyItsOwnPageWithItsToken() throws Exception {
        try (Served board = serve()) {
            board.send(HttpRequest.newBuilder(board.address().resolve("/"))).refused(401, "token");
            board.send(board.request("plan").setHeader("Authorization", "Bearer old"))
                    .refused(401, "token");
            board.send(board.request("plan").header("Origin", "http://other.example"))
                    .refused(403, "own page");
            // Java's client sets Host itself.
            try (Socket socket =
                    new Socket(board.address().getHost(), board.address().getPort())) {
                socket.getOutputStream()
                        .write("GET /?token=%s HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                                .formatted(board.token())
                                .getBytes(StandardCharsets.UTF_8));
                assertThat(socket.getInputStream())
                        .asString(StandardCharsets.UTF_8)
                        .startsWith("HTTP/1.1 403");
            }
        }
    }

    @Test
    void itReplacesNothingUnasked() throws Exception {
        try (Served board = serve()) {
            board.post("edit", "{'version': 1, " + TO_BEV + "}").accepted();
            board.post("save", "").accepted();
            carerota(
                            "serve",
                            week,
                            rota,
                            "--out",
                            folder.resolve("other"),
                            "--port",
                            board.address().getPort())
                    .failed(Exit.BAD_INPUT, "Give another --port");
        }
        carerota("serve", week, out, "--out", out).failed(Exit.BAD_INPUT, "would replace the rota");
        Files.writeString(rota, "visit,caregiver,start\nv1,Bev,07:00\n");
        carerota("serve", week, rota, "--out", out).failed(Exit.BAD_INPUT, "edits to another rota", "--overwrite");
        Files.writeString(journal(), "{\"format\":2}\n");
        carerota("serve", week, rota, "--out", out).failed(Exit.BAD_INPUT, "a later release");
        Files.delete(journal());
        carerota("serve", week, rota, "--out", out).failed(Exit.BAD_INPUT, "a finished result");
    }

    private Served serve() throws IOException {
        return new Served("serve", week, rota, "--out", out);
    }

    private Path journal() {
        return out.resolve("_carerota/board/edits.jsonl");
    }

    private JsonNode check(Path plan) throws IOException, InterruptedException {
        return new ObjectMapper()
                .readTree(carerota("check", week, plan, "--json").out());
    }
}
