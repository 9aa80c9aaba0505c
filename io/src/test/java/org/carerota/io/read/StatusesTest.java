package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.carerota.io.Input;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusesTest extends InExport {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CALL      | ON      | Planned;Not Cancelled;Not yet allocated;IN_PROGRESS;Cancelled - reinstated;Completed
            CALL      | PAUSED  | CANCELLED_BY_OFFICE;On-hold;OnHold;Suspended by staff;Voided;Deleted;Hospitalised;Respite;Not required
            CALL      | ENDED   | Deceased;Client died;Discharged
            CALL      | UNKNOWN | Query;Back from hospital;Hospital appointment;Carer on holiday;Respite cover;Declined;Not booked
            CLIENT    | ON      | Active;Current;Receiving care
            CLIENT    | PAUSED  | In Hospital;Suspended;Waiting list
            CLIENT    | ENDED   | Inactive;RIP;Closed;Moved to care home;Service ended
            CLIENT    | UNKNOWN | Discharged from hospital;End of life
            CAREGIVER | ON      | Active;Bank;Full-time;On probation;Working notice
            CAREGIVER | PAUSED  | Maternity leave;Long term sick;Suspended;Applicant
            CAREGIVER | ENDED   | Inactive;Left;Leaver;Terminated;Resigned;Not active
            """)
    void statusesHaveTheirMeanings(Statuses.Of whose, Statuses.Meaning meaning, String statuses) {
        assertThat(Text.items(statuses, ";"))
                .allSatisfy(
                        status -> assertThat(Statuses.meaning(status, whose)).isEqualTo(meaning));
    }

    @Test
    void whatIsOffIsCountedAndWhatIsUnknownIsPlanned() {
        Input input = calls(
                        "Client,Date,Start,End,Visit Status,Is Deleted",
                        "A,18/01/2027,08:00,08:30,On Hold,No",
                        "B,18/01/2027,08:00,08:30,on hold,No",
                        "C,18/01/2027,08:00,08:30,,Yes",
                        "D,18/01/2027,08:00,08:30,Query,No",
                        "E,18/01/2027,08:00,08:30,Planned,No",
                        "F,18/01/2027,08:00,08:30,Planned,No")
                .with("clients.csv", "Client,Status\nE,Deceased\nF,Active\n")
                .read();

        assertThat(input.problem().clients()).containsExactly("D", "F");
        assertThat(input.notes())
                .contains(
                        "calls.csv: rows that are off are left out: 3. By status: 'On Hold' 2, 'Is Deleted' 1.",
                        "clients.csv: clients who are off get no visits: 1. By status: 'Deceased' 1.");
        assertThat(input.warnings())
                .singleElement()
                .asString()
                .contains("not known are planned: 1. By status: 'Query' 1.");
        assertThat(input.omissions().calls())
                .extracting(OffCall::client, OffCall::returns)
                .containsExactly(tuple("A", true), tuple("B", true), tuple("C", true), tuple("E", false));
    }

    @Test
    void whoeverIsInactiveHasNoShiftsAndNeedsNoSoundRow() {
        Problem problem = week.with("carers.csv", """
                Carer,Active,Postcode,Guaranteed Hours
                Amy,No,XX9 9XX,lots
                Bev,No,,
                Bev,Yes,,
                """).problem();

        assertThat(problem.caregivers())
                .extracting(carer -> carer.shifts().size())
                .containsExactly(0, 1);
        assertThat(problem.caregiver(0).contract().guaranteeIn(problem.horizon(), 0))
                .isZero();
    }

    @Test
    void anExportIsCheckedWithoutItsRowsThatAreOff() {
        calls(
                "Client,Date,Start,End,Carer,Status",
                "Edna Ash,18/01/2027,08:00,08:30,Amy Roe,Planned",
                "Ron Dun,18/01/2027,09:00,09:30,Amy Roe,In Hospital",
                "Joy Caw,18/01/2027,10:00,10:30,Amy Roe,Planned");
        client("Status", "Deceased");

        assertThat(week.rota("calls.csv").stops()).extracting(Rota.Stop::start).containsExactly(600);
    }

    @Test
    void aCancelledRowCancelsNeitherAnotherCallNorItsReplacement() throws IOException {
        calls(
                "Client,Date,Start,End,Carer,Status",
                "Edna Ash,18/01/2027,08:30,09:00,Unallocated,Planned",
                "Edna Ash,18/01/2027,12:30,13:00,Amy Roe,Cancelled",
                "Ron Dun,18/01/2027,10:00,10:30,Amy Roe,Cancelled",
                "Ron Dun,18/01/2027,10:00,10:30,Bev Tate,Planned");

        assertThat(week.replan(Files.readString(Path.of(week.path("calls.csv"))), null)
                        .problem()
                        .clients())
                .containsExactly("Edna Ash", "Ron Dun");
        assertThat(week.replan(
                                "client,day,start,caregiver,status\nEdna Ash,18/01/2027,09:00,Amy Roe,Cancelled\nRon Dun,18/01/2027,10:00,Bev Tate,\n",
                                null)
                        .problem()
                        .visits())
                .hasSize(2);
    }

    @Test
    void aRowIsItsVisitsOnlyIfItsTimeFits() {
        week.with("moved.csv", "client,day,start,caregiver\nEdna Ash,18/01/2027,08:20,Amy Roe\n")
                .with("other.csv", "client,day,start,caregiver\nEdna Ash,18/01/2027,12:30,Amy Roe\n");

        assertThat(week.rota("moved.csv").stops()).extracting(Rota.Stop::start).containsExactly(500);
        assertThatThrownBy(() -> week.rota("other.csv"))
                .hasMessageContaining("other.csv, row 2, client: no single visit");
    }
}
