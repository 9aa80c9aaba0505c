package org.carerota.job.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An agency plans week after week from its standing rota, while life goes on around it. */
@Timeout(1200)
class EightWeeksTest {
    private static final LocalDate FIRST_MONDAY = LocalDate.of(2027, 1, 4);
    private static final int CLIENTS = 36;
    private static final int CAREGIVERS = 16;

    private record Call(String visit, String client, String caregiver, String start) {}

    @TempDir
    Path folder;

    @Test
    void onlyTheNewClientAndTheLeaverChangeTheTemplate() throws IOException, InterruptedException {
        writeTheAgency();
        List<Call> first = plan(1, call -> true);
        List<String> regulars = first.stream().map(Call::caregiver).distinct().toList();
        String away = regulars.get(0);
        String leaver = regulars.get(1);
        String awayLater = regulars.get(2);

        append("leave.csv", "%s,%s,%s".formatted(away, monday(2), monday(3).minusDays(1)));
        assertThat(plan(2, call -> call.caregiver().equals(away)))
                .noneMatch(call -> call.caregiver().equals(away));
        assertThat(template(2)).containsExactlyInAnyOrderElementsOf(first);

        append("absences.csv", "C5,%s,%s".formatted(monday(3), monday(4).plusDays(2)));
        assertThat(plan(3, call -> call.client().equals("C5")))
                .noneMatch(call -> call.client().equals("C5"));
        assertThat(plan(4, call -> call.client().equals("C5"))).isSubsetOf(first);
        assertThat(template(4)).containsExactlyInAnyOrderElementsOf(first);

        append("visits.csv", "new-am,new,Mon-Sun,08:00,10:00,30,53.71,-1.79");
        plan(5, call -> false);
        assertThat(template(5)).filteredOn(call -> call.client().equals("new")).hasSize(7);

        Path caregivers = folder.resolve("in/caregivers.csv");
        Files.writeString(caregivers, Files.readString(caregivers).replaceAll("(?m)^" + leaver + ",.*\n", ""));
        plan(6, call -> call.caregiver().equals(leaver));
        assertThat(template(6))
                .hasSameSizeAs(template(5))
                .noneMatch(call -> call.caregiver().equals(leaver));

        append(
                "leave.csv",
                "%s,%s,%s".formatted(awayLater, monday(7).plusDays(1), monday(7).plusDays(3)));
        plan(7, call -> call.caregiver().equals(awayLater));

        assertThat(plan(8, call -> false)).containsExactlyInAnyOrderElementsOf(template(6));
        assertThat(template(8)).isEqualTo(template(6));
        assertThat(Ran.summary(result(8)).get("kept_share").asDouble()).isEqualTo(1);
        assertThat(Ran.summary(result(8)).get("batches").asInt()).isZero();
    }

    /** Plans a week, which must be valid after the one before, serve all, and keep the rows that nothing touches. */
    private List<Call> plan(int week, Predicate<Call> isTouched) throws IOException, InterruptedException {
        List<Object> solve =
                new ArrayList<>(List.of("solve", folder.resolve("in"), "--week", monday(week), "--strict"));
        solve.addAll(List.of("--out", result(week), "--batches", week == 1 ? 8 : 2));
        if (week > 1) {
            solve.addAll(List.of("--after", result(week - 1), "--template", result(week - 1)));
        }
        carerota(solve.toArray()).succeeded();
        List<Call> rota = calls(result(week).resolve("rota.csv"));
        if (week > 1) {
            carerota("check", folder.resolve("in"), result(week), "--week", monday(week), "--after", result(week - 1))
                    .succeeded();
            List<Call> untouched =
                    template(week - 1).stream().filter(isTouched.negate()).toList();
            Set<Call> planned = Set.copyOf(rota);
            assertThat(untouched.stream().filter(planned::contains).count())
                    .as("untouched rows that week %d keeps", week)
                    .isGreaterThan(untouched.size() * 97L / 100);
        }
        return rota;
    }

    /** Every client has a morning call, and every other a tea call. Each caregiver has two days off. */
    private void writeTheAgency() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        append("settings.csv", "setting,value\nprofile,uk");
        append("leave.csv", "caregiver,first_day,last_day");
        append("absences.csv", "client,first_day,last_day");
        append("visits.csv", "visit,client,day,earliest,latest,minutes,lat,lon");
        append("caregivers.csv", "caregiver,days,from,to,contract_hours,lat,lon");
        for (int client = 0; client < CLIENTS; client++) {
            int hour = 7 + client % 4;
            append(
                    "visits.csv",
                    "C%1$d-am,C%1$d,Mon-Sun,%2$d:00,%3$d:00,45,%4$s".formatted(client, hour, hour + 1, home(client)));
            if (client % 2 == 0) {
                append("visits.csv", "C%1$d-tea,C%1$d,Mon-Sun,15:30,17:30,30,%2$s".formatted(client, home(client)));
            }
        }
        List<String> days = List.of("Mon-Fri", "Wed-Sun", "Fri-Tue", "Sat-Wed", "Thu-Mon", "Sun-Thu", "Tue-Sat");
        for (int caregiver = 0; caregiver < CAREGIVERS; caregiver++) {
            append(
                    "caregivers.csv",
                    "K%d,%s,07:00,19:00,30,%s".formatted(caregiver, days.get(caregiver % 7), home(5 * caregiver)));
        }
    }

    private static String home(int number) {
        return "53.7%d,-1.7%d".formatted(number % 5, number % 7);
    }

    private void append(String table, String row) throws IOException {
        Files.writeString(folder.resolve("in").resolve(table), row + "\n", CREATE, APPEND);
    }

    private List<Call> template(int week) throws IOException {
        return calls(result(week).resolve("template.csv"));
    }

    private static List<Call> calls(Path file) throws IOException {
        List<List<String>> rows = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> header = rows.get(0);
        return rows.stream()
                .skip(1)
                .map(row -> new Call(
                        row.get(header.indexOf("visit")),
                        row.get(header.indexOf("client")),
                        row.get(header.indexOf("caregiver")),
                        row.get(header.indexOf("start"))))
                .toList();
    }

    private Path result(int week) {
        return folder.resolve("week-" + week);
    }

    private static LocalDate monday(int week) {
        return FIRST_MONDAY.plusWeeks(week - 1L);
    }
}
