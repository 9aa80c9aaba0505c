package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.carerota.io.table.Text;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhoMayComeTest extends InExport {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            caregiver_gender        | female                 | FEMALE
            caregiver_gender        | any                    | UNSTATED
            Carer Gender Preference | Female only            | FEMALE
            Gender Pref             | M                      | MALE
            Preferred Sex of Carer  | No male carers         | FEMALE
            Gender Requirement      | FEMALE_ONLY            | FEMALE
            Gender Preference       | No preference          | UNSTATED
            Gender Preference       | Male or female         | UNSTATED
            Gender Preference       | Not specified          | UNSTATED
            Gender Preference       | Does not want men      | FEMALE
            Carer Gender            | Ladies                 | FEMALE
            Preferences             | Women only please      | FEMALE
            Female Carers Only?     | Y                      | FEMALE
            Female Carers Only?     | N                      | UNSTATED
            No Male Carers          | TRUE                   | FEMALE
            Accepts Male Carers     | No                     | FEMALE
            Accepts Male Carers     | Yes                    | UNSTATED
            Male Carers Not Allowed | Yes                    | FEMALE
            Male Carers Not Allowed | No                     | UNSTATED
            Gender Preference       | No, female only        | FEMALE
            Gender                  | Female                 | UNSTATED
            """)
    void aWishForAGenderIsReadInTheExportsWords(String heading, String cell, Gender asked) {
        client(heading, cell);

        assertThat(onlyVisit().crewNeeds().gender()).isEqualTo(asked);
        assertThat(cautions()).isEmpty();
    }

    @Test
    void sameGenderIsTheClientsOwnAndACallsAnyDoesNotUndoIt() {
        calls("Client,Date,Start,End,Gender Preference", "Edna Ash,18/01/2027,08:00,08:30,Any")
                .with("clients.csv", "Client,Sex,Gender Preference\nEdna Ash,F,Same gender\n");

        assertThat(onlyVisit().crewNeeds().gender()).isEqualTo(Gender.FEMALE);
    }

    @Test
    void anEmptyFileOfWishesIsWarnedOfButAHeaderAloneIsNot() {
        assertThat(week.with("clients.csv", "").read().warnings())
                .anyMatch(warning -> warning.startsWith("clients.csv is empty"));
        assertThat(week.with("clients.csv", "Client,Pets\n").read().warnings())
                .noneMatch(warning -> warning.contains("is empty"));
    }

    @Test
    void aWishThatCannotBeReadIsAMistake() {
        assertThat(client("Gender Preference", "See notes").mistakes())
                .singleElement()
                .asString()
                .startsWith("clients.csv, row 2, Gender Preference: 'See notes' does not say");
    }

    @ParameterizedTest
    @CsvSource({"Carer Gender", "Caregiver Gender"})
    void theGenderOfWhoeverIsBookedIsNoWish(String heading) {
        calls(
                "Client,Date,Start,End,Carer," + heading,
                "Edna Ash,18/01/2027,08:00,08:30,Amy Roe,Female",
                "Edna Ash,18/01/2027,08:00,08:30,Tom Nash,Male");

        assertThat(onlyVisit().crewNeeds()).isEqualTo(CrewNeeds.NONE);
        assertThat(cautions()).singleElement().asString().contains(heading, "caregiver_gender");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            excluded_caregivers | tom nash;Amy Roe           | Amy Roe;Tom Nash
            Excluded Carers     | Tom Nash, Bev Tate         | Bev Tate;Tom Nash
            Do Not Send         | Nash, Tom, Roe, Amy        | Amy Roe;Tom Nash
            Blocked Workers     | E3 and E1                  | Amy Roe;Tom Nash
            Barred Staff        | Mr Tom Nash (rude, late)   | Tom Nash
            Exclusions          | T. Nash                    | Tom Nash
            Exclusions          | Tom Nsah                   | Tom Nash
            Exclusions          | None                       | ''
            """)
    void excludedCarersAreFoundByNameOrId(String heading, String cell, String excluded) {
        client(heading, cell).with("carers.csv", "Staff ID,Carer\nE1,Amy Roe\nE2,Bev Tate\nE3,Tom Nash\n");

        assertThat(onlyVisit().crewNeeds().excluded()).containsExactlyInAnyOrderElementsOf(Text.items(excluded, ";"));
        assertThat(cautions()).isEmpty();
    }

    @Test
    void exclusionsAddUpFromEveryTable() {
        calls("Client,Date,Start,End,Excluded Carers", "Edna Ash,18/01/2027,08:00,08:30,A")
                .with("clients.csv", "Client,Excluded Carers\n\"Ash, Edna\",B\n")
                .with("carers.csv", "Carer,Excluded Clients\nA,\nB,\nC,Edna Ash\nD,\nE,\n")
                .with("Exclusions.csv", "Service User,Carer\nEdna Ash,D\n");

        assertThat(onlyVisit().crewNeeds().excluded()).containsExactlyInAnyOrder("A", "B", "C", "D");
    }

    @Test
    void anExclusionOfNobodyKnownIsSaid() {
        client("Excluded Carers", "Sid Gone");

        assertThat(cautions()).singleElement().asString().contains("row 2", "'Sid Gone' is nobody in carers.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazards        | dog;stairs        | avoids         | stairs               | false
            hazards        | no lift           | avoids         | no lift              | false
            hazards        | small dog         | avoids         | large dog            | true
            Pets           | 2 large dogs      | Allergies      | Allergic to dogs     | false
            Pets           | Cat               | Allergies      | Dogs                 | true
            Pets           | Yes               | Cat Allergy    | Y                    | false
            Pets           | Budgie            | Pet Allergy    | Yes                  | false
            Pets           | No dogs or cats   | Pet Allergy    | Yes                  | true
            Pets           | Dog, not friendly | OK with dogs   | No                   | false
            Pets           | Labrador          | OK with dogs   | Yes                  | true
            Pets           | Cat               | Unable to work with pets | Yes        | false
            Pets           | Dog & cat         | Pets           | No cats              | false
            Smoker         | Yes - outside     | Restrictions   | Non-smoking homes    | false
            Smoking Status | Ex-smoker         | Restrictions   | No smokers           | true
            """)
    void whatIsInTheHomeMeetsWhatACarerAvoids(
            String ofClient, String inHome, String ofCarer, String avoided, boolean mayCome) {
        Problem problem = client(ofClient, inHome)
                .with("carers.csv", "Carer,%s\nAmy,%s\n".formatted(ofCarer, avoided))
                .problem();

        assertThat(problem.visit(0).crewNeeds().admits(problem.caregiver(0))).isEqualTo(mayCome);
    }

    @Test
    void hazardsGoOnToTheRotaAndWhatIsNoHazardIsSaid() {
        client("Pets", "Dog").with("carers.csv", "Carer,Restrictions\nAmy,No nights\n");

        assertThat(week.read().carried()).containsEntry("Pets", List.of("Dog"));
        assertThat(cautions()).singleElement().asString().contains("'No nights' is among no client's hazards");
    }

    @Test
    void aWifeDoesNotTakeHerHusbandsRow() {
        calls("Client,Date,Start,End", "Mrs Ash,18/01/2027,08:00,08:30")
                .with("clients.csv", "Client,Status\nMr Ash,Deceased\n");

        assertThat(ids()).hasSize(1);
    }

    @Test
    void aClientsRowThatFitsNoVisitIsSaid() {
        calls("Client,Date,Start,End", "Edna Ash,18/01/2027,08:00,08:30", "Ron Dun,18/01/2027,09:00,09:30")
                .with("clients.csv", "Client,Female Only\nEdna Ashe,Yes\nRon Dun,No\n");

        assertThat(cautions()).singleElement().asString().contains("row 2", "'Edna Ashe' has no visit");
    }

    @Test
    void ourOwnColumnsAreRead() {
        Problem problem = week.without("calls.csv")
                .with("visits.csv", """
                visit,client,day,earliest,latest,minutes,lat,lon,after,max_gap,both_or_neither,lead_skills,dose_gap_minutes
                a,Ann,Mon,08:00,09:00,30,53.8,-1.5,,,,nursing:2,4 hours
                b,Ann,Mon,08:00,09:00,30,53.8,-1.5,a,0,yes,,
                """)
                .with("carers.csv", "caregiver,gender,mode\nK1,F,Passenger\nK2,non-binary,pedestrian\n")
                .problem();

        assertThat(problem.visit(0).crewNeeds().leadSkills()).isEqualTo(Map.of("nursing", 2));
        assertThat(problem.visit(0).dose()).isEqualTo(Dose.apart(240));
        assertThat(problem.visit(1).link()).isEqualTo(new Link(0, 0, 0, false, true));
        assertThat(problem.caregivers())
                .extracting(Caregiver::gender, Caregiver::mode)
                .containsExactly(tuple(Gender.FEMALE, Mode.WALK), tuple(Gender.UNSTATED, Mode.WALK));
    }
}
