package org.carerota.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.generate.Shapes;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.store.Location;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.construction.FirstPlanMethod;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.carerota.operators.usual.UsualDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsualDayTest {
    private static final int WORK = 500_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void itsRoundsKeepTheRulesAndLeadToACheaperFirstPlan(int seed) throws IOException {
        Problem problem = generated("uk", seed, 150).problem();

        Plan rounds =
                UsualDay.repeated(problem, Budget.ofWork(WORK), new Dice(seed)).orElseThrow();
        Verdict completed = firstPlan(problem, Optional.of(rounds));

        assertThat(Audit.of(problem, rounds).valid()).isTrue();
        assertThat(Audit.of(problem, rounds).unassigned())
                .hasSizeLessThan(problem.visits().size() / 2);
        assertThat(completed.valid()).isTrue();
        assertThat(completed.unassigned()).isEmpty();
        assertThat(completed.score())
                .isLessThan(firstPlan(problem, Optional.empty()).score());
    }

    @Test
    void thereIsNoneWhereStartsNeedNotBeSteady() throws IOException {
        Problem problem = generated("agency", 1, 150).problem();

        assertThat(UsualDay.repeated(problem, Budget.ofWork(WORK), new Dice(1))).isEmpty();
    }

    @Test
    void onlyARunWithUnderTwoSecondsForAThousandVisitsWantsOne() throws IOException {
        Input input = generated("uk", 1, 80);
        FirstPlanMethod method = new FirstPlanMethod(input.settings());
        double thousands = input.problem().visits().size() / 1000.0;

        assertThat(method.wantsUsualDay(input.problem(), 1.9 * thousands)).isTrue();
        assertThat(method.wantsUsualDay(input.problem(), 2.1 * thousands)).isFalse();
    }

    private static Verdict firstPlan(Problem problem, Optional<Plan> sketch) {
        return Audit.of(problem, Start.from(problem, Optional.empty(), sketch, Budget.ofWork(WORK), new Dice(1)));
    }

    private Input generated(String shape, int seed, int clients) throws IOException {
        Configuration hadoop = new Configuration(false);
        String week = folder.resolve(shape).toString();
        Shapes.write(shape, seed, OptionalInt.of(clients), Location.of(week, hadoop));
        return Inputs.read(Request.of(week), hadoop);
    }
}
