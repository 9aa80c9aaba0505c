package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.replan.ChangeReasons;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.junit.jupiter.api.Test;

class ChangeReasonsTest extends InWeek {
    @Test
    void eachChangeHasItsReason() {
        Input input = week.with("caregivers.csv", "caregiver,pay\nK1,1\nK2,1\nK3,9\n")
                .with("leave.csv", "caregiver,first_day\nK2,Mon\n")
                .with("visits.csv", """
                        visit,client,day,start,minutes,lat,lon
                        a-ill,A,Mon,09:00,30,45,9
                        b-pushed,B,Mon,09:00,30,45,9
                        c-dear,C,Tue,09:00,60,45,9
                        d-left,D,Wed,09:00,30,45,9
                        e-new,E,Thu,09:00,30,45,9
                        f-off,F,Thu,11:00,30,45,9
                        """)
                .replan(
                        "visit,caregiver,status\na-ill,K2,\nb-pushed,K1,\nc-dear,K3,\nd-left,Zed,\nf-off,K1,cancelled\ng,K1,\n",
                        null);
        Problem problem = input.problem();
        Plan plan = new Rota(IntStream.range(0, 5)
                        .mapToObj(visit -> Stop.of(problem, visit, visit == 1 ? 2 : 0, Rota.UNTIMED))
                        .toList())
                .toPlan(problem);
        ChangeReasons reasons = new ChangeReasons(new Outcome(
                input,
                plan,
                Audit.of(problem, plan),
                input.current().map(old -> Audit.of(problem, old)),
                Map.of(),
                OptionalDouble.empty(),
                new Outcome.Run(1, 1, 1, 1, 0, 1, 1, false, List.of(), List.of())));

        assertThat(reasons.of("a-ill"))
                .startsWith("the old rota breaks a rule, on leave (K2, Mon, a-ill for A at 09:00)");
        assertThat(reasons.of("b-pushed"))
                .contains(
                        "would break a rule, no time to travel (K1, Mon, a-ill for A at 09:00, b-pushed for B at 09:00)");
        // 60 minutes at 90 against 10, less 2,000 for the change.
        assertThat(reasons.of("c-dear")).startsWith("it saves 2,800, most of all in paid_minutes");
        assertThat(reasons.of("d-left")).isEqualTo("'Zed' is not in the caregivers");
        assertThat(reasons.of("e-new")).endsWith("the old rota neither served nor cancelled it");
        assertThat(reasons.of("f-off")).isEqualTo("cancelled in the old rota");
        assertThat(reasons.of("g")).isEqualTo("it is not in the visits");
    }
}
