package org.carerota.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds what {@code anneal} achieves with a fixed amount of work, on generated weeks of about 1,000 visits. A broken move or
 * guess keeps every rule, so only the cost shows it. After a change that is meant to alter the search, measure it in
 * {@code bench/} before you move a figure here.
 */
class AnnealQualityTest {
    private static final int CLIENTS = 80;
    private static final String SHARE = "anneal.share.";

    private record Week(Input input, Plan first) {}

    private static final Map<String, Week> WEEKS = new HashMap<>();

    @BeforeAll
    static void generate(@TempDir Path folder) throws IOException {
        Configuration hadoop = new Configuration(false);
        for (String shape : List.of("agency", "uk")) {
            String out = folder.resolve(shape).toString();
            Shapes.write(shape, 1, OptionalInt.of(CLIENTS), Location.of(out, hadoop));
            Input input = Inputs.read(Request.of(out), hadoop);
            WEEKS.put(
                    shape,
                    new Week(
                            input,
                            Start.from(input.problem(), Optional.empty(), Budget.ofWork(1_000_000), new Dice(1))));
        }
    }

    /** The limits are 1% above the mean of three seeds. */
    @ParameterizedTest
    @CsvSource({"agency, 668000", "uk, 1068000"})
    void theWholeRepertoireHoldsItsCost(String shape, double limit) {
        Week week = WEEKS.get(shape);
        Problem problem = week.input().problem();

        List<Verdict> verdicts = IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> Audit.of(problem, anneal(week, seed)))
                .toList();

        assertThat(problem.visits()).hasSizeBetween(800, 1300);
        assertThat(verdicts)
                .allMatch(verdict -> verdict.valid() && verdict.unassigned().isEmpty());
        assertThat(verdicts.stream()
                        .mapToDouble(verdict -> problem.objective().cost(verdict.score()))
                        .average()
                        .orElseThrow())
                .isLessThan(limit);
    }

    /** Each figure is about two thirds of what the move saves by itself, in percent of the first plan. */
    @ParameterizedTest
    @CsvSource({
        "agency, exchange, 7.3",
        "agency, exchange_every_day, 5.7",
        "agency, retime, 0.04",
        "agency, reorder, 0.9",
        "agency, rebuild_stretches, 7.2",
        "agency, rebuild_acquaintance, 5",
        "uk, exchange, 4.5",
        "uk, exchange_series, 2.6",
        "uk, exchange_two_days, 3.4",
        "uk, shift_series, 0.6",
        "uk, rebuild_series, 2.6",
        "uk, day_off, 2.3",
        "uk, other_day, 0.1",
        "uk, pair_run, 1.8"
    })
    void eachMoveSavesByItself(String shape, String move, double leastPercent) {
        Week week = WEEKS.get(shape);
        Problem problem = week.input().problem();
        Map<String, String> alone = week.input().settings().values().keySet().stream()
                .filter(key -> key.startsWith(SHARE))
                .collect(Collectors.toMap(key -> key, key -> key.equals(SHARE + move) ? "1" : "0"));

        Plan found = new Annealer(week.input().settings().with(alone))
                .improve(problem, week.first(), Budget.ofWork(100_000).spanning(1, 1), new Dice(1));

        assertThat(100
                        - 100.0
                                * Audit.of(problem, found).score()
                                / Audit.of(problem, week.first()).score())
                .isGreaterThan(leastPercent);
    }

    private static Plan anneal(Week week, int seed) {
        int batches = 4;
        Plan plan = week.first();
        for (int batch = 0; batch < batches; batch++) {
            Budget budget = Budget.ofWork(200_000).spanning((double) batch / batches, (batch + 1.0) / batches);
            plan = new Annealer(week.input().settings())
                    .improve(week.input().problem(), plan, budget, new Dice(seed * batches + batch));
        }
        return plan;
    }
}
