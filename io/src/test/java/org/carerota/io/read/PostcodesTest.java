package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.carerota.model.travel.Place;
import org.junit.jupiter.api.Test;

/** The directories are laid out as their publishers lay them out; the postcodes and coordinates are invented. */
class PostcodesTest extends InWeek {
    private static final String ONS = """
            pcd7,pcd8,pcds,dointr,doterm,name,lat,long,imd\r
            "ZZ1 1AA","ZZ1  1AA","ZZ1 1AA","198001","","Hill, North",53.500000,-1.250000,7\r
            "ZZ112BB","ZZ11 2BB","ZZ11 2BB","198001","199606","",53.510000,-1.200000,7\r
            "ZZ9 9ZZ","ZZ9  9ZZ","ZZ9 9ZZ","198001","","",99.999999,0.000000,0""";
    private static final List<Place> BOTH = List.of(new Place("", 53.5, -1.25), new Place("", 53.51, -1.2));

    private void visitsAt(String one, String other) {
        week.with(
                "visits.csv",
                "client,day,start,minutes,postcode\nAnn,Mon,08:00,30,%s\nBob,Mon,09:00,30,%s\n".formatted(one, other));
    }

    private static String geoNames(String country, String postcode, double lat, double lon) {
        return "%s\t%s\tSan \"Nome\tRegion\t09\tCounty\tXX\t\t\t%s\t%s\t4\n".formatted(country, postcode, lat, lon);
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int at = 0; at < namesAndTexts.length; at += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[at]));
                zip.write(namesAndTexts[at + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void spacesAndCaseDoNotCount() {
        visitsAt("zz11aa", "ZZ11  2BB");
        week.with("postcodes.csv", "postcode,lat,lon\nZZ1 1AA,53.5,-1.25\nzz112bb,53.51,-1.2\n");

        assertThat(week.problem().places()).isEqualTo(BOTH);
        assertThat(week.read().carried()).containsEntry("postcode", List.of("zz11aa", "ZZ11  2BB"));
    }

    @Test
    void theOnsDirectoryIsReadPlainOrZipped() throws IOException {
        visitsAt("ZZ1 1AA", "ZZ11 2BB");

        assertThat(week.with("postcodes.csv", ONS).problem().places()).isEqualTo(BOTH);
        week.without("postcodes.csv")
                .with(
                        "ONSPD.zip",
                        zip(
                                "Documents/names.csv",
                                "code,name\n1,North\n",
                                "Data/multi_csv/ZZ.csv",
                                ONS.replace("53.5", "10.0"),
                                "Data/UK.txt",
                                "ZZ1 1AAZZ1  1AA198001",
                                "Data/UK.csv",
                                ONS))
                .with("settings.csv", "setting,value\ninput.postcodes,ONSPD.zip\n");
        assertThat(week.problem().places()).isEqualTo(BOTH);
        assertThat(week.read().warnings()).isEmpty();
    }

    @Test
    void aZipPlusFourMayHaveLostItsLeadingZeros() {
        visitsAt("2134-4410", "5014410");
        week.with("postcodes.csv", "postcode,lat,lon\n02134,53.5,-1.25\n00501,53.51,-1.2\n");

        assertThat(week.problem().places()).isEqualTo(BOTH);
    }

    @Test
    void geoNamesGivesTheMiddleOfAPostcodeInTheCountryThatFits() throws IOException {
        visitsAt("2134", "02135-4410");
        week.with(
                "postcodes.zip",
                zip(
                        "readme.txt",
                        "Readme\n",
                        "allCountries.txt",
                        geoNames("FI", "02134", 60, 24)
                                + geoNames("US", "02134", 42.25, -71.0)
                                + geoNames("US", "02134", 42.75, -71.5)
                                + geoNames("US", "02135", 42.6, -71.2)));

        assertThat(week.problem().places()).containsExactly(new Place("", 42.5, -71.25), new Place("", 42.6, -71.2));
        visitsAt("02134", "02134");
        assertThat(week.mistakes()).singleElement().asString().contains("several countries: FI, US");
    }

    @Test
    void anUnknownPostcodeNamesItsRowUntilTheTableHasIt() {
        visitsAt("ZZ9 9ZZ", "ZZ5 5EE");
        week.with("ons.csv", ONS).set("input.postcodes", week.path("ons.csv"));

        assertThat(String.join("\n", week.mistakes()))
                .contains(
                        "row 2, postcode: 'ZZ9 9ZZ' has no coordinates in ons.csv",
                        "row 3, postcode: 'ZZ5 5EE' is not in ons.csv");
        week.with("postcodes.csv", "postcode,lat,lon\nZZ9 9ZZ,53.5,-1.25\nZZ5 5EE,53.51,-1.2\n");
        assertThat(week.problem().places()).isEqualTo(BOTH);
    }

    @Test
    void withoutAListTheMessageSaysWhereToGetOne() {
        assertThat(week.with("caregivers.csv", "caregiver,postcode\nK1,ZZ1 1AA\n")
                        .read()
                        .warnings())
                .singleElement()
                .asString()
                .contains("no commute is counted");
        visitsAt("ZZ1 1AA", "ZZ11 2BB");
        assertThat(week.mistakes())
                .singleElement()
                .asString()
                .contains("ONS Postcode Directory", "input.postcodes=FILE");
    }

    @Test
    void linesAreFoundAcrossBuffersAndTheLimitsHold() {
        visitsAt("20000", "39999");
        week.with(
                "postcodes.txt",
                IntStream.range(20_000, 40_000)
                        .mapToObj(code -> geoNames("IT", "" + code, 45, code / 100_000.0))
                        .collect(Collectors.joining()));

        assertThat(week.problem().places()).extracting(Place::lon).containsExactly(0.2, 0.39999);
        assertThat(week.set("input.max_rows", "1000").mistakes())
                .singleElement()
                .asString()
                .contains("past the limits");
        assertThat(week.with("postcodes.txt", "name," + ONS + "\n" + "x".repeat(600_000))
                        .mistakes())
                .singleElement()
                .asString()
                .contains("too long");
    }
}
