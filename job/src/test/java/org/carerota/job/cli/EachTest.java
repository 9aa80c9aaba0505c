package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.job.console.StopSignal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** In each branch, Ann makes one visit of an hour, and nothing else has a price. */
@Timeout(600)
class EachTest {
    private static final String VISITS = "visit,client,day,start,minutes,lat,lon\nv1,Cleo,Mon,06:30,60,52,0.1\n";

    @TempDir
    Path folder;

    private Path root;
    private Path out;

    @BeforeEach
    void writeTwoBranches() throws IOException {
        root = folder.resolve("branches");
        out = folder.resolve("plans");
        branch("north", 1);
        branch("south", 2);
    }

    @Test
    void aBadBranchStopsNoOtherAndTheSameCommandPlansOnlyWhatIsLeft() throws IOException, InterruptedException {
        Path visits = branch("east", 3).resolve("visits.csv");
        Files.writeString(visits, VISITS.replace(",60,", ",long,"));

        Ran first = solve("--overwrite");

        assertThat(first.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(first.out()).contains("valid plan: 2 of 3", "east: NO PLAN. visits.csv, row 2, minutes");
        assertThat(table())
                .hasSize(4)
                .contains("branch,status,cost,unassigned,message", "north,0,60,0,", "south,0,120,0,");
        assertThat(table().get(1)).startsWith("east,2,,,\"visits.csv, row 2, minutes");

        Path mark = Files.writeString(out.resolve("north/rota.csv"), "untouched");
        Files.writeString(visits, VISITS);
        solve("--overwrite").succeeded();

        assertThat(mark).hasContent("untouched");
        assertThat(table()).endsWith("east,0,180,0,", "north,0,60,0,", "south,0,120,0,");

        solve("--overwrite").succeeded();
        assertThat(mark).as("a new run, since the last was complete").content().contains("Ann");
    }

    @Test
    void aResultOfAnotherInputIsNotTakenForFinished() throws IOException, InterruptedException {
        solve().succeeded();
        Files.writeString(root.resolve("south/visits.csv"), VISITS.replace(",60,", ",30,"));

        assertThat(solve().status()).isEqualTo(Exit.BAD_INPUT);

        assertThat(table().get(1)).isEqualTo("north,0,60,0,");
        assertThat(table().get(2)).startsWith("south,2,,,").contains("Add --overwrite");
    }

    @Test
    void sigtermLeavesEveryBranchToTheNextAttempt() throws IOException, InterruptedException {
        StopSignal signal = new StopSignal(List.of());
        signal.raise(StopSignal.Kind.SIGTERM);

        Ran stopped = carerota(signal, "solve", root, "--each", "--out", out);

        assertThat(stopped.status()).isEqualTo(143);
        assertThat(table().subList(1, 3)).allMatch(row -> row.contains(",143,,,"));
        assertThat(out.resolve("north/_SUCCESS")).doesNotExist();
    }

    @Test
    void eachBranchFollowsItsOwnLastWeekAndIsCheckedAgainstIt() throws IOException, InterruptedException {
        Path last = Files.createDirectories(folder.resolve("last/north")).getParent();
        Files.writeString(
                last.resolve("north/rota.csv"),
                "visit,caregiver,client,day,start,end\nv9,Ann,Cleo,2027-01-10,22:00,23:00\n");
        Files.createDirectories(last.resolve("south/_carerota"));
        Object[] rules = {"--week", "2027-01-11", "--after", last, "--set", "rules.min_rest_hours=11"};

        Ran ran = solve(rules).succeeded();

        assertThat(ran.err()).contains("south: Warning: " + last + " has nothing for this branch");
        assertThat(Ran.summary(out.resolve("south")).get("warnings").toString()).contains("goes without --after");
        assertThat(Ran.summary(out.resolve("north")).get("unassigned").asInt()).isEqualTo(1);
        assertThat(Ran.summary(out.resolve("south")).get("unassigned").asInt()).isZero();

        Files.writeString(out.resolve("north/rota.csv"), "visit,caregiver\nv1,Ann\n");
        Path checked = folder.resolve("checked");
        Ran check = carerota(with(rules, "check", root, out, "--each", "--json", "--out", checked));

        assertThat(check.status()).isEqualTo(Exit.RULE_BROKEN);
        JsonNode verdicts = new ObjectMapper().readTree(check.out());
        assertThat(verdicts.at("/north/valid").asBoolean(true)).isFalse();
        assertThat(verdicts.at("/south/valid").asBoolean()).isTrue();
        assertThat(checked.resolve("branches.csv")).content().contains("north,1,", "south,0,120,0,");
        assertThat(checked.resolve("south/report.html")).exists();
    }

    @Test
    void branchesThatSearchSideBySideGetThePlansThatTheyWouldAlone() throws IOException, InterruptedException {
        for (int clients : List.of(8, 9)) {
            carerota("generate", "agency", "--clients", clients, "--out", folder.resolve("towns/" + clients))
                    .succeeded();
        }
        Object[] work = {"--batches", 3, "--set", "search.batch_evaluations=5000"};
        Path alone = folder.resolve("alone");

        carerota(with(work, "solve", folder.resolve("towns"), "--each", "--out", out, "--slots", 2))
                .succeeded();
        carerota(with(work, "solve", folder.resolve("towns/9"), "--out", alone, "--slots", 1))
                .succeeded();

        assertThat(out.resolve("9/rota.csv")).hasSameTextualContentAs(alone.resolve("rota.csv"));
        assertThat(Ran.summary(out.resolve("8")).get("failed_batches").asInt()).isZero();
        Ran.assertSound(folder.resolve("towns/8"), out.resolve("8"));
    }

    @Test
    void pathsThatHoldNoBranchesAreRefusedAtOnce() throws InterruptedException {
        carerota("solve", root.resolve("north"), "--each", "--out", out).failed(Exit.BAD_INPUT, "holds no folders");
        solve("--after", folder.resolve("lats")).failed(Exit.BAD_INPUT, "lats does not exist");
    }

    /** @param pay the branch's own price for a minute */
    private Path branch(String name, int pay) throws IOException {
        Path branch = Files.createDirectories(root.resolve(name));
        Files.writeString(branch.resolve("visits.csv"), VISITS);
        Files.writeString(branch.resolve("caregivers.csv"), "caregiver\nAnn\n");
        Files.writeString(branch.resolve("settings.csv"), """
                setting,value
                weight.paid_minutes,%d
                weight.caregivers_per_client,0
                weight.affinity_shortfall,0
                """.formatted(pay));
        return branch;
    }

    private Ran solve(Object... more) throws InterruptedException {
        return carerota(with(
                more, "solve", root, "--each", "--out", out, "--batches", 1, "--set", "search.batch_evaluations=100"));
    }

    private static Object[] with(Object[] last, Object... first) {
        return Stream.concat(Stream.of(first), Stream.of(last)).toArray();
    }

    private List<String> table() throws IOException {
        return Files.readAllLines(out.resolve("branches.csv"));
    }
}
