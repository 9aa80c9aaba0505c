package org.carerota.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.export.ExportEdits;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Respelling;
import org.carerota.io.table.Times;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code export/}: the user's own file, with only its carers and times changed. */
class WayBackTest extends InWeek {
    private static final String HEADER = "Visit ID,Client Name,Visit Date,Start Time,End Time,Latitude,Longitude,";

    @BeforeEach
    void writeTheStaff() {
        week.with("caregivers.csv", "caregiver\nAmy Roe\nBev Tate\nZoë Hill\n").set("input.flex_minutes", "30");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,'',','", "UTF-8,\uFEFF,;", "windows-1252,'',|", "UTF-16LE,\uFEFF,'\t'"})
    void aFileKeepsItsDialectTitleQuotesAndLineEnds(String encoding, String mark, String separator) {
        String text = mark
                + ("Visits of the week\r\n\r\n" + HEADER + "Carer Name,Note,Status\r\n"
                                + "1,Ida,25/01/2027,9:45,10:15,45,9,\"Amy Roe\",\"£5, \"\"side\"\"\r\ndoor\",\r\n"
                                + "2, Joe ,25/01/2027,10:00,10:30,45,9,Bev Tate,,Cancelled\r\n"
                                + "3,Kit,26/01/2027,8:00,8:30,45,9")
                        .replace(",", separator);
        Charset charset = Charset.forName(encoding);
        Input input = week.with("visits.csv", text.getBytes(charset)).read();

        assertThat(export(Planned.of(input))).isEqualTo(text.getBytes(charset));
        assertThat(new String(export(Planned.of(input, "1=Zoë Hill@09:25", "3=Bev Tate@08:00")), charset))
                .isEqualTo(text.replace("9:45", "9:25").replace("10:15", "9:55").replace("Amy Roe", "Zoë Hill")
                        + separator + "Bev Tate");
    }

    @Test
    void whoeverStaysOnADoubleUpKeepsTheirRowAndTheRunIsNamed() {
        String text = HEADER + "Carer Name,Run,Funder\n" + "1,Ida,2027-01-25,09:00,09:30,45,9,Bev Tate,AM-1,LA\n"
                + "1,Ida,2027-01-25,09:00,09:30,45,9,Amy Roe,AM-1,LA\n";
        Input input = week.with("visits.csv", text).read();
        Outcome changed = Planned.of(input, "1=Amy Roe+Zoë Hill");

        assertThat(new String(export(changed), UTF_8)).isEqualTo(text.replace("Bev Tate", "Zoë Hill"));
        assertThat(ExportEdits.warningsOf(changed))
                .singleElement()
                .asString()
                .contains("'Run'")
                .doesNotContain("Funder");
        assertThat(ExportEdits.warningsOf(Planned.of(input))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Carers|Amy Roe & Bev Tate|Bev Tate+Zoë Hill|Zoë Hill & Bev Tate",
                "Carers|Amy Roe / Bev Tate|''|Unallocated / Unallocated",
                "Carer 1,Carer 2|Amy Roe,Bev Tate|Amy Roe+Zoë Hill|Amy Roe,Zoë Hill",
                "Carers Required,Carer|2,Amy Roe|Amy Roe+Zoë Hill|2,Amy Roe; Zoë Hill",
                "Carer Forename,Carer Surname|Amy,Roe|Zoë Hill|Zoë,Hill",
                "Carer|Amy Roe + Bev Tate (shadow)|Zoë Hill|Zoë Hill; Bev Tate (shadow)",
                "Carer|Unallocated|Amy Roe|Amy Roe",
                "Carer|Amy Roe|''|''"
            })
    void aCrewIsWrittenAsTheFileWritesItAndReadsBack(String headings, String before, String crew, String after) {
        String front = HEADER + headings + "\n1,Ida,2027-01-25,09:00,09:30,45,9,";
        Outcome outcome = Planned.of(week.with("visits.csv", front + before).read(), "1=" + crew + "@09:00");

        assertThat(new String(export(outcome), UTF_8)).isEqualTo(front + after);
        assertThat(Planned.of(week.with("visits.csv", export(outcome)).read()).plan())
                .isEqualTo(outcome.plan());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10:00|10:00|-15|09:45",
                "07:00:00|07:00|5|07:05:00",
                "11:50 AM|11:50|20|12:10 PM",
                "9am|09:00|10|9:10am",
                "0730|07:30|-40|0650",
                "7.30|07:30|15|7.45",
                "noon|12:00|5|12:05",
                "25/01/2027 08:00|08:00|30|25/01/2027 08:30",
                "31/01/2027 23:50|23:50|20|01/02/2027 00:10",
                "Sun 31 Jan 27 23:50|23:50|20|Mon 01 Feb 27 00:10",
                "2027-06-07T07:00:00Z|08:00|15|2027-06-07T07:15:00Z",
                "2027-06-07T07:00:00+01:00|07:00|15|2027-06-07T07:15:00+01:00"
            })
    void aTimeIsSpelledAsItWas(String cell, String clock, int by, String expected) {
        assertThat(new Respelling(Dates.DAY_FIRST, List.of(cell)).times(cell, Map.of(Times.clock(clock), by)))
                .isEqualTo(expected);
    }

