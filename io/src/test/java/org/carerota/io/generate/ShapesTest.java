package org.carerota.io.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.read.Rotas;
import org.carerota.io.store.Location;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.BadInput;
import org.carerota.model.travel.TravelTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest {
    private static final Configuration HADOOP = new Configuration();
    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    Path folder;

    private void write(String shape, long seed, int clients, boolean overwrite) throws IOException {
        Shapes.write(shape, seed, OptionalInt.of(clients), Location.of(folder.toString(), HADOOP), overwrite);
    }

    private static Input read(Path input, String profile) throws IOException {
        return Inputs.read(
                new Request(input.toString(), Optional.of(profile), Map.of(), Optional.empty(), Optional.empty()),
                HADOOP);
    }

    private static void assertThePlanInUseServesAllValidly(Path folder, String profile) throws IOException {
        Input input = read(folder, profile);
        Verdict verdict = Audit.of(
                input.problem(), Rotas.read(input, folder.resolve("current.csv").toString(), HADOOP));
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.unassigned()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "agency, 1, 1, agency",
        "agency, 2, 40, agency",
        "agency, 3, 200, agency",
        "uk, 1, 1, uk",
        "uk, 2, 12, uk",
        "uk, 3, 150, uk",
        "dense, 1, 1, agency",
        "dense, 2, 60, agency",
        "weekly, 1, 1, weekly",
        "weekly, 2, 300, weekly",
        "multimodal, 1, 100, multimodal",
        "cost-welfare, 1, 60, agency",
        "workforce, 1, 200, workforce"
    })
    void thePlanInUseIsValid(String shape, long seed, int clients, String profile) throws IOException {
        write(shape, seed, clients, false);
        assertThePlanInUseServesAllValidly(folder, profile);
    }

    @ParameterizedTest
    @CsvSource({"multimodal, 700, 500", "office-routes, 104, 20", "cost-welfare, 808, 36", "workforce, 1726, 1011"})
    void aShapeHasThePublishedSize(String shape, int visits, int caregivers) {
        Sample sample = Shapes.draw(shape, 1, OptionalInt.empty());
        assertThat(sample.visits).hasSize(visits);
        assertThat(sample.caregivers).hasSize(caregivers);
    }

    @Test
    void theFixedWeekHasThePublishedSize() {
        Sample sample = Shapes.draw("weekly", 1, OptionalInt.empty());
        assertThat(sample.visits.stream().map(Visit::group).distinct()).hasSize(1158);
        assertThat(sample.caregivers).hasSize(374);
    }

    @Test
    void aSmallUkWeekHasAllOfAnEmployersTables() throws IOException {
        write("uk", 1, 30, false);
        Input input = Inputs.read(Request.of(folder.toString()), HADOOP);
        Problem problem = input.problem();

        assertThat(input.profile()).isEqualTo("uk");
        assertThat(input.warnings()).isEmpty();
        assertThat(problem.visits())
                .anyMatch(visit -> visit.choice() != null)
                .anyMatch(visit -> visit.link() != null)
                .anyMatch(visit -> visit.dose() != null);
        assertThat(problem.visits())
                .extracting(Visit::crewNeeds)
                .anyMatch(needs -> needs.gender() == Gender.FEMALE)
                .anyMatch(needs -> !needs.excluded().isEmpty())
                .anyMatch(needs -> !needs.hazards().isEmpty())
                .anyMatch(needs -> !needs.leadSkills().isEmpty());
        assertThat(problem.rules().workingTime().commuteIsWork()).isTrue();
        assertThat(Itinerary.hasLifts(problem)).isTrue();
        assertThat(Itinerary.hasTraffic(problem)).isTrue();
        assertThat(problem.caregivers())
                .allMatch(caregiver -> caregiver.contract().wage() > 0)
                .anyMatch(caregiver -> !caregiver.contract().leave().isEmpty());
        assertThat(List.of(Term.UNUSED_GUARANTEE_MINUTES, Term.NEW_FACES)).allMatch(problem::counts);
    }

    @Test
    void theDenseWeekHasItsShape() {
        Sample sample = Shapes.draw("dense", 1, OptionalInt.empty());
        TravelTable zones = sample.zones.orElseThrow();

        assertThat(sample.visits)
                .hasSize(7000)
                .allMatch(visit -> visit.starts().to() - visit.starts().from() == 30);
        assertThat(sample.visits).filteredOn(visit -> visit.staff() == 2).hasSize(2800);
        assertThat(sample.visits).filteredOn(visit -> visit.duration() == 30).hasSizeBetween(4900, 5600);
        assertThat(zones.places()).isEqualTo(112);
        assertThat(Arrays.stream(zones.byMode()[0])
                        .filter(minutes -> minutes >= 8 && minutes <= 25)
                        .count())
                .isGreaterThan(112 * 112 * 2 / 3);
    }

    @Test
    void officeRoutesAllStartAtOneOffice() throws IOException {
        write("office-routes", 1, 45, false);
        Problem problem = read(folder, "office-routes").problem();
        assertThat(problem.caregivers().stream().map(Caregiver::home).distinct())
                .hasSize(1);
        assertThat(problem.visits()).hasSize(45).allMatch(visit -> visit.duration() == 60 + 15);
    }

    @Test
    void aSmallAgencyUsesEveryRule() throws IOException {
        write("agency", 5, 25, false);
        assertThat(Files.readAllLines(folder.resolve("visits.csv")).get(0))
                .isEqualTo("visit,client,day,minutes,start,earliest,latest,prefer_from,prefer_to,staff,skills,group,"
                        + "after,min_gap,max_gap,caregiver,priority,area,lat,lon");
        assertThat(Files.readAllLines(folder.resolve("caregivers.csv")).get(0))
                .isEqualTo("caregiver,from,to,days,min_day_hours,max_day_hours,min_week_hours,max_week_hours,"
                        + "contract_hours,mode,skills,areas,pay,lat,lon");
        assertThat(Files.readString(folder.resolve("shifts.csv"))).contains("17:00,00:30");
    }

    @Test
    void theSeedDecidesTheFiles() throws IOException {
        write("agency", 7, 10, false);
        String first = Files.readString(folder.resolve("visits.csv"));
        write("agency", 8, 10, true);
        assertThat(Files.readString(folder.resolve("visits.csv"))).isNotEqualTo(first);
        write("agency", 7, 10, true);
        assertThat(Files.readString(folder.resolve("visits.csv"))).isEqualTo(first);
    }

    @Test
    void aUsersTablesAreKept() throws IOException {
        Files.writeString(folder.resolve("visits.csv"), "mine");
        assertThatThrownBy(() -> write("agency", 1, 5, false))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("already holds visits.csv");
        Files.writeString(folder.resolve("Caregivers.xlsx"), "mine too");
        assertThatThrownBy(() -> write("agency", 1, 5, true)).hasMessageEndingWith("Give --out another folder.");
        assertThat(folder.resolve("visits.csv")).hasContent("mine");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void overwritingLeavesNoTableOfTheEarlierInput() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        write("agency", 1, 25, false);
        write("office-routes", 1, 5, true);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("visits.csv", "caregivers.csv", "notes.txt");
    }

    @Test
    void mistakesAreExplained() {
        assertThatThrownBy(() -> write("agensy", 1, 5, false)).hasMessageContaining("Did you mean 'agency'?");
        assertThatThrownBy(() -> write("agency", 1, 0, false))
                .hasMessage("The number of clients is 0, but must be from 1 to 10000.");
    }

    @ParameterizedTest
    @CsvSource({"uk", "agency", "weekly"})
    void theExamplesHaveAValidPlanInUse(String name) throws IOException {
        assertThePlanInUseServesAllValidly(EXAMPLES.resolve(name), name);
    }
}
