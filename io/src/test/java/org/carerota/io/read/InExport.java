package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.carerota.model.problem.Visit;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a rostering system's export: three carers, and the calls that the test writes. */
abstract class InExport extends InWeek {
    @BeforeEach
    void writeExport() {
        week.without("visits.csv").without("caregivers.csv").set("input.date_order", "day-first");
        week.with("carers.csv", "Carer\nAmy Roe\nBev Tate\nTom Nash\n");
        calls("Client,Date,Start,End", "Edna Ash,18/01/2027,08:00,08:30");
    }

    /** All at one address. */
    Week calls(String header, String... rows) {
        return week.with(
                "calls.csv", header + ",Latitude,Longitude\n" + String.join(",53.8,-1.5\n", rows) + ",53.8,-1.5\n");
    }

    /** A column of the client Edna Ash. */
    Week client(String heading, String cell) {
        return week.with("clients.csv", "Client,%s\nEdna Ash,\"%s\"\n".formatted(heading, cell));
    }

    Visit onlyVisit() {
        List<Visit> visits = week.problem().visits();
        assertThat(visits).hasSize(1);
        return visits.get(0);
    }

    List<String> ids() {
        return week.problem().visits().stream().map(Visit::id).toList();
    }

    List<String> cautions() {
        return week.read().omissions().cautions();
    }
}
