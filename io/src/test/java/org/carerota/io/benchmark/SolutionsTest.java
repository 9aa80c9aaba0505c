package org.carerota.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.carerota.io.benchmark.BenchmarkFiles.CLASSIC;
import static org.carerota.io.benchmark.BenchmarkFiles.file;
import static org.carerota.io.benchmark.BenchmarkFiles.read;
import static org.carerota.io.benchmark.BenchmarkFiles.village;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.carerota.io.Input;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionsTest {
    private static final String VILLAGE_SOLUTION = """
            {"routes": [
              {"caregiver_id": "c1", "locations": [
                {"arrival_time": 10, "departure_time": 55, "patient": "p1", "service": "wash"},
                {"arrival_time": 70, "departure_time": 100, "patient": "p2", "service": "wash"},
                {"arrival_time": 175, "departure_time": 205, "patient": "p3", "service": "wash"},
                {"start_time": 120, "end_time": 150, "patient": "p3", "service": "lunch_break"}]},
              {"caregiver": "c2", "locations": [
                {"start_service_time": 70, "end_service_time": 90, "patient_id": "p2", "service_id": "nurse"},
                {"start_service_time": 155, "end_service_time": 175, "patient_id": "p3", "service_id": "nurse"}]}]}
            """;

    @TempDir
    Path folder;

    @Test
    void everyComponentIsPriced() throws IOException {
        Verdict verdict = audit(read(folder, village()), VILLAGE_SOLUTION);

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.terms())
                .containsEntry(Term.TRAVEL_TIME, (10 + 8 + 12 + 20) + (15 + 12 + 20.0))
                .containsEntry(Term.TOTAL_TARDINESS, 5.0)
                .containsEntry(Term.TOTAL_WAITING_TIME, (7 + 8 + 25) + 53.0)
                .containsEntry(Term.MAX_IDLE_TIME, 25 + 53 + 5.0)
                .containsEntry(Term.CAREGIVER_PREFERENCES, 1.0)
                .containsEntry(Term.OPTIONAL_PATIENTS, 1.0);
        assertThat(verdict.cost()).isEqualTo(2 * 97 + 3 * 5 + 5 + 93 + 83 + 10 + 150);
    }

    @Test
    void aWrittenPlanIsReadBackWithItsLunch() throws IOException {
        Input input = read(folder, village());
        Rota rota = Solutions.read(input, file(folder, "given.json", VILLAGE_SOLUTION));

        Rota again = Solutions.read(input, file(folder, "again.json", written(input, rota.toPlan(input.problem()))));

        assertThat(again.stops()).containsExactlyInAnyOrderElementsOf(rota.stops());
        assertThat(again.lunches()).isEqualTo(rota.lunches());
    }

    @Test
    void classicInstancesCostAThirdOfTravelAndTardiness() throws IOException {
        Input input = read(folder, CLASSIC);
        Plan plan = new Plan(new int[] {0, 1, 2, 3}, new int[] {0, 1, 0}, new int[] {36_001, 20_000, 20_000});

        String solution = written(input, plan);

        // Travel is 22.125 + 18, and p1 gets s1 6.001 late: (40.125 + 2 * 6.001) / 3.
        assertThat(solution).contains("\"objective\" : 17.376", "\"arrival_time\" : 36.001", "\"arrival_time\" : 20,");
        assertThat(audit(input, solution).faults()).isEmpty();
    }

    @Test
    void aCaregiverWithoutVisitsLunchesAtHome() throws IOException {
        Input input = read(folder, village());

        assertThat(Solutions.read(input, file(folder, "none.json", written(input, Plan.empty(input.problem()))))
                        .lunches())
                .containsExactly(new Rota.Lunch(0, 0, 120_000, 150_000, Rota.Lunch.AT_HOME));
    }

    @Test
    void brokenRulesAreFaultsAndUnknownNamesAreMistakes() throws IOException {
        Input input = read(folder, village());

        assertThat(audit(
                                input,
                                VILLAGE_SOLUTION.replace(
                                        "70, \"end_service_time\": 90", "72, \"end_service_time\": 92"))
                        .faults())
                .extracting(Fault::rule)
                .containsExactly("linked visits out of step");
        assertThatThrownBy(() -> audit(input, VILLAGE_SOLUTION.replace("\"p1\"", "\"p11\"")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("routes[0].locations[0].patient: the instance has no patient \"p11\"");
    }

    private Verdict audit(Input input, String solution) throws IOException {
        return Audit.of(input.problem(), Solutions.read(input, file(folder, "solution.json", solution)));
    }

    private static String written(Input input, Plan plan) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Solutions.write(input, plan, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
