package org.carerota.operators.front.exact;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.Point;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.front.Tradeoff.Side;
import org.carerota.operators.search.Budget;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A whole problem as a constraint model, which is solved once. */
final class PlanModel {
    private static final int EVALUATIONS_PER_NODE = 5;

    private final Decisions decisions;
    private final Problem problem;
    private final Map<Side, IntVar> totals = new EnumMap<>(Side.class);
    private Predicate<Point> admits = point -> true;

    PlanModel(Tradeoff tradeoff) {
        decisions = new Decisions(tradeoff);
        problem = tradeoff.problem();
        VisitModel.post(decisions);
        IntStream.range(0, problem.caregivers().size()).forEach(this::addCaregiver);
        for (Side side : Side.values()) {
            totals.put(side, decisions.bill(side).totalIn(unit(side)));
        }
    }

    /** Every price of a side is a multiple of this. */
    long unit(Side side) {
        return decisions.bill(side).unit();
    }

    /** Keeps a side between two prices, both included. */
    PlanModel within(Side side, long least, long most) {
        admits = admits.and(point -> least <= point.on(side) && point.on(side) <= most);
        IntVar total = total(side);
        long lowest = -Math.floorDiv(-least, unit(side));
        long highest = Math.min(total.getUB(), Math.floorDiv(most, unit(side)));
        decisions.model.arithm(total, ">=", (int) lowest).post();
        decisions.model.arithm(total, "<=", (int) highest).post();
        return this;
    }

    /** Rules out what is worse on a side than a known plan that keeps the limits. */
    PlanModel noWorseThan(List<Candidate> known, Side side) {
        OptionalLong best = known.stream()
                .map(Candidate::point)
                .filter(admits)
                .mapToLong(point -> point.on(side))
                .min();
        return best.isPresent() ? within(side, 0, best.getAsLong()) : this;
    }

    /** The best plan on one side; or, if the budget runs out, the best so far. Empty if there is none. */
    Optional<Candidate> minimise(Side side, Budget budget) {
        Solver solver = decisions.model.getSolver();
        decisions.model.setObjective(false, total(side));
        // With the routes chosen, windows are halved, first those that have most often been in the way.
        solver.setSearch(
                Search.inputOrderUBSearch(Stream.concat(Arrays.stream(decisions.served), decisions.choices.stream())
                        .toArray(IntVar[]::new)),
                Search.intVarSearch(
                        new DomOverWDeg<>(decisions.starts, 0),
                        new IntDomainMiddle(IntDomainMiddle.FLOOR),
                        DecisionOperatorFactory.makeIntSplit(),
                        decisions.starts));
        solver.makeCompleteStrategy(true);
        solver.addStopCriterion(() -> {
            budget.count(EVALUATIONS_PER_NODE);
            return budget.isSpent();
        });
        Optional<Candidate> best = Optional.empty();
        while (solver.solve()) {
            best = Optional.of(
                    new Candidate(plan(), new Point(price(Side.BREACH), price(Side.COST), price(Side.WELFARE))));
        }
        return best;
    }

    private void addCaregiver(int caregiver) {
        Hours hours = problem.caregiver(caregiver).hours();
        List<RoundModel> rounds = IntStream.range(0, problem.horizon().days())
                .mapToObj(day -> new RoundModel(decisions, caregiver, day))
                .toList();
        IntStream.range(1, rounds.size()).forEach(day -> rounds.get(day - 1).keepNightBefore(rounds.get(day)));
        for (List<RoundModel> week : IntStream.range(0, rounds.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        problem.horizon()::weekOf, TreeMap::new, Collectors.mapping(rounds::get, Collectors.toList())))
                .values()) {
            Sum days = decisions.sum();
            week.forEach(round -> days.add(round.paid));
            IntVar paid = days.total();
            decisions.model.arithm(paid, "<=", hours.maxWeek()).post();
            decisions.charge(Term.OVERTIME_MINUTES, decisions.excess(paid, hours.contract()));
            decisions.charge(Term.SHORT_MINUTES, decisions.shortfall(paid, worksIn(week), hours.minWeek()));
        }
        decisions.charge(Term.CAREGIVERS, worksIn(rounds));
    }

    private BoolVar worksIn(List<RoundModel> rounds) {
        return decisions.any(rounds.stream().map(round -> round.works).toList());
    }

    private Plan plan() {
        Plan plan = Plan.empty(problem);
        for (int visit = 0; visit < plan.starts().length; visit++) {
            plan.starts()[visit] = decisions.starts[visit].getValue();
            int seat = plan.firstSeat()[visit];
            for (int caregiver = 0; caregiver < problem.caregivers().size(); caregiver++) {
                if (decisions.makes[visit][caregiver].getValue() == 1) {
                    plan.caregivers()[seat++] = caregiver;
                }
            }
        }
        return plan;
    }

    private long price(Side side) {
        return total(side).getValue() * unit(side);
    }

    private IntVar total(Side side) {
        return Objects.requireNonNull(totals.get(side));
    }
}
