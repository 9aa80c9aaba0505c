package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.standing.KeptRows;
import org.carerota.io.standing.NextTemplate;
import org.carerota.io.table.DayNames;
import org.carerota.model.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a week takes from the standing rota, and what it hands on. */
class TemplateTest extends InWeek {
    private static final String VISITS = """
            visit,client,day,earliest,latest,minutes,lat,lon,staff
            am,Ida,Mon,08:00,09:00,30,45,9,1
            tea,Ida,Mon,16:00,17:00,30,45,9,1
            wash,Joe,Mon,08:00,09:00,30,45,9,1
            hoist,Kit,Tue,10:00,11:00,30,45,9,2
            """;
    private static final String TEMPLATE = """
            visit,client,day,caregiver,start
            am,Ida,Mon,K1,08:00
            tea,Ida,Mon,K3,16:30
            wash,Joe,Mon,K2,08:00
            hoist,Kit,Tue,K1,10:00
            hoist,Kit,Tue,K2,10:00
            """;
    private static final List<String> AS_IT_WAS =
            List.of("Ida Mon 08:00 K1", "Ida Mon 16:30 K3", "Joe Mon 08:00 K2", "Kit Tue 10:00 K1", "Kit Tue 10:00 K2");
    private static final String EXPORT = """
            Visit ID,Client Name,Visit Date,Start Time,Duration,Latitude,Longitude,Carer Name
            71,Ida,2027-01-11,16:15,30,45,9,
            72,Ida,2027-01-11,08:20,30,45,9,
            73,Joe,2027-01-11,08:00,30,45,9,
            74,Kit,2027-01-12,10:00,30,45,9,
            74,Kit,2027-01-12,10:00,30,45,9,
            """;
    private static final List<String> UNDER_NEW_IDS =
            List.of("71 K3 16:30", "72 K1 08:00", "73 K2 08:00", "74 K1 10:00", "74 K2 10:00");

    @BeforeEach
    void writeTheStandingRota() {
        week.from("2027-01-11")
                .with("visits.csv", VISITS)
                .with("template.csv", TEMPLATE)
                .with("caregivers.csv", "caregiver\nK1\nK2\nK3\nK4\n");
    }

    @Test
    void anUnchangedWeekKeepsEveryRowAndHandsOnTheSame() {
        Outcome outcome = Planned.of(week.read());

        assertThat(outcome.input().problem().isReplan()).isTrue();
        assertThat(KeptRows.of(outcome)).contains(new KeptRows(5, 5, "template"));
        assertThat(next(outcome)).isEqualTo(AS_IT_WAS);
    }

    @Test
    void theTemplateCanBeSwitchedOff() {
        assertThat(week.set("input.use_template", "false").read().current()).isEmpty();
    }

    @Test
    void newIdsAreMatchedByClientWeekdayAndNearestStart() {
        assertThat(rows(week.with("visits.csv", EXPORT).read())).isEqualTo(UNDER_NEW_IDS);
    }

    @Test
    void idsThatAreUsedAgainForOtherClientsMisleadNobody() {
        week.with("visits.csv", EXPORT)
                .with(
                        "template.csv",
                        TEMPLATE.replace("am,", "73,").replace("wash,", "74,").replace("hoist,", "71,"));

        assertThat(rows(week.read())).isEqualTo(UNDER_NEW_IDS);
    }

    @Test
    void lastWeeksExportCanBeReplannedUnderNewIds() {
        String last = TEMPLATE.replace("Mon", "2027-01-04").replace("Tue", "2027-01-05");

        assertThat(rows(week.without("template.csv").with("visits.csv", EXPORT).replan(last, null)))
                .isEqualTo(UNDER_NEW_IDS);
    }

    @Test
    void aCancelledRowUnderAnOldIdCallsNoOtherVisitOff() {
        Input input = week.without("template.csv").with("visits.csv", EXPORT).replan("""
                visit,client,day,caregiver,start,status,note
                1,Ida,2027-01-11,K1,08:20,,side door
                2,Ida,2027-01-11,K3,12:00,cancelled,
                """, null);

        assertThat(input.problem().visits()).hasSize(4);
        assertThat(rows(input)).containsExactly("72 K1 08:20");
        assertThat(input.previous().orElseThrow().get(0).own()).containsEntry("note", "side door");
    }

