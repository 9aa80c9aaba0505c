package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.io.Input;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.table.Text;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsTest extends InExport {
    /** The plan is the four weeks from Monday the 4th of January. */
    private Week month() {
        return week.from("2027-01-04").set("input.weeks", "4");
    }

    private List<Integer> datesInJanuary() {
        return month().problem().visits().stream().map(visit -> visit.day() + 4).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Weekly           | 06/01/2027 | 18/01/2027 | 11 18
            Weekly           | 01/06/2026 | Ongoing    | 4 11 18 25
            Fortnightly      | 28/12/2026 | 31/12/9999 | 11 25
            Every other week | 30/12/2026 |            | 4 18
            3 weekly         | 04/01/2027 |            | 4 25
            Every four weeks | 14/12/2026 |            | 11
            One-off          | 18/01/2027 |            | 18
            Week B           | 11/01/2027 |            | 11 25
            """)
    void aRowHoldsInItsWeeks(String frequency, String first, String last, String dates) {
        calls(
                "Client,Day,Start,End,Frequency,Start Date,End Date",
                "A,Mon,08:00,09:00,%s,%s,%s".formatted(frequency, first, last == null ? "" : last));

        assertThat(datesInJanuary()).map(String::valueOf).isEqualTo(Text.items(dates, " "));
    }

    @Test
    void weekAIsStatedOrElseSaid() {
        calls("Client,Day,Start,End,Rota Week", "A,Mon,08:00,09:00,1", "A,Tue,08:00,09:00,2");
        assertThat(datesInJanuary()).containsExactly(4, 12, 18, 26);
        assertThat(cautions()).singleElement().asString().contains("begin in week A", "input.week_a");

        week.set("input.week_a", "2026-12-30");
        assertThat(datesInJanuary()).containsExactly(5, 11, 19, 25);
        assertThat(cautions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Monthly,04/01/2027", "Fortnightly,''", "3,04/01/2027"})
    void aFrequencyThatCannotBeKeptIsSaidAndDropsNoCall(String frequency, String first) {
        calls("Client,Day,Start,End,Frequency,Start Date", "A,Mon,08:00,09:00," + frequency + "," + first);

        assertThat(datesInJanuary()).containsExactly(4, 11, 18, 25);
        assertThat(cautions()).singleElement().asString().contains("row 2, Frequency", "not obeyed");
    }

    @Test
    void datesNeedAWeek() {
        calls("Client,Day,Start,End,End Date", "A,Mon,08:00,09:00,31/12/2026");

        assertThat(cautions()).singleElement().asString().contains("'End Date' is not obeyed", "--week");
    }

    @Test
    void aSeriesMayHaveNoDayButItsStartDate() {
        calls(
                "Client,Start Date,End Date,Start,End,Repeats",
                "A,29/12/2026,20/01/2027,08:00,09:00,Weekly",
                "B,07/01/2027,07/01/2027,08:00,09:00,Never");

        assertThat(datesInJanuary()).containsExactly(5, 12, 19, 7);
    }

    @Test
    void aPackageEndsForTheClientOrBesideTheCall() {
        calls(
                "Client,Date,Start,End,Start Date,End Date",
                "A,18/01/2027,08:00,09:00,01/06/2026,19/01/2027",
                "A,20/01/2027,08:00,09:00,01/06/2026,19/01/2027",
                "Edna Ash,20/01/2027,08:00,09:00,,");
        client("Date of Death", "15/01/2027");

        assertThat(onlyVisit().duration()).isEqualTo(60);
        assertThat(week.read().omissions().calls())
                .extracting(OffCall::client, OffCall::returns)
                .containsExactly(tuple("A", false), tuple("Edna Ash", false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Start Date,Start Time,End Date,End Time | 18/01/2027,18:00,19/01/2027,09:00         | 900
            Date,Start Time,End Date,End Time       | 18/01/2027,09:00,20/01/2027,17:00         | 1440 1440 480
            Start Date,End Date                     | 18/01/2027 09:00,19/01/2027 10:00         | 1440 60
            Start,End                               | 2027-01-18T09:00:00Z,2027-01-19T09:00:00Z | 1440
            """)
    void aStayIsPlannedWhole(String headings, String cells, String lengths) {
        calls("Client," + headings, "A," + cells);

        assertThat(week.problem().visits())
                .map(visit -> String.valueOf(visit.duration()))
                .isEqualTo(Text.items(lengths, " "));
    }

    @Test
    void anEndDateThatFitsNoVisitIsRefusedByRow() {
        calls("Client,Date,Start,End,End Date", "A,18/01/2027,08:00,09:00,30/06/2027");

        assertThat(week.mistakes()).singleElement().asString().startsWith("calls.csv, row 2, End Date:");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-06-07T07:00:00.000Z,Europe/London,2027-06-07-0800",
        "2027-06-06T23:30:00Z,Europe/London,2027-06-07-0030",
        "2027-06-07 02:00:00+00,America/New_York,2027-06-06-2200",
        "2027-06-07T08:00:00-0400,'',2027-06-07-0800",
        "2027-06-07 07:00:00 UTC,Europe/Rome,2027-06-07-0900"
    })
    void aTimestampIsReadOnThePlansClock(String stamp, String zone, String when) {
        calls("Client,Start Time,Duration", "A," + stamp + ",30").set("input.time_zone", zone);

        assertThat(ids()).containsExactly("A-" + when);
        assertThat(cautions()).isEmpty();
    }

    @Test
    void utcWithoutAZoneIsSaidAndADateAtMidnightStaysItsDate() {
        calls("Client,Start Time,Duration", "A,2027-06-07T07:00:00Z,30");
        assertThat(cautions()).singleElement().asString().contains("input.time_zone");

        calls("Client,Date,Start,Duration", "A,2027-06-07T00:00:00Z,08:00,30")
                .set("input.time_zone", "America/New_York");
        assertThat(ids()).containsExactly("A-2027-06-07-0800");
    }

    @Test
    void shiftsTakeTurnsAtWeekends() {
        month().with("carers.csv", "Carer\nAmy\nBev\n").with("shifts.csv", """
                caregiver,day,from,to,every_weeks,first_day,last_day
                Amy,Sat-Sun,07:00,14:00,2,2027-01-02,
                Bev,Sat-Sun,07:00,14:00,2,2027-01-09,2027-01-23
                """);

        assertThat(week.problem().caregivers())
                .map(carer ->
                        carer.shifts().stream().map(shift -> shift.day() + 4).toList())
                .containsExactly(List.of(16, 17, 30, 31), List.of(9, 10, 23));
    }

    @Test
    void startersAndLeaversWorkTheirDaysAndAreGuaranteedTheirShare() {
        Problem problem = week.from("2027-01-18").with("carers.csv", """
                Carer,Hire Date,Leaving Date,Guaranteed Hours
                Amy,21/01/2027,,14
                Bev,01/06/98,19/01/2027,14
                """).problem();

        assertThat(problem.caregivers())
                .map(carer -> IntStream.range(0, 7)
                        .filter(day -> !carer.contract().isOnLeave(day * 1440, day * 1440 + 60))
                        .boxed()
                        .toList())
                .containsExactly(List.of(3, 4, 5, 6), List.of(0, 1));
        assertThat(problem.caregivers())
                .map(carer -> carer.contract().guaranteeIn(problem.horizon(), 0))
                .containsExactly(8 * 60, 4 * 60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            client,first_day,last_day         | 19/01/2027,21/01/2027             | 18 22
            client,first_day,last_day,from,to | 19/01/2027,21/01/2027,12:00,07:00 | 18 19 21 22
            client,first_day                  | Wed                               | 18 19 21 22
            client,first_day,last_day         | 20/01/2027,ongoing                | 18 19
            Patient,Admitted,Discharged       | 20/01/2027,                       | 18 19
            Patient,Admitted,Return Date      | 02/01/2027,21/01/2027             | 21 22
            """)
    void anAbsentClientsCallsAreCountedAndNotPlanned(String headings, String cells, String dates) {
        Input input = calls("Client,Day,Start,End", "Edna Ash,Mon-Fri,08:00,08:30")
                .from("2027-01-18")
                .with("absences.csv", headings + "\nedna ash," + cells + "\n")
                .read();
        List<String> planned = Text.items(dates, " ");

        assertThat(input.problem().visits())
                .map(visit -> String.valueOf(visit.day() + 18))
                .containsExactlyInAnyOrderElementsOf(planned);
        assertThat(input.omissions().calls()).hasSize(5 - planned.size()).allMatch(OffCall::returns);
        assertThat(input.notes()).anyMatch(note -> note.contains("client absent: " + (5 - planned.size())));
    }

    @Test
    void aWindowShrinksToWhenTheClientIsAtHome() {
        calls("Client,Day,Earliest,Latest,Duration", "Edna Ash,Mon,09:00,13:00,60")
                .with("absences.csv", "client,first_day,from,to\nEdna Ash,Mon,11:00,15:00\n");

        assertThat(onlyVisit().starts()).isEqualTo(new Window(540, 600));
    }

    @Test
    void absencesThatListCarersAreTheirLeave() {
        week.with("absences.csv", "Carer,Start Date\nAmy Roe,18/01/2027\n");

        assertThat(week.problem().caregiver(0).contract().isOnLeave(480, 510)).isTrue();
    }
}
