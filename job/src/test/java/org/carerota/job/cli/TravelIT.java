package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TravelIT {
    @TempDir
    Path folder;

    /** One street for 30 km/h, with a corner, whose two legs are 1.112 km each. */
    static void writeVillage(Path folder) throws IOException {
        Files.writeString(folder.resolve("village.osm"), """
                <osm version="0.6">
                  <node id="1" lat="0.01" lon="0.01"/><node id="2" lat="0.01" lon="0.02"/><node id="3" lat="0.02" lon="0.02"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
                </osm>""");
        Path village = Files.createDirectory(folder.resolve("village"));
        Files.writeString(village.resolve("caregivers.csv"), "caregiver,mode\nK1,car\n");
        Files.writeString(village.resolve("visits.csv"), """
                visit,client,day,start,minutes,lat,lon
                home,"Lee, Ann",Mon,09:00,30,0.01,0.01
                club,"Lee, Ann",Mon,12:00,30,0.01,0.02
                tea,=Bo,Mon,15:00,30,0.02,0.02
                """);
    }

    static Ran travel(Path folder, Path launcher, String out) throws IOException, InterruptedException {
        return Running.toEnd(
                folder,
                launcher,
                "travel",
                "village",
                "--map",
                "village.osm",
                "--out",
                out,
                "--set",
                "roads.cache=cache");
    }

    @Test
    void theTableReplacesAStaleOneAndPricesThePlan() throws IOException, InterruptedException {
        writeVillage(folder);
        Path table = Files.writeString(
                folder.resolve("village/travel.csv"), "from,to,minutes,km,mode\nGone,Gone,0,0,bike\n");
        Path rota = Files.writeString(folder.resolve("rota.csv"), "visit,caregiver\nhome,K1\nclub,K1\ntea,K1\n");

        Ran travel = travel(folder, Running.LAUNCHER, "village/travel.csv").succeeded();

        assertThat(travel.out())
                .contains(
                        "6 journeys between 3 places, by car",
                        "OpenStreetMap contributors",
                        "empty roads",
                        "Mon-Fri,07:30,09:30,1.3");
        assertThat(travel.err()).doesNotContain("Warning", "WARN", "SLF4J");
        // A leg is 2.22 minutes, times 1.4 for traffic, and 2 more to park.
        assertThat(Files.readAllLines(table))
                .contains(
                        "\"Lee, Ann @ 0.01000 0.01000\",'=Bo,8.3,2.22,car",
                        "'=Bo,\"Lee, Ann @ 0.01000 0.02000\",5.2,1.11,car");
        Ran check =
                Ran.carerota("check", folder.resolve("village"), rota, "--json").succeeded();
        assertThat(new ObjectMapper()
                        .readTree(check.out())
                        .at("/terms/travel_minutes")
                        .asInt())
                .as(check.out())
                .isEqualTo(6 + 6);
    }

    @Test
    void theHomesAndModesOfHiresAreMeasuredWithoutAnyStaff() throws IOException, InterruptedException {
        writeVillage(folder);
        Files.delete(folder.resolve("village/caregivers.csv"));
        Files.writeString(folder.resolve("village/hires.csv"), "kind,lat,lon,mode\ncyclist,0.01,0.015,bike\n");

        Ran travel = travel(folder, Running.LAUNCHER, "village/travel.csv").succeeded();

        assertThat(travel.out()).contains("12 journeys between 4 places, by bike");
        Running.toEnd(folder, Running.LAUNCHER, "solve", "village", "--hire", "--out", "bid", "--batches", 1)
                .succeeded();
        assertThat(Ran.summary(folder.resolve("bid")).get("hires").asInt()).isEqualTo(1);
    }

    @Test
    void anotherFileIsNotOverwritten() throws IOException, InterruptedException {
        writeVillage(folder);

        travel(folder, Running.LAUNCHER, "village/visits.csv")
                .failed(Exit.BAD_INPUT, "visits.csv exists", "--overwrite");

        assertThat(folder.resolve("village/visits.csv")).content().startsWith("visit,");
    }
}