    @Test
    void aMistypedClientIsNamed() {
        assertThat(week.with("template.csv", TEMPLATE.replace("wash,Joe", ",Jo"))
                        .read()
                        .notes())
                .contains(
                        "template.csv: rows whose call is not in the visits are dropped: 1, the first is row 4, of 'Jo'.");
    }

    @Test
    void aRowMayListItsDaysAndHoldsInEachWeekOfALongerPlan() {
        week.set("input.weeks", "2")
                .with(
                        "visits.csv",
                        "visit,client,day,earliest,latest,minutes,lat,lon\nam,Ida,Mon;Tue,08:00,09:00,30,45,9\n")
                .with("template.csv", "client,day,caregiver,start\nIda,Mon-Tue,K2,08:15\n");

        assertThat(rows(week.read())).hasSize(4).allMatch(row -> row.endsWith("K2 08:15"));
        assertThat(next(Planned.of(week.read()))).containsExactly("Ida Mon 08:15 K2", "Ida Tue 08:15 K2");
    }

    @Test
    void aCallAfterSundayMidnightStaysSundays() {
        week.with("visits.csv", "client,day,earliest,latest,minutes,lat,lon\nIda,Sun,23:30,00:30,30,45,9\n")
                .with("template.csv", "client,day,caregiver,start\nIda,Mon,K2,00:15\n");

        assertThat(rows(week.read())).containsExactly("Ida-Sun-2330 K2 00:15");
        assertThat(next(Planned.of(week.read()))).containsExactly("Ida Mon 00:15 K2");
    }

    @Test
    void neitherCoverNorWhatMadeRoomForItIsHandedOn() {
        Input input =
                week.with("leave.csv", "caregiver,first_day\nK1,2027-01-11\n").read();
        Outcome outcome = Planned.of(input, "am=K2", "wash=K4@08:30");

        assertThat(KeptRows.of(outcome).orElseThrow().sentence())
                .isEqualTo("The plan keeps 60% of the template: 3 of 5 rows have the same caregiver and start.");
        assertThat(next(outcome)).isEqualTo(AS_IT_WAS);
    }

    @Test
    void aLeaversCallsChangeHandsForGoodWithWhatMadeRoomForThem() {
        week.with("caregivers.csv", "caregiver\nK2\nK3\nK4\n")
                .with("leave.csv", "caregiver,first_day\nK2,2027-01-12\n");

        // K2 keeps the seat on Tuesday's double-up, which K3 only covers.
        assertThat(next(Planned.of(week.read(), "am=K2@08:00", "wash=K2@08:30", "hoist=K3+K4@10:00")))
                .containsExactly(
                        "Ida Mon 08:00 K2",
                        "Ida Mon 16:30 K3",
                        "Joe Mon 08:30 K2",
                        "Kit Tue 10:00 K2",
                        "Kit Tue 10:00 K3");
    }

    @Test
    void aNewClientJoinsAndAOneOffDoesNot() {
        week.with(
                "visits.csv", VISITS + "new,Lou,Wed,12:00,13:00,30,45,9,1\ngp,Ida,2027-01-13,14:00,14:00,60,45,9,1\n");

        assertThat(next(Planned.of(week.read(), "new=K4@12:10", "gp=K4@14:00")))
                .containsAll(AS_IT_WAS)
                .endsWith("Lou Wed 12:10 K4")
                .hasSize(6);
    }

    @Test
    void aChangeThatHasNothingToDoWithCoverIsKept() {
        Input input =
                week.with("leave.csv", "caregiver,first_day\nK1,2027-01-11\n").read();

        assertThat(next(Planned.of(input, "am=K4", "tea=K3@16:00"))).contains("Ida Mon 08:00 K1", "Ida Mon 16:00 K3");
    }

    @Test
    void anAbsentClientsCallsKeepTheirPlaceAndOneThatEndedDoesNot() {
        week.with("absences.csv", "client,first_day\nIda,2027-01-11\n")
                .with("visits.csv", VISITS.replaceAll("wash.*\n", ""));
        Outcome outcome = Planned.of(week.read());

        assertThat(KeptRows.of(outcome)).contains(new KeptRows(2, 2, "template"));
        assertThat(next(outcome))
                .isEqualTo(
                        AS_IT_WAS.stream().filter(row -> !row.startsWith("Joe")).toList());
    }

