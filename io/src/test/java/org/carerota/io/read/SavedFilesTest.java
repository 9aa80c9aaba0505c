package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.time.LocalDate;
import java.util.function.LongSupplier;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving the same week gives the same problem. */
class SavedFilesTest extends InWeek {
    private String clean;

    @BeforeEach
    void readCleanFiles() {
        clean = week.read().fingerprint();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void withAByteOrderMark(String encoding) {
        assertClean(week.with("visits.csv", ((char) 0xFEFF + Week.VISITS).getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16BE"})
    void withoutOne(String encoding) {
        assertClean(week.with("visits.csv", Week.VISITS.getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\n"})
    void byAContinentalSpreadsheet(String lineEnd) {
        assertClean(week.without("visits.csv").with(" Visits .CSV", """
                Visits, week 4;;;;;;
                ;;;;;;
                 VISIT ; Client;Day;Start;Minutes;Lat;Lon
                 b ;"Ann";26 Jan 2027;2:30 PM;1:30;45,51;9,2
                ;;;;;;
                007;Zoë ;25/01/2027;9.00;45;45,5;9,25;;
                """.replace("\n", lineEnd)));
    }

    @Test
    @SuppressWarnings("deprecation") // The statistics that replace these cannot be had for one thread.
    void underOtherNamesEachFileIsStillReadOnce() throws IOException {
        week.without("visits.csv").with("week 4.csv", Week.VISITS);
        LongSupplier bytesRead = () -> FileSystem.getAllStatistics().stream()
                .mapToLong(store -> store.getThreadStatistics().getBytesRead())
                .sum();
        long before = bytesRead.getAsLong();

        assertClean(week);

        assertThat(bytesRead.getAsLong() - before)
                .isEqualTo(Files.size(Paths.get(week.path("week 4.csv")))
                        + Files.size(Paths.get(week.path("caregivers.csv"))));
    }

    @Test
    void withTabsAndTheAgencysOwnHeadings() {
        assertClean(week.without("visits.csv")
                .with(
                        "visits.tsv",
                        Week.VISITS.replace("client,day", "Service User,Date").replace(',', '\t'))
                .set("input.columns", "service user=client, Date=visits.day"));
    }

    @Test
    void asOneWorkbookWithRealDatesAndTimes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet visits = book.newWorksheet("Visits ");
            fill(visits, 0, "This week");
            fill(visits, 2, "visit", "client", "day", "start", "minutes", "lat", "lon");
            fill(visits, 3, 7, "Zoë", 46412, 0.375, 45, 45.5, 9.25);
            fill(visits, 4, "b", "Ann", 46413, 14.5 / 24, 90, 45.51, 9.2);
            visits.style(3, 0).format("000").set();
            visits.range(3, 2, 4, 2).style().format("[$-409]d\\-mmm\\-yy;@").set();
            visits.range(3, 3, 4, 3).style().format("h:mm AM/PM").set();
            Worksheet caregivers = book.newWorksheet("caregivers");
            fill(caregivers, 0, "caregiver", "contract_hours");
            fill(caregivers, 1, "K1", 37.5 / 24);
            fill(caregivers, 2, "K2", 20);
            caregivers.style(1, 1).format("[h]:mm").set();
            caregivers.style(2, 1).format("0.00\\h").set();
        }
        week.with("week.xlsx", bytes.toByteArray());

        assertThat(Inputs.read(Request.of(week.path("week.xlsx")), Week.HADOOP).fingerprint())
                .isEqualTo(clean);
    }

    @Test
    void asAnOldMacWorkbookWithNotesInFrontAndAMargin() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            fill(book.newWorksheet("Notes"), 0, "Ask the client first");
            Worksheet visits = book.newWorksheet("Week 4");
            fill(visits, 1, "", "visit", "client", "day", "start", "minutes", "lat", "lon");
            fill(visits, 2, "", "007", "Zoë", 44950, "9:00", 45, 45.5, 9.25);
            fill(visits, 3, "", "b", "Ann", 44951, 14.3, 90, 45.51, 9.2);
            visits.range(2, 3, 3, 3).style().format("dd/mm/yyyy").set();
            visits.style(3, 4).format("0.00").set();
        }
        week.without("visits.csv").with("visits.xlsx", bytes.toByteArray());
        try (var zip = FileSystems.newFileSystem(Paths.get(week.path("visits.xlsx")))) {
            var part = zip.getPath("xl/workbook.xml");
            Files.writeString(part, Files.readString(part).replace("date1904=\"false\"", "date1904=\"1\""));
        }

        assertClean(week);
        assertThat(week.read().carried()).isEmpty();
    }

    @Test
    void asPartitionedParquet() throws IOException {
        writePart("client=Zo%C3%AB", "007", LocalDate.of(2027, 1, 25), 540, 45, 45.5f, 925);
        writePart("client=Ann", "b", LocalDate.of(2027, 1, 26), 870, 90, 45.51f, 920);

        assertClean(week.without("visits.csv").with("visits.parquet/_SUCCESS", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"visits.xlsx", "visits.parquet"})
    void aDamagedFileIsRefusedInWords(String file) {
        week.without("visits.csv").with(file, (file.endsWith("xlsx") ? "PK\3\4" : "PAR1") + " cut off here");

        assertThat(week.mistakes()).singleElement().asString().startsWith(file + ": it cannot be read as");
    }

    private void assertClean(Week saved) {
        assertThat(saved.read().fingerprint()).isEqualTo(clean);
    }

    private static void fill(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else {
                sheet.value(row, column, cells[column].toString());
            }
        }
    }

    private void writePart(String partition, String visit, LocalDate day, int start, long minutes, float lat, int lon)
            throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType("""
                message visits {
                  required binary visit (STRING); required int32 day (DATE); required int32 start (TIME(MILLIS,false));
                  required int64 minutes; required float lat; required int32 lon (DECIMAL(5,2)); optional binary skills (STRING);
                }""");
        Path file = new Path(week.path("visits.parquet/" + partition + "/part-0.parquet"));
        try (ParquetWriter<Group> writer =
                ExampleParquetWriter.builder(file).withType(schema).build()) {
            writer.write(new SimpleGroup(schema)
                    .append("visit", visit)
                    .append("day", (int) day.toEpochDay())
                    .append("start", start * 60_000)
                    .append("minutes", minutes)
                    .append("lat", lat)
                    .append("lon", lon));
        }
    }
}
