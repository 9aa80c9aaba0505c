package org.carerota.bench.peers;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.function.Consumer;
import org.carerota.io.Input;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;

/** Timefold Solver on a week of fixed starts: simulated annealing over changes and swaps, from the plan in use. */
final class TimefoldPeer implements Peer.Solver {
    /** In cost; set it with -Dtimefold.heat to tune it. */
    private static final String STARTING_TEMPERATURE = System.getProperty("timefold.heat", "60");

    @Override
    public void solve(Input input, double seconds, long seed, Consumer<Plan> improved) {
        Problem problem = input.problem();
        LocalSearchPhaseConfig annealing = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(new ChangeMoveSelectorConfig(), new SwapMoveSelectorConfig()))
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(STARTING_TEMPERATURE))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        SolverConfig config = new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withRandomSeed(seed)
                .withSolutionClass(TimefoldWeek.class)
                .withEntityClasses(TimefoldWeek.Group.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(TimefoldScore.class))
                .withPhases(new ConstructionHeuristicPhaseConfig(), annealing)
                .withTerminationSpentLimit(Duration.ofMillis((long) (seconds * 1000)));
        Plan empty = Plan.empty(problem);
        Solver<TimefoldWeek> solver = SolverFactory.<TimefoldWeek>create(config).buildSolver();
        solver.addEventListener(
                event -> improved.accept(event.getNewBestSolution().toPlan(empty)));
        Plan start = input.current().map(rota -> rota.toPlan(problem)).orElse(empty);
        improved.accept(solver.solve(TimefoldWeek.of(problem, start)).toPlan(empty));
    }
}
