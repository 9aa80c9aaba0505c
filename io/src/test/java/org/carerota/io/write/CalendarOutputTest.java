package org.carerota.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.carerota.io.Outcome;
import org.carerota.model.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarOutputTest {
    private static final Map<String, String> ON = Map.of("output.calendars", "true");

    @TempDir
    Path temp;

    @Test
    void eachVisitIsAnEventOnTheWallClock() throws IOException {
        assertThat(calendar(SmallWeek.in(temp).outcome(ON), "Bo").replaceAll("(UID|DTSTAMP):.*", "$1"))
                .isEqualTo("""
                BEGIN:VCALENDAR
                VERSION:2.0
                PRODID:-//carerota//rota//EN
                X-WR-CALNAME:Bo
                BEGIN:VEVENT
                UID
                DTSTAMP
                SEQUENCE:0
                DTSTART:20270104T091500
                DTEND:20270104T094500
                SUMMARY:Dan
                DESCRIPTION:Visit v2\\nTogether with Ann
                GEO:52.21;0.14
                END:VEVENT
                END:VCALENDAR
                """.replace("\n", "\r\n"));
    }

    @Test
    void eventsCarryTheZoneAndItsChangesOfClock() throws IOException {
        Outcome outcome =
                SmallWeek.in(temp).outcome(Map.of("output.calendars", "true", "input.time_zone", "Europe/London"));

        assertThat(calendar(outcome, "Bo").replace("\r\n", " "))
                .contains(
                        "BEGIN:VTIMEZONE TZID:Europe/London BEGIN:STANDARD",
                        "BEGIN:DAYLIGHT DTSTART:20270328T010000 TZOFFSETFROM:+0000 TZOFFSETTO:+0100 END:DAYLIGHT",
                        "BEGIN:STANDARD DTSTART:20271031T020000 TZOFFSETFROM:+0100 TZOFFSETTO:+0000 END:STANDARD",
                        "DTSTART;TZID=Europe/London:20270104T091500 DTEND;TZID=Europe/London:20270104T094500");
    }

    @Test
    void eachLaterReplanHasAHigherSequence() throws IOException {
        Outcome replan = SmallWeek.in(temp).replanOf("v1,,Bo,,8:00\n");

        for (int seconds : List.of(60, 61)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Instant made = Instant.parse("2025-01-01T00:00:00Z").plusSeconds(seconds);
            new CalendarOutput(replan.input(), LocalDate.of(2027, 1, 4), Optional.empty(), List.of(), made)
                    .write(
                            replan.verdict().days().subList(0, 1),
                            replan.plan(),
                            new Lifts(replan.input().problem(), List.of()),
                            out);

            assertThat(out.toString(StandardCharsets.UTF_8)).contains("SEQUENCE:" + seconds + "\r\n");
        }
    }

    @Test
    void textIsEscapedAndFoldedBetweenCharacters() throws IOException {
        String note = "é".repeat(90) + "\nEND:VEVENT";
        String calendar =
                calendar(SmallWeek.in(temp, "../Ann", "Doe, J; \\", note).outcome(naming("note")), "Ann");
        assertThat(calendar.lines()).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        assertThat(calendar.replace("\r\n ", "").lines())
                .contains(
                        "SUMMARY:Doe\\, J\\; \\\\", "DESCRIPTION:Visit v1\\nnote: " + "é".repeat(90) + "\\nEND:VEVENT");
        assertThat(calendar.lines().filter(line -> line.startsWith("UID:")))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void ownColumnsStayInTheOfficeUnlessTheSettingNamesThem() throws IOException {
        SmallWeek week = SmallWeek.in(temp, "Ann", "Cleo", "code 4471");

        assertThat(calendar(week.outcome(ON), "Ann")).doesNotContain("code 4471");
        assertThat(calendar(week.outcome(naming("address, Note")), "Ann")).contains("note: code 4471");
        assertThatThrownBy(() -> calendar(week.outcome(naming("nite")), "Ann"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Did you mean 'note'?");
    }

    @Test
    void theCalendarsAndTheRotaSayWhoRidesWithWhom() throws IOException {
        Outcome outcome = SmallWeek.withALift(temp).outcome(ON);

        assertThat(calendar(outcome, "Bo")).contains("Together with Ann\\nLift there from Ann");
        assertThat(calendar(outcome, "Ann")).containsOnlyOnce("Bring Bo by car");
        assertThat(Files.readAllLines(temp.resolve("out/rota.csv")))
                .extracting(line -> line.replaceAll("(\\w+),.*,(\\w*,\\w*)", "$1,$2"))
                .containsExactly("caregiver,rides_with,gives_lift_to", "Ann,,", "Ann,,Bo", "Bo,,", "Bo,Ann,");
    }

    @Test
    void weekdaysNeedAFirstDateThatFits() throws IOException {
        SmallWeek week = SmallWeek.in(temp);
        Path visits = temp.resolve("visits.csv");
        Files.writeString(
                visits, Files.readString(visits).replace("2027-01-04", "Mon").replace("2027-01-05", "Tue"));
        Function<String, Outcome> from =
                date -> week.outcome(Map.of("output.calendars", "true", "output.first_date", date));

        assertThatThrownBy(() -> calendar(from.apply(""), "Ann"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Set output.first_date");
        assertThatThrownBy(() -> calendar(from.apply("2027-02-02"), "Ann"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("begins on a Mon");
        assertThat(calendar(from.apply("2027-02-01"), "Ann")).contains("DTSTART:20270202T080000");
    }

    private static Map<String, String> naming(String columns) {
        return Map.of("output.calendars", "true", "output.calendar_columns", columns);
    }

    private String calendar(Outcome outcome, String name) throws IOException {
        return Files.readString(SmallWeek.publish(outcome, temp.resolve("out")).resolve("calendars/" + name + ".ics"));
    }
}
