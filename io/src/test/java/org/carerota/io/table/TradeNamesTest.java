package org.carerota.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradeNamesTest extends InFolder {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Service User,Date,Call Start,Duration,Post Code,Carer",
                "Patient Name,Date of Service,Scheduled Start,Duration (mins),ZIP Code,Aide",
                "clientName,visit_date,START-TIME,Length,Postcode,Staff"
            })
    void headingsAreTakenForOursAndCarersAreNoPins(String header) throws IOException {
        Table table = read(VISITS, header + "\nIris,Mon,08:00,30,ZZ1 1AB,Maya\n");

        assertThat(cells(table, "client day start minutes postcode current_caregiver caregiver"))
                .containsExactly("Iris|Mon|08:00|30|ZZ1 1AB|Maya|");
        assertThat(table.others()).isEmpty();
        assertThat(String.join(" ", findings.notes())).contains("'" + header.split(",", -1)[1] + "' as day");
    }

    @Test
    void ourOwnNameComesFirstAndNamesBeforeIds() throws IOException {
        Table table = read(VISITS, "Client ID,Patient,day,Time,start,minutes\n17,Iris,Mon,early,08:00,30\n");

        assertThat(cells(table, "client start")).containsExactly("Iris|08:00");
        assertThat(table.others()).containsExactly("Client ID", "Time");
    }

    @Test
    void aTableThatIsCompleteUnderOurNamesKeepsItsMeaning() throws IOException {
        write(
                "visits.csv",
                "client,day,start,minutes,lat,lon,Carer,Skills Required\nIris,Mon,08:00,30,52,-1,Maya,hoist\n");
        write("holidays.csv", "caregiver,day\nMaya,Mon\n");
        write("Availability.csv", "Van,Booked\nBlue,Yes\n");
        Source source = source("");

        assertThat(cells(source.find(LEAVE).orElseThrow(), "caregiver first_day"))
                .containsExactly("Maya|Mon");
        assertThat(source.find(VISITS).orElseThrow().others()).containsExactly("Carer", "Skills Required");
        assertThat(source.find(SHIFTS)).isEmpty();
        source.warnOfUnread();
        assertThat(findings.warnings())
                .singleElement()
                .asString()
                .startsWith("Availability.csv is not read. If it is the table shifts");
        assertThat(findings.notes()).last().asString().contains("To read 'Carer' as current_caregiver");
    }

    @Test
    void filesAreFoundByTheTradesNamesOrByTheirColumns() throws IOException {
        write("export (3).csv", OUR_VISITS);
        write("Staff list Jan 2027.csv", "Forename,Surname,Job,Notes\nMaya,Holt,Carer,Driver\n");
        write("Holidays.csv", "Carer,From,To\nMaya Holt,25/01/2027 14:00,27/01/2027\n");
        write("invoices.csv", "Client,Amount\nIris,20\n");
        write("README.md", "Ours");
        Source source = source("");

        assertThat(cells(source.find(VISITS).orElseThrow(), "client")).containsExactly("Iris");
        assertThat(cells(source.find(CAREGIVERS).orElseThrow(), "caregiver")).containsExactly("Maya Holt");
        assertThat(cells(source.find(LEAVE).orElseThrow(), "first_day from last_day to"))
                .containsExactly("25/01/2027|14:00|27/01/2027|");
        source.warnOfUnread();
        assertThat(findings.warnings()).singleElement().asString().startsWith("invoices.csv is not read.");
        assertThat(findings.notes()).contains("export (3).csv: read as the table visits.");
    }

    @Test
    void twoFilesThatCouldBeTheVisitsAreAMistake() throws IOException {
        write("north.csv", OUR_VISITS);
        write("south.csv", OUR_VISITS);
        source("").find(VISITS);

        assertThat(mistakes()).singleElement().asString().contains("north.csv, south.csv", "name the right one visits");
    }

    @Test
    void whatIsMissingComesWithWhatWasFound() throws IOException {
        read(VISITS, "Who,day,start,minutes\nIris,Mon,08:00,30\n");

        assertThat(mistakes())
                .singleElement()
                .asString()
                .contains("missing: client")
                .endsWith("'Who', 'day', 'start', 'minutes'.");
        assertThat(source("").contents()).isEqualTo("It holds 'visits.csv'.");
    }

    @Test
    void cellsFollowTheirHeading() throws IOException {
        Table table = read(VISITS, """
                Client,Day,Date,Time,Hours,Carer 1,Carer 2,Cancelled
                Iris,Mon,25/01/2027,08:00,0.33,Maya,Owen,No
                Wilf,Mon,01/02/2027,09:00,1.5,Maya,,Yes
                """);

        assertThat(cells(table, "day minutes current_caregiver status"))
                .containsExactly("25/01/2027|20|Maya|", "25/01/2027|20|Owen|", "01/02/2027|90|Maya|Cancelled");
    }

    @Test
    void aDurationThatMayBeHoursIsAMistake() throws IOException {
        read(VISITS, "Patient,Date,Time,Duration\nIris,Mon,08:00,2\n");

        assertThat(mistakes())
                .singleElement()
                .asString()
                .contains("Duration: its numbers are so small that they may be hours");
    }
}
