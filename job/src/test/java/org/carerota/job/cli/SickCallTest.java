package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Ann rings in sick at 08:10 on Tuesday. Bob is at his own call until 08:40. All clients live at one address. */
@Timeout(600)
class SickCallTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTheDay() throws IOException {
        Files.createDirectory(folder.resolve("week"));
        write("week/leave.csv", "caregiver,first_day\nAnn,Tue\nFay,Tue\n");
        write("week/settings.csv", "setting,value\nprofile,uk\n");
        write(
                "week/travel.csv",
                "from,to,minutes\nNear,Flats,5\nFlats,Near,5\nFar,Flats,25\nFlats,Far,25\nFar,Near,25\nNear,Far,25\n");
        write("old.csv", "visit,caregiver,start\nbed,Eve,22:30\nbreakfast,Ann,08:00\nown,Bob,08:00\nwash,Ann,08:30\n");
    }

    @Test
    void theMoreUrgentCallIsMadeLateAndTheOtherSaysWhomToRing() throws IOException, InterruptedException {
        write("week/visits.csv", """
                visit,client,day,start,minutes,place,priority,skills
                bed,Ida,Mon,22:30,60,Flats,1,
                breakfast,Ida,Tue,08:00,60,Flats,1,hoist
                own,Joe,Tue,08:00,40,Flats,1,
                wash,Kit,Tue,08:30,60,Flats,3,hoist
                """);
        // Dan lacks the skill, Eve has worked late, and Fay is on leave.
        write("week/caregivers.csv", """
                caregiver,place,days,from,to,skills
                Ann,Near,Tue,07:00,14:00,hoist
                Bob,Near,Tue,07:00,14:00,hoist
                Cat,Far,Wed,07:00,14:00,hoist
                Dan,Near,Wed,07:00,14:00,
                Eve,Near,Mon,15:00,23:30,hoist
                Fay,Near,Wed,07:00,14:00,hoist
                Gus,Near,Wed,07:00,14:00,hoist
                """);
        Path out = folder.resolve("out");

        carerota(
                        "solve",
                        folder.resolve("week"),
                        "--from",
                        folder.resolve("old.csv"),
                        "--now",
                        "Tue 08:10",
                        "--out",
                        out,
                        "--batches",
                        2)
                .succeeded();

        assertThat(Files.readAllLines(out.resolve("rota.csv")))
                .anyMatch(row -> row.startsWith("Bob,Tue,08:40,09:40,wash") && row.endsWith(",10"));
        assertThat(out.resolve("changes.csv")).content().contains("10 minutes late, so ring the client");
        assertThat(Ran.summary(out).get("to_ring")).hasToString("[\"Kit\"]");
        assertThat(out.resolve("unassigned.csv"))
                .content()
                .contains("rested: Gus (5 minutes away, at 08:15) or Cat (25 minutes away, at 08:35).");
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }
}