    @Test
    void aRangeMovesWholeAndItsDayGoesWithItPastMidnight() {
        String header = "Visit ID,Client Name,Visit Date,Time,Latitude,Longitude,Carer\n";
        Input input = week.with("visits.csv", header + "1,Ida,25/01/2027,23:50 - 00:20,45,9,Amy Roe\n")
                .read();

        assertThat(new String(export(Planned.of(input, "1=Amy Roe@24:05")), UTF_8))
                .isEqualTo(header + "1,Ida,26/01/2027,00:05 - 00:35,45,9,Amy Roe\n");
    }

    @Test
    void aRowForSeveralDaysChangesOnlyIfTheyAgree() {
        String text =
                "visit,client,day,start,minutes,lat,lon,current_caregiver\nam,Ida,Mon;Tue,09:00,30,45,9,Amy Roe\n";
        Input input = week.with("visits.csv", text).read();
        Outcome split = Planned.of(input, "am-Mon=Bev Tate");

        assertThat(export(Planned.of(input, "am-Mon=Bev Tate", "am-Tue=Bev Tate")))
                .asString(UTF_8)
                .endsWith("Bev Tate\n");
        assertThat(export(split)).asString(UTF_8).isEqualTo(text);
        assertThat(ExportEdits.warningsOf(split)).singleElement().asString().contains("the first is row 2");
    }

    @Test
    void aWorkbookKeepsItsStylesAndItsOtherSheets() throws IOException {
        byte[] book = workbook();
        Input input = week.without("visits.csv").with("visits.xlsx", book).read();
        Outcome changed = Planned.of(input, "1=Zoë Hill@09:20", "2=Amy Roe");

        assertThat(export(Planned.of(input))).isEqualTo(book);
        assertThat(Planned.of(week.with("visits.xlsx", export(changed)).read()).plan())
                .isEqualTo(changed.plan());
        try (ReadableWorkbook back =
                new ReadableWorkbook(new ByteArrayInputStream(export(changed)), new ReadingOptions(true, false))) {
            Row first = back.findSheet("visits").orElseThrow().read().get(1);
            assertThat(first.getCell(4).getDataFormatString()).isEqualTo("hh:mm");
            assertThat(first.getCell(4).asNumber().doubleValue()).isEqualTo(590.0 / Times.DAY);
            assertThat(back.findSheet("Notes").orElseThrow().read().get(0).getCellText(0))
                    .isEqualTo("Amy Roe");
        }
    }

    @Test
    void visitsThatNameNoCarersAreNoExport() {
        assertThat(week.read().export()).isEmpty();
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Amy Roe");
            Worksheet sheet = book.newWorksheet("visits");
            String[] headings = (HEADER + "Carer Name,Funder").split(",");
            for (int column = 0; column < headings.length; column++) {
                sheet.value(0, column, headings[column]);
            }
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, row);
                sheet.value(row, 1, "Ida");
                sheet.value(row, 2, LocalDate.of(2027, 1, 24 + row));
                sheet.style(row, 2).format("dd/mm/yyyy").set();
                sheet.value(row, 3, 540.0 / Times.DAY);
                sheet.value(row, 4, 570.0 / Times.DAY);
                sheet.range(row, 3, row, 4).style().format("hh:mm").set();
                sheet.value(row, 5, 45);
                sheet.value(row, 6, 9);
                sheet.value(row, 8, "LA");
            }
            sheet.value(1, 7, "Amy Roe");
        }
        return bytes.toByteArray();
    }

    private static byte[] export(Outcome outcome) {
        return ExportEdits.of(outcome).orElseThrow().files().values().iterator().next();
    }
}
