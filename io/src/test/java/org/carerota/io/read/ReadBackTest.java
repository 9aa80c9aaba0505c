package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.store.Location;
import org.carerota.io.write.ResultFolder;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.junit.jupiter.api.Test;

class ReadBackTest extends InWeek {
    @Test
    void everyFormOfAResultReadsBackAsItWasPlanned() throws IOException {
        Input input = week.with("visits.csv", """
                        visit,client,day,earliest,latest,minutes,lat,lon,note
                        =2+40,</script>,2027-01-25,23:00,01:00,30,45,9,"a;b,""c"" d"
                        007,Zoë,2027-01-26,09:00,10:00,30,45,9,
                        """)
                .with("caregivers.csv", "caregiver\n-K1\n01\n")
                .read();
        Rota rota = new Rota(List.of(new Rota.Stop(0, 1, 1990, 2020), new Rota.Stop(1, 0, 1450, 1480)));
        Plan plan = rota.toPlan(input.problem());
        Outcome.Run run = new Outcome.Run(1, 1, 1, 1, 0, 1, 1, false, List.of(), List.of());

        ResultFolder.open(Location.of(week.path("plan"), Week.HADOOP), input, false)
                .publish(new Outcome(
                        input,
                        plan,
                        Audit.of(input.problem(), plan),
                        Optional.empty(),
                        Map.of(),
                        OptionalDouble.empty(),
                        run));

        for (String file : List.of("plan", "plan/rota.csv", "plan/rota.parquet", "plan/rota.xlsx")) {
            assertThat(week.rota(file)).as(file).isEqualTo(rota);
        }
    }

    @Test
    void aRowWithoutAnIdIsFoundByClientAndDay() {
        assertThat(week.with("theirs.csv", "Client;Day;Caregiver\nann;Tue;k2\n")
                        .rota("theirs.csv")
                        .stops())
                .containsExactly(new Rota.Stop(1, 1, 2310, 2400));
    }
}
