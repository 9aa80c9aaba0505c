package org.carerota.bench.moves;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.internal.team.Team;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.carerota.operators.state.State;

/**
 * What it costs to work in a team: the processor time for taking up a teammate's moves, against that for finding them, and
 * how many moves of a large team conflict. Both are taken halfway through a run.
 *
 * <pre>bench/run TeamWork WEEK [THREADS]</pre>
 */
public final class TeamWork {
    private static final int EVALUATIONS = 3_000_000;

    private final Problem problem;
    private final Settings settings;
    private final Plan halfway;

    private TeamWork(Input input) {
        problem = input.problem();
        // So that an onlooker prices faces as the annealer does.
        settings = input.settings().with("anneal.loyalty", 0);
        Plan first = Start.from(problem, Optional.empty(), Budget.ofWork(EVALUATIONS), new Dice(1));
        halfway = new Annealer(settings)
                .improve(problem, first, Budget.ofWork(EVALUATIONS).spanning(0, 0.5), new Dice(1));
    }

    public static void main(String[] arguments) {
        TeamWork work = new TeamWork(Inputs.read(Request.of(arguments[0]), new Configuration()));
        work.timeTakingUp();
        work.countConflicts(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 16);
    }

    private void timeTakingUp() {
        Team team = new Team();
        Team.Member onlooker = team.join(State.of(problem, halfway), halfway);
        // The first batch is the compiler's.
        anneal(team, EVALUATIONS, 1);
        onlooker.catchUp();
        long began = processorNanos();
        anneal(team, EVALUATIONS, 2);
        long finding = processorNanos() - began;
        onlooker.catchUp();
        long takingUp = processorNanos() - began - finding;
        System.out.printf(
                Locale.ROOT, "Taking up one teammate's moves costs %.1f%% of a core.%n", 100.0 * takingUp / finding);
    }

    private void countConflicts(int threads) {
        Team team = new Team();
        IntStream.range(0, threads)
                .mapToObj(seed -> CompletableFuture.runAsync(
                        () -> anneal(team, EVALUATIONS / 4, seed), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        System.out.printf(
                Locale.ROOT,
                "%d threads shared %,d moves, and made %,d again after a conflict.%n",
                threads,
                team.shared(),
                team.conflicts());
    }

    private void anneal(Team team, int evaluations, int seed) {
        new Annealer(settings)
                .improve(problem, halfway, Budget.ofWork(evaluations).spanning(0.5, 0.51), new Dice(seed), team);
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
