package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.carerota.io.Input;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleUpsTest extends InExport {
    private static final String AT_EIGHT = "Edna Ash,18/01/2027,08:00,08:30,";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ratio           | 2:1                    | 2
            Support Ratio   | 02:01:00               | 2
            Ratio           | 1:1                    | 1
            Staffing        | Double                 | 2
            Carers          | 3                      | 3
            No. of Workers  | 2 workers              | 2
            Call Type       | AM (double-handed)     | 2
            Service         | 2:1 personal care      | 2
            Pay Type        | Double time            | 1
            Worker Names    | Amy Roe + Bev Tate     | 2
            Worker Names    | Amy Roe and Bev Tate   | 2
            Worker Names    | Amy Roe + Unallocated  | 2
            Worker Names    | Amy Roe + Bev Tate (shadow) | 1
            """)
    void oneRowMayAskForSeveral(String heading, String cell, int staff) {
        calls("Client,Date,Start,End," + heading, AT_EIGHT + cell);

        assertThat(onlyVisit().staff()).isEqualTo(staff);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Visit ID,Carer,Run       | 1,Amy Roe,North             | 2,Bev Tate,South
            Visit ID,Carer,Call Type | 1,Amy Roe,Personal care     | 2,Unallocated,Double up
            Visit ID,Carers Required | 1,2                         | 2,2
            Carer,Carers Required    | Amy Roe,2                   | Bev Tate,2
            Carer,Carers Required    | Amy Roe,2                   | Bev Tate,
            Carer,Charge             | Amy Roe + Bev Tate,10       | Amy Roe + Bev Tate,0
            """)
    void twoRowsAreOneDoubleUp(String headings, String one, String other) {
        calls("Client,Date,Start,End," + headings, AT_EIGHT + one, AT_EIGHT + other);

        assertThat(onlyVisit().staff()).isEqualTo(2);
    }

    @Test
    void aDoubleUpAnswersToTheIdOfEachHalf() {
        calls("Client,Date,Start,End,Visit ID,Carer", AT_EIGHT + "9002,Amy Roe", AT_EIGHT + "9001,Bev Tate");

        assertThat(ids()).containsExactly("9001+9002");
        assertThat(week.rota("calls.csv").stops())
                .extracting(Rota.Stop::visit, Rota.Stop::caregiver)
                .containsExactly(tuple(0, 0), tuple(0, 1));
    }

    @Test
    void aThirdCarerIsOneMore() {
        calls("Client,Date,Start,End,Carer 1,Carer 2,Carer 3", AT_EIGHT + "Amy Roe,Bev Tate,Tom Nash");

        assertThat(onlyVisit().staff()).isEqualTo(3);
    }

    @Test
    void callsThatOverlapMoveTogether() {
        calls(
                "Client,Date,Start,End,Carer,Call Type",
                AT_EIGHT + "Amy Roe,Wash",
                "Edna Ash,18/01/2027,08:15,08:45,Bev Tate,Dressing");
        assertThat(week.problem().visits()).extracting(Visit::link).containsOnlyNulls();

        assertThat(week.set("input.flex_minutes", "15").problem().visits())
                .extracting(Visit::link)
                .containsExactly(null, new Link(0, 15, 15, true, false));
    }

    @Test
    void shortCallsWithinALongOneCannotSlipOutOfEachOthersWay() {
        calls(
                        "Client,Date,Start,End,Call Type",
                        "A,18/01/2027,08:00,12:00,Sit",
                        "A,18/01/2027,09:00,09:20,Wash",
                        "A,18/01/2027,09:10,09:30,Dressing",
                        "B,18/01/2027,08:00,09:00,Sit",
                        "B,18/01/2027,08:05,08:20,Wash")
                .set("input.flex_minutes", "15");

        assertThat(week.problem().visits())
                .extracting(Visit::link)
                .containsExactly(null, null, new Link(1, 10, 10, true, false), null, new Link(3, 5, 5, true, false));
    }

    @Test
    void dosesWithWindowsKeepAsMuchOfFourHoursAsThoseAllow() {
        calls(
                "Client,Date,Earliest,Latest,Duration,Tasks",
                "A,18/01/2027,08:00,10:00,PT15M,Meds",
                "A,18/01/2027,11:00,13:00,PT15M,Meds",
                "A,18/01/2027,14:00,15:00,PT15M,Meds");

        assertThat(week.problem().visits())
                .extracting(Visit::dose)
                .containsExactly(Dose.between(240, 240), Dose.between(240, 180), Dose.between(180, 240));
    }

    @Test
    void theTableOfCarersMaySayWhoShadows() {
        calls("Client,Date,Start,End,Carer", AT_EIGHT + "Amy", AT_EIGHT + "Tom")
                .with("carers.csv", "Carer,Role\nAmy,Senior\nTom,Shadow\n");

        assertThat(onlyVisit().staff()).isEqualTo(1);
        assertThat(week.rota("calls.csv").stops())
                .extracting(Rota.Stop::caregiver)
                .containsExactly(0);
        assertThat(week.problem().caregiver(1).contract().isOnLeave(900, 930)).isTrue();
    }

    @Test
    void twoCallsAtOneTimeGetARowEach() {
        calls("Client,Date,Start,End,Carer,Call Type", AT_EIGHT + "Amy Roe,Wash", AT_EIGHT + "Bev Tate,Cleaning");

        assertThat(week.rota("calls.csv").stops()).extracting(Rota.Stop::visit).containsExactly(0, 1);
    }

    @Test
    void aSecondCarerWithTimesOfTheirOwnMakesTwoAndNotFour() {
        calls(
                "Client,Date,Start,End,Carer,Carers Required",
                AT_EIGHT + "Amy Roe,2",
                "Edna Ash,18/01/2027,08:10,08:25,Bev Tate,2");

        assertThat(week.problem().visits())
                .extracting(Visit::staff, Visit::link)
                .containsExactly(tuple(1, null), tuple(1, new Link(0, 10, 10, true, true)));
    }

    @ParameterizedTest
    @CsvSource({"Carer Role,Lead,Shadow", "Call Type,Morning,Shadowing", "Supernumerary,No,Yes", "Status,Planned,Shadow"
    })
    void aShadowIsNeverTheSecondOfACrew(String heading, String ofCarer, String ofShadow) {
        Input input = calls(
                        "Client,Date,Start,End,Carer,Carers Required," + heading,
                        AT_EIGHT + "Amy Roe,2," + ofCarer,
                        AT_EIGHT + "Tom Nash,2," + ofShadow)
                .read();

        assertThat(input.problem().visits()).extracting(Visit::staff).containsExactly(2);
        assertThat(input.current().orElseThrow().stops())
                .extracting(Rota.Stop::caregiver)
                .containsExactly(0);
        assertThat(week.rota("calls.csv").stops())
                .extracting(Rota.Stop::caregiver)
                .containsExactly(0);
        assertThat(input.problem().caregiver(2).contract().isOnLeave(480, 510)).isTrue();
        assertThat(input.carried()).containsEntry("shadow", List.of("Tom Nash"));
    }

    @Test
    void aCallWithNobodyButAShadowStillNeedsACarer() {
        Input input = calls("Client,Date,Start,End,Carer,Role", AT_EIGHT + "Tom Nash,Shadow")
                .read();

        assertThat(input.problem().visits()).extracting(Visit::staff).containsExactly(1);
        assertThat(input.current()).isEmpty();
        assertThat(input.warnings()).singleElement().asString().contains("row 2", "nobody but a shadow");
    }

    @Test
    void dosesKeepFourHoursOrTheirBookedGap() {
        calls(
                "Client,Date,Start,End,Call Type",
                AT_EIGHT + "Personal care + meds",
                "Edna Ash,18/01/2027,11:00,11:15,Medication prompt",
                "Edna Ash,18/01/2027,13:00,13:30,Medical appointment",
                "Edna Ash,18/01/2027,18:00,18:15,Insulin");
        assertThat(week.problem().visits()).extracting(Visit::dose).containsOnlyNulls();

        assertThat(week.set("input.flex_minutes", "15").problem().visits())
                .extracting(Visit::dose)
                .containsExactly(Dose.between(240, 180), Dose.between(180, 240), null, Dose.between(240, 240));
    }
}
