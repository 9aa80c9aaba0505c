package org.carerota.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.IntExpr;
import com.google.ortools.constraintsolver.IntVar;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.carerota.io.Input;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;

/**
 * OR-Tools routing on an HHCRSP file, with guided local search. Matrices spare it calls into Java. It minimises travel
 * and total tardiness; the highest tardiness has no place in its objective. Its own first solutions are blind to
 * tardiness, and it does not recover from them, so it is given the first plan that carerota starts from.
 */
final class OrToolsPeer implements Peer.Solver {
    private static final long WORK_FOR_FIRST_PLAN = 1000;

    @Override
    public void solve(Input input, double seconds, long seed, Consumer<Plan> improved) {
        Loader.loadNativeLibraries();
        Problem problem = input.problem();
        int visits = problem.visits().size();
        // The nodes are the visits, and then each caregiver's home.
        int[] homes =
                IntStream.range(visits, visits + problem.caregivers().size()).toArray();
        RoutingIndexManager nodes = new RoutingIndexManager(visits + homes.length, homes.length, homes, homes);
        RoutingModel model = new RoutingModel(nodes);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(matrix(problem, false)));
        model.addDimension(
                model.registerTransitMatrix(matrix(problem, true)), Horizon.NEVER, Horizon.NEVER, false, "time");
        RoutingDimension time = model.getMutableDimension("time");
        for (int visit = 0; visit < visits; visit++) {
            constrain(problem, visit, nodes, model, time);
        }
        model.addAtSolutionCallback(new Runnable() {
            private long least = Long.MAX_VALUE;

            @Override
            public void run() {
                if (model.costVar().min() < least) {
                    least = model.costVar().min();
                    improved.accept(plan(problem, nodes, model, time));
                }
            }
        });
        RoutingSearchParameters search = main.defaultRoutingSearchParameters().toBuilder()
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(Math.round(seconds)))
                .build();
        model.closeModelWithParameters(search);
        Plan first = Start.from(problem, Optional.empty(), Budget.ofWork(WORK_FOR_FIRST_PLAN * visits), new Dice(seed));
        model.solveFromAssignmentWithParameters(
                model.readAssignmentFromRoutes(routes(first, homes.length, nodes), false), search);
    }

    private static long[][] routes(Plan plan, int caregivers, RoutingIndexManager nodes) {
        return IntStream.range(0, caregivers)
                .mapToObj(caregiver -> IntStream.range(0, plan.starts().length)
                        .filter(visit -> plan.caregivers()[visit] == caregiver)
                        .boxed()
                        .sorted(Comparator.comparingInt(visit -> plan.starts()[visit]))
                        .mapToLong(nodes::nodeToIndex)
                        .toArray())
                .toArray(long[][]::new);
    }

    private static void constrain(
            Problem problem, int index, RoutingIndexManager nodes, RoutingModel model, RoutingDimension time) {
        Visit visit = problem.visit(index);
        long node = nodes.nodeToIndex(index);
        IntVar start = time.cumulVar(node);
        start.setRange(visit.starts().from(), visit.starts().to());
        visit.due().forEach(due -> time.setCumulVarSoftUpperBound(node, due.to(), 1));
        model.addVariableMinimizedByFinalizer(start);
        IntStream.range(0, problem.caregivers().size())
                .filter(caregiver -> !problem.allows(visit, caregiver))
                .forEach(caregiver -> model.vehicleVar(node).removeValue(caregiver));
        Link link = visit.link();
        if (link != null) {
            Solver solver = model.solver();
            long other = nodes.nodeToIndex(link.after());
            IntExpr gap = solver.makeDifference(start, time.cumulVar(other));
            solver.addConstraint(solver.makeGreaterOrEqual(gap, link.minGap()));
            solver.addConstraint(solver.makeLessOrEqual(gap, link.maxGap()));
            if (link.apart()) {
                solver.addConstraint(solver.makeNonEquality(model.vehicleVar(node), model.vehicleVar(other)));
            }
        }
    }

    private static long[][] matrix(Problem problem, boolean withCare) {
        int[] places = IntStream.concat(
                        problem.visits().stream().mapToInt(Visit::place),
                        problem.caregivers().stream().mapToInt(Caregiver::home))
                .toArray();
        long[][] matrix = new long[places.length][places.length];
        for (int from = 0; from < places.length; from++) {
            long care = withCare && from < problem.visits().size()
                    ? problem.visit(from).duration()
                    : 0;
            for (int to = 0; to < places.length; to++) {
                matrix[from][to] = care + problem.leg(problem.caregiver(0), places[from], places[to]);
            }
        }
        return matrix;
    }

    private static Plan plan(Problem problem, RoutingIndexManager nodes, RoutingModel model, RoutingDimension time) {
        Plan plan = Plan.empty(problem);
        for (int visit = 0; visit < problem.visits().size(); visit++) {
            long node = nodes.nodeToIndex(visit);
            plan.caregivers()[visit] = (int) model.vehicleVar(node).min();
            plan.starts()[visit] = (int) time.cumulVar(node).min();
        }
        return plan;
    }
}