    @Test
    void aFortnightlyCallKeepsItsPlaceInItsOffWeek() {
        week.with("visits.csv", """
                client,day,start,minutes,lat,lon,first_day,every_weeks
                Ida,Mon,08:00,30,45,9,2027-01-04,2
                Ida,Mon,10:00,30,45,9,2027-01-11,2
                """).with("template.csv", "client,day,caregiver,start\nIda,Mon,K1,08:00\n");

        assertThat(rows(week.read())).isEmpty();
        assertThat(next(Planned.of(week.read(), "Ida-Mon-1000=K2")))
                .containsExactly("Ida Mon 08:00 K1", "Ida Mon 10:00 K2");
    }

    @Test
    void thoseOnAlternateWeekendsShareTheirCalls() {
        week.with("visits.csv", "visit,client,day,start,minutes,lat,lon\nam,Ida,Sat,08:00,30,45,9\n")
                .with("shifts.csv", """
                        caregiver,day,from,to,first_day,every_weeks
                        K1,Sat,07:00,14:00,2027-01-04,2
                        K2,Sat,07:00,14:00,2027-01-11,2
                        """)
                .with("template.csv", "visit,caregiver,start\nam,K1,08:00\n");
        assertThat(next(Planned.of(week.read(), "am=K2"))).containsExactly("Ida Sat 08:00 K1", "Ida Sat 08:00 K2");

        week.with("template.csv", "visit,caregiver,start\nam,K1,08:00\nam,K2,08:00\n");
        assertThat(rows(week.read())).containsExactly("am K2 08:00");
        assertThat(rows(week.from("2027-01-18").read())).containsExactly("am K1 08:00");
    }

    @Test
    void aSecondReplanDoesNotMakeTheFirstOnesCoverPermanent() {
        Input input = week.replan(TEMPLATE.replace("Mon,K1", "Mon,K4"), null);

        assertThat(KeptRows.name(input)).isEqualTo("old rota");
        assertThat(next(Planned.of(input))).isEqualTo(AS_IT_WAS);
    }

    @Test
    void aRestThatIsTooShortAfterEveryWeekendIsMendedForGood() {
        week.set("rules.min_rest_hours", "11")
                .with(
                        "visits.csv",
                        "visit,client,day,start,minutes,lat,lon\nam,Ida,Mon,07:00,30,45,9\nbed,Ida,Sun,22:00,30,45,9\n")
                .with("template.csv", "visit,caregiver,start\nam,K1,07:00\nbed,K1,22:00\n")
                .after("caregiver,client,day,start,end\nK1,Ida,2027-01-10,22:00,22:30\n");
        assertThat(next(Planned.of(week.read(), "am=K2"))).containsExactly("Ida Mon 07:00 K2", "Ida Sun 22:00 K1");

        // Last Sunday, K1 only covered.
        week.with("template.csv", "visit,caregiver,start\nam,K1,07:00\nbed,K3,22:00\n");
        assertThat(next(Planned.of(week.read(), "am=K2"))).containsExactly("Ida Mon 07:00 K1", "Ida Sun 22:00 K3");
    }

    @Test
    void aMistakeNamesItsRow() {
        assertThat(week.with("template.csv", TEMPLATE.replace("16:30", "teatime"))
                        .mistakes())
                .singleElement()
                .asString()
                .startsWith("template.csv, row 3, start: 'teatime' is not a time of day.");
    }

    private static List<String> rows(Input input) {
        Problem problem = input.problem();
        return input.current().orElseThrow().stops().stream()
                .map(stop -> String.join(
                        " ",
                        problem.visit(stop.visit()).id(),
                        problem.caregiver(stop.caregiver()).id(),
                        problem.horizon().clock(stop.start())))
                .toList();
    }

    private static List<String> next(Outcome outcome) {
        return NextTemplate.of(outcome, outcome.input().template().orElseThrow()).stream()
                .map(line -> String.join(" ", line.client(), DayNames.of(line.day()), line.start(), line.caregiver()))
                .toList();
    }
}
