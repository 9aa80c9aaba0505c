package org.carerota.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.carerota.io.Outcome;
import org.carerota.io.read.Rotas;
import org.carerota.io.report.Difference;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
    @TempDir
    Path temp;

    @Test
    void theRotaAndWhatIsLeftOut() throws IOException {
        Path out = publish(week().outcome());
        assertThat(Files.readString(out.resolve("rota.csv"))).isEqualTo("""
                caregiver,day,start,end,visit,client,travel_minutes,wait_minutes,commute_minutes,together_with,note
                Ann,2027-01-04,08:00,09:00,v1,Cleo,0,0,0,,key under the mat
                Ann,2027-01-04,09:15,09:45,v2,Dan,10,5,0,Bo,
                Ann,2027-01-05,08:00,08:45,v3,Cleo,0,0,0,,
                Bo,2027-01-04,09:15,09:45,v2,Dan,0,0,0,Ann,
                """);
        assertThat(out.resolve("unassigned.csv"))
                .hasContent("visit,client,day,reason\nv4,Dan,2027-01-05,nobody has the skill nursing");
    }

    @Test
    void aCarriedColumnDoesNotTakeTheNameOfOneOfOurs() throws IOException {
        SmallWeek week = week();
        Path visits = week.folder().resolve("visits.csv");
        Files.writeString(visits, Files.readString(visits).replace(",note", ",Together_With"));
        assertThat(Files.readAllLines(publish(week.outcome()).resolve("rota.csv"))
                        .get(0))
                .endsWith(",together_with,input_Together_With");
    }

    @Test
    void theSummary() throws IOException {
        JsonNode summary = new ObjectMapper()
                .readTree(publish(week().outcome()).resolve("summary.json").toFile());
        Map<String, String> expected = new HashMap<>(Map.of(
                "/format",
                "1",
                "/profile",
                "agency",
                "/valid",
                "true",
                "/cost",
                "102680",
                "/terms/paid_minutes",
                "180",
                "/unassigned",
                "1",
                "/current/cost",
                "103330",
                "/current/terms/paid_minutes",
                "225",
                "/lower_bound",
                "101000"));
        expected.putAll(Map.of(
                "/seed",
                "7",
                "/seconds",
                "9.5",
                "/evaluations",
                "5000",
                "/batches",
                "12",
                "/failed_batches",
                "1",
                "/slots",
                "2",
                "/utilisation",
                "0.875",
                "/resumed",
                "false",
                "/strategies/0/strategy",
                "anneal",
                "/strategies/0/gained",
                "650"));
        expected.forEach(
                (key, value) -> assertThat(summary.at(key).asText()).as(key).isEqualTo(value));
    }

    @Test
    void theChangesOfAReplan() throws IOException {
        Outcome replan = week().replanOf("""
                v0,Eve,Ann,2027-01-04,07:00
                v2,Dan,Ann,2027-01-04,10:00
                v2,Dan,Gus,2027-01-04,10:00
                v3,Cleo,Bo,2027-01-05,08:00
                v4,Dan,Gus,2027-01-05,12:00
                """);
        assertThat(publish(replan).resolve("changes.csv")).hasContent("""
                visit,client,change,old_caregiver,old_day,old_start,new_caregiver,new_day,new_start,reason
                v0,Eve,cancelled,Ann,2027-01-04,07:00,,,,it is not in the visits
                v1,Cleo,new,,,,Ann,2027-01-04,08:00,"it is in the visits, and the old rota neither served nor cancelled it"
                v2,Dan,caregiver and time,"Ann;Gus",2027-01-04,10:00,"Ann;Bo",2027-01-04,09:15,'Gus' is not in the caregivers
                v3,Cleo,caregiver,Bo,2027-01-05,08:00,Ann,2027-01-05,08:00,it follows from the other changes
                v4,Dan,unassigned,Gus,2027-01-05,12:00,,,,'Gus' is not in the caregivers
                """);
    }

    @Test
    void thePlannersOwnColumnsGoOnToTheNewRota() throws IOException {
        Outcome replan = week().replanOf(
                        "visit,caregiver,start,locked,Rang",
                        "v1,Ann,08:00,yes,\nv3,Bo,08:00,,daughter\nv4,Bo,12:00,,surgery\n");
        Path out = publish(replan);

        assertThat(Files.readString(out.resolve("rota.csv")))
                .contains(
                        ",note,locked,Rang\n",
                        ",key under the mat,yes,\n",
                        "Ann,2027-01-05,08:00,08:45,v3,Cleo,0,0,0,,,,daughter\n");
        assertThat(Files.readString(out.resolve("unassigned.csv")))
                .contains("reason,locked,Rang\n", "nursing,,surgery\n");
    }

    @Test
    void aReplanThatKeepsEverythingHasNoChanges() throws IOException {
        Outcome replan = week().replanOf("v1,,Ann,,8:00\nv2,,Bo,,9:15\nv2,,Ann,,9:15\nv3,,Ann,,\n");
        assertThat(Files.readAllLines(publish(replan).resolve("changes.csv"))).hasSize(1);
    }

    @Test
    void kilometresAreGivenWhereTheyAreKnown() throws IOException {
        SmallWeek week = week();
        Files.writeString(week.folder().resolve("travel.csv"), "from,to,minutes,km\nA,B,10,4.5\nB,A,10,4\n");

        List<String> rota = Files.readAllLines(publish(week.outcome()).resolve("rota.csv"));

        assertThat(rota.get(0)).endsWith(",note,travel_km,commute_km");
        assertThat(rota.get(2)).endsWith(",Bo,,4.5,0");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-04,2027-01-05,2027-01-06",
        "2027-01-04,2027-01-10,2027-01-11",
        "Mon,Fri,Sat",
        "Sat,Sun,Mon",
        "Mon,Sun,next Mon"
    })
    void aStartAfterMidnightIsPrintedUnderItsOwnDayAndReadsBack(String first, String last, String after)
            throws IOException {
        SmallWeek week = week();
        Files.delete(week.folder().resolve("current.csv"));
        Files.writeString(
                week.folder().resolve("visits.csv"),
                "visit,client,day,earliest,latest,minutes,place\nv1,Cleo,%s,08:00,08:00,30,A\nv2,Dan,%s,23:30,00:30,30,B\n"
                        .formatted(first, last));
        Files.writeString(week.folder().resolve("plan.csv"), "visit,caregiver,start\nv1,Ann,08:00\nv2,Bo,00:10\n");
        Outcome outcome = week.outcome();
        Path out = publish(outcome);

        assertThat(Files.readString(out.resolve("rota.csv"))).contains("Bo," + after + ",00:10,00:40,v2");
        for (String file : List.of("rota.csv", "rota.parquet", "rota.xlsx")) {
            Rota rota = Rotas.read(outcome.input(), out.resolve(file).toString(), SmallWeek.HADOOP);
            assertThat(rota.toPlan(outcome.input().problem())).as(file).isEqualTo(outcome.plan());
        }
        assertThat(Difference.allOf(week.replanOf("v1,,Ann,%s,08:00\nv2,,Bo,%s,00:10\n".formatted(first, after))))
                .isEmpty();
        assertThat(Difference.allOf(week.replanOf("v1,,Ann,%s,08:00\nv2,,Bo,%s,00:10\n".formatted(first, last))))
                .isEmpty();
    }

    @Test
    void theFront() throws IOException {
        Path out = week().publishFront(temp.resolve("front"));
        assertThat(out.resolve("front.csv")).hasContent("plan,cost,welfare_penalty\n1,102000,900\n2,102100.5,680");
        assertThat(out.resolve("plans/2/rota.csv"))
                .hasSameTextualContentAs(publish(week().outcome()).resolve("rota.csv"));
    }

    @Test
    void theWorkbookHasTheRotaFirstAndTheHoursOfEachWeek() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                publish(week().outcome()).resolve("rota.xlsx").toFile())) {
            assertThat(book.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly("Rota", "Unassigned", "Hours", "Week");
            List<Row> rota = book.getFirstSheet().read();
            assertThat(texts(rota.get(0))).startsWith("caregiver", "day", "start", "end", "visit", "client");
            assertThat(texts(rota.get(2))).startsWith("Ann", "2027-01-04", "09:15", "09:45", "v2", "Dan", "10");
            assertThat(texts(book.findSheet("Hours").orElseThrow().read().get(1)))
                    .containsExactly("Ann", "1", "2", "3", "2.5", "2.25", "0.17", "0.5", "2.0", "0.0", "2.5", "0.0");
            assertThat(book.findSheet("Week").orElseThrow().read().stream().map(ResultFilesTest::texts))
                    .containsExactly(
                            List.of("caregiver", "Mon 2027-01-04", "Tue 2027-01-05"),
                            List.of("Ann", "08:00-09:00 Cleo\n09:15-09:45 Dan", "08:00-08:45 Cleo"),
                            List.of("Bo", "09:15-09:45 Dan", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"=2+40", "@SUM(A1)", "'=2", "</script><b>&amp;", "007", "#1, \"A\"; B", "Zoë 李 😀", "a_x0041_b"})
    void anyNameReadsBackAsItWasFromEveryFormat(String name) throws Exception {
        Outcome outcome =
                SmallWeek.in(temp.resolve("week"), name, name, "two\nlines").outcome();
        Path out = publish(outcome);
        for (String file : List.of("rota.csv", "rota.parquet", "rota.xlsx")) {
            Rota rota = Rotas.read(outcome.input(), out.resolve(file).toString(), SmallWeek.HADOOP);
            assertThat(rota.toPlan(outcome.input().problem())).as(file).isEqualTo(outcome.plan());
        }
        assertThat(Files.readString(out.resolve("rota.csv"))).doesNotContainPattern("(?m)(^|,)\"?[=@]");
        try (ZipFile workbook = new ZipFile(out.resolve("rota.xlsx").toFile())) {
            for (ZipEntry part : Collections.list(workbook.entries())) {
                var xml = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(workbook.getInputStream(part));
                assertThat(xml.getElementsByTagName("f").getLength())
                        .as("formulas")
                        .isZero();
            }
        }
    }

    @Test
    void anyPlanOfAnyProblemCanBeWritten() {
        for (long seed = 0; seed < 20; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.draw(seed) : RandomProblems.drawRounds(seed);
            Plan plan = seed < 2 ? Plan.empty(problem) : RandomProblems.anyPlan(problem, seed);
            Outcome outcome = SmallWeek.outcomeOf(problem, plan);
            Map<String, byte[]> files = new ResultFiles(outcome.input()).of(outcome);
            assertThat(new String(files.get("rota.csv"), StandardCharsets.UTF_8))
                    .hasLineCount(1 + Rota.of(problem, plan).stops().size());
            assertThat(new String(files.get("unassigned.csv"), StandardCharsets.UTF_8))
                    .hasLineCount(1 + (int) plan.unassigned().count());
        }
    }

    private static List<String> texts(Row row) {
        return row.stream().map(cell -> cell == null ? "" : cell.getText()).toList();
    }

    private SmallWeek week() throws IOException {
        return SmallWeek.in(temp.resolve("week"));
    }

    private Path publish(Outcome outcome) throws IOException {
        return SmallWeek.publish(outcome, temp.resolve("out"));
    }
}
