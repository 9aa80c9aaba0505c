package org.carerota.operators.front.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.operators.front.Tradeoff;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** What the parts of the constraint model share: who makes which visit and when, and the bill of each side. */
final class Decisions {
    final Model model = new Model();
    final Problem problem;
    final BoolVar[] served;
    final IntVar[] starts;

    /** By visit and caregiver. */
    final BoolVar[][] makes;

    /** The yes-or-no choices, in the order in which the search makes them. The starts come after them. */
    final List<IntVar> choices = new ArrayList<>();

    private final Tradeoff tradeoff;
    private final Map<Tradeoff.Side, Sum> bills = new EnumMap<>(Tradeoff.Side.class);

    Decisions(Tradeoff tradeoff) {
        this.tradeoff = tradeoff;
        problem = tradeoff.problem();
        served = model.boolVarArray(problem.visits().size());
        starts = problem.visits().stream().map(this::startOf).toArray(IntVar[]::new);
        makes = new BoolVar[served.length][problem.caregivers().size()];
        for (int index = 0; index < served.length; index++) {
            Visit visit = problem.visit(index);
            Arrays.setAll(makes[index], caregiver -> mayMake(visit, caregiver) ? choice() : model.boolVar(false));
        }
    }

    BoolVar choice() {
        BoolVar choice = model.boolVar();
        choices.add(choice);
        return choice;
    }

    Sum sum() {
        return new Sum(model);
    }

    Sum bill(Tradeoff.Side side) {
        return bills.computeIfAbsent(side, key -> sum());
    }

    void charge(Term term, IntVar amount) {
        charge(term, amount, 1);
    }

    void charge(Term term, IntVar amount, int times) {
        bill(tradeoff.sideOf(term)).add(amount, problem.objective().price(term) * times);
    }

    /** Under a caregiver's pay or a visit's priority. */
    void chargeScaled(Term term, IntVar amount, double multiplier) {
        bill(tradeoff.sideOf(term)).add(amount, problem.objective().price(term, multiplier));
    }

    BoolVar any(List<BoolVar> facts) {
        if (facts.isEmpty()) {
            return model.boolVar(false);
        }
        BoolVar any = model.boolVar();
        model.max(any, facts.toArray(BoolVar[]::new)).post();
        return any;
    }

    /** The amount whose condition holds; at most one does. */
    IntVar chosenOrZero(Map<BoolVar, IntVar> amounts) {
        IntVar chosen = model.intVar(
                0, amounts.values().stream().mapToInt(IntVar::getUB).max().orElse(0), true);
        amounts.forEach((holds, amount) -> model.arithm(chosen, "=", amount).impliedBy(holds));
        model.arithm(chosen, "=", 0)
                .impliedBy(any(List.copyOf(amounts.keySet())).not());
        return chosen;
    }

    /** By how much an amount exceeds a limit, or 0. */
    IntVar excess(IntVar amount, int limit) {
        return amount.getUB() <= limit ? model.intVar(0) : atLeastZero(model.offset(amount, -limit));
    }

    /** By how much the paid time of someone who works falls short of a minimum, or 0. */
    IntVar shortfall(IntVar paid, BoolVar works, int minimum) {
        if (minimum == 0) {
            return model.intVar(0);
        }
        IntVar lacking = model.intVar(-paid.getUB(), minimum, true);
        model.scalar(new IntVar[] {works, paid}, new int[] {minimum, -1}, "=", lacking)
                .post();
        return atLeastZero(lacking);
    }

    private IntVar atLeastZero(IntVar amount) {
        IntVar positive = model.intVar(0, Math.max(0, amount.getUB()), true);
        model.max(positive, amount, model.intVar(0)).post();
        return positive;
    }

    private boolean mayMake(Visit visit, int caregiver) {
        return problem.allows(visit, caregiver)
                && problem.caregiver(caregiver).shifts().stream().anyMatch(shift -> shift.canHold(visit));
    }

    private IntVar startOf(Visit visit) {
        int lastMoment = problem.horizon().midnight(problem.horizon().days() + 1);
        return model.intVar(visit.starts().from(), visit.starts().nearestTo(lastMoment), true);
    }
}
