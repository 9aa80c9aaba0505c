package org.carerota.bench.moves;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.fixed.Annealing;
import org.carerota.operators.fixed.FixedSearch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How many moves the search for fixed starts prices in a second, halfway through a run: the row {@code step:moves}.
 *
 * <pre>bench/run jmh FixedMoves -prof gc [-p week=FOLDER]</pre>
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@OutputTimeUnit(TimeUnit.SECONDS)
@SuppressWarnings("NullAway.Init")
public class FixedMoves {
    private static final String SYNTHETIC = "synthetic";

    @Param(SYNTHETIC)
    public String week;

    private Annealing annealing;

    /** JMH reports the public fields of this as rates. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Priced {
        public long moves;

        @Setup(Level.Iteration)
        public void reset() {
            moves = 0;
        }
    }

    @Setup
    public void begin() {
        Problem problem = week.equals(SYNTHETIC) ? RandomProblems.fixedWeek(1, 1200, 300) : read(week);
        annealing = new FixedSearch(Settings.ofProfile("weekly"))
                .begin(problem, Plan.empty(problem), Budget.ofWork(1), new Dice(1));
    }

    @Benchmark
    public void step(Priced priced) {
        priced.moves += annealing.step(0.5, false);
    }

    private static Problem read(String folder) {
        Request request = new Request(folder, Optional.of("weekly"), Map.of(), Optional.empty(), Optional.empty());
        return Inputs.read(request, new Configuration()).problem();
    }
}
