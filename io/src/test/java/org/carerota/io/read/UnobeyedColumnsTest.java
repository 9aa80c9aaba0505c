package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.carerota.io.Input;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnobeyedColumnsTest extends InExport {
    @Test
    void eachTableListsThemInOneLineAndPlainOnesGetNoWarning() {
        Input input = calls(
                        "Client,Date,Start,End,Address,Key Safe,Notes,Phone No",
                        "Edna Ash,18/01/2027,08:00,08:30,No 4 Dog Lane,1234,Knock twice,0123")
                .with(
                        "clients.csv",
                        "Client,Gender,Funder,Allergies,Preferred Name\nEdna Ash,Female,Council,None,Edie\n")
                .read();

        assertThat(input.notes())
                .contains(
                        "calls.csv: these columns are copied to the rota, and not obeyed: 'Address', 'Key Safe', 'Notes', 'Phone No'.",
                        "clients.csv: these columns are copied to the rota, and not obeyed: 'Gender', 'Funder', 'Allergies', 'Preferred Name'.");
        assertThat(input.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Notes             | Key under mat. Female carers only | caregiver_gender
            Comments          | Do not send Tom                   | excluded_caregivers
            Allergies         | Latex                             | hazards
            Care Notes        | Needs 2 carers for transfers      | a column staff
            Support Level     | 2:1                               | a column staff
            Visits per Week   | 3                                 | times
            Funded Until      | 31/01/2027                        | last_day
            Instructions      | Doses 6 hours apart               | dose_gap_minutes
            Language Required | Urdu                              | skills
            State             | On hold                           | status
            Hoist Required    | Yes                               | skills
            Access            | Mornings only                     | one of our columns
            """)
    void whatLooksLikeARestrictionIsAWarningThatSaysHowToStateIt(String heading, String cell, String advice) {
        Input input = client(heading, cell).read();

        assertThat(input.omissions().cautions())
                .singleElement()
                .asString()
                .contains("'" + heading + "'", "'" + cell + "'", advice);
        assertThat(input.warnings()).containsAll(input.omissions().cautions());
    }

    @ParameterizedTest
    @CsvSource({
        "Excluded Gender,Male",
        "Spouse Deceased,Yes",
        "Assessment Valid Until,01/01/2020",
        "Number of People in Household,2",
        "Max Number of Carers,2"
    })
    void aHeadingThatOnlyResemblesAKnownOneIsNotObeyed(String heading, String cell) {
        client(heading, cell);

        assertThat(onlyVisit()).extracting(Visit::staff, Visit::crewNeeds).containsExactly(1, CrewNeeds.NONE);
        assertThat(cautions()).singleElement().asString().contains(heading);
    }

    @Test
    void aCarersNoIsARestriction() {
        week.with("carers.csv", "Carer,Nights,Uniform\nAmy,No,No\n");

        assertThat(cautions()).singleElement().asString().startsWith("carers.csv: the column 'Nights'");
    }

    @Test
    void underOurOwnHeadingsNothingIsGuessedAndItIsStillSaid() {
        week.without("calls.csv")
                .with("visits.csv", "client,day,start,minutes,lat,lon,Female Only\nA,Mon,08:00,30,53.8,-1.5,Yes\n");

        assertThat(onlyVisit().crewNeeds()).isEqualTo(CrewNeeds.NONE);
        assertThat(cautions()).singleElement().asString().contains("'Female Only'", "caregiver_gender");
    }

    @Test
    void severalWindowsInACellAreRefusedByThatCell() {
        calls("Client,Day,Window,Duration", "A,Mon,\"08:00-09:00, 14:00-15:00\",30");

        assertThat(week.mistakes())
                .singleElement()
                .asString()
                .startsWith("calls.csv, row 2, Window: '08:00-09:00, 14:00-15:00'");
    }

    @Test
    void aTravelTableKnowsAPlaceByItsClient() {
        week.with("calls.csv", "client,day,start,minutes\nAmes,Mon,08:00,30\nBoyd,Mon,09:00,30\n")
                .with("travel.csv", "from,Ames,Boyd\nAmes,0,10\nBoyd,10,0\n");

        assertThat(week.problem().places()).extracting(Place::name).containsExactly("Ames", "Boyd");
    }
}
