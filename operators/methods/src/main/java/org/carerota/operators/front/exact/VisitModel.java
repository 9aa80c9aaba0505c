package org.carerota.operators.front.exact;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The constraints and prices of the visits: crews, starts, links, groups and continuity. */
final class VisitModel {
    private final Decisions decisions;
    private final Model model;
    private final Problem problem;

    private VisitModel(Decisions decisions) {
        this.decisions = decisions;
        model = decisions.model;
        problem = decisions.problem;
    }

    static void post(Decisions decisions) {
        VisitModel visits = new VisitModel(decisions);
        for (int index = 0; index < decisions.served.length; index++) {
            visits.staff(index);
            visits.priceStart(index);
            visits.keepLink(index);
        }
        visits.keepGroups();
        visits.by(Visit::client)
                .values()
                .forEach(ofClient -> decisions.charge(Term.CAREGIVERS_PER_CLIENT, visits.faces(ofClient)));
    }

    private void staff(int index) {
        Visit visit = problem.visit(index);
        Promise promise = visit.promise();
        BoolVar served = decisions.served[index];
        BoolVar[] makes = decisions.makes[index];
        model.sum(makes, "=", model.mul(served, visit.staff())).post();
        visit.pinned()
                .forEach(pinned -> model.arithm(makes[pinned], "=", served).post());
        for (int caregiver = 0; caregiver < makes.length; caregiver++) {
            int level = problem.affinity().level(visit.client(), caregiver);
            decisions.charge(Term.AFFINITY_SHORTFALL, makes[caregiver], Affinity.BEST - level);
            if (promise != null && !promise.crew().contains(caregiver)) {
                decisions.charge(Term.CHANGED_CAREGIVERS, makes[caregiver]);
            }
        }
        decisions.chargeScaled(Term.UNASSIGNED, served.not(), visit.priority());
        decisions.charge(Term.REQUIRED_LEFT_OUT, served.not(), problem.rules().requires(visit) ? 1 : 0);
    }

    /** A visit that is left out has no choice of start, and is not charged for it. */
    private void priceStart(int index) {
        Visit visit = problem.visit(index);
        Promise promise = visit.promise();
        BoolVar served = decisions.served[index];
        IntVar start = decisions.starts[index];
        IntVar early = decisions.excess(model.neg(start), -visit.preferred().from());
        IntVar late = decisions.excess(start, visit.preferred().to());
        IntVar off = decisions.sum().add(early).add(late).total();
        IntVar capped = model.intVar(0, off.getUB(), true);
        IntVar charged = model.intVar(0, off.getUB(), true);
        model.min(
                        capped,
                        off,
                        model.intVar(Math.min(off.getUB(), problem.rules().preferenceCap())))
                .post();
        model.ifThenElse(served, model.arithm(charged, "=", capped), model.arithm(charged, "=", 0));
        model.arithm(start, "=", start.getLB()).impliedBy(served.not());
        decisions.charge(Term.OFF_PREFERENCE_MINUTES, charged);
        if (promise != null) {
            BoolVar moved = model.arithm(start, "!=", promise.start()).reify();
            decisions.charge(Term.MOVED_VISITS, model.and(served, moved).reify(), visit.staff());
        }
    }

    private void keepLink(int index) {
        Link link = problem.visit(index).link();
        if (link == null) {
            return;
        }
        BoolVar both = model.and(decisions.served[index], decisions.served[link.after()])
                .reify();
        IntVar start = decisions.starts[index];
        IntVar before = decisions.starts[link.after()];
        model.arithm(start, "-", before, ">=", link.minGap()).impliedBy(both);
        model.arithm(start, "-", before, "<=", link.maxGap()).impliedBy(both);
        if (link.together()) {
            model.arithm(decisions.served[index], "=", decisions.served[link.after()])
                    .post();
        }
        for (int caregiver = 0; link.apart() && caregiver < problem.caregivers().size(); caregiver++) {
            model.arithm(decisions.makes[index][caregiver], "+", decisions.makes[link.after()][caregiver], "<=", 1)
                    .post();
        }
    }

    private void keepGroups() {
        by(Visit::group).forEach((group, members) -> {
            int largestCrew = members.stream()
                    .mapToInt(member -> problem.visit(member).staff())
                    .max()
                    .orElseThrow();
            if (group != Visit.NO_GROUP) {
                model.arithm(faces(members), "<=", largestCrew).post();
            }
        });
    }

    /** How many caregivers make any of these visits. */
    private IntVar faces(List<Integer> visits) {
        Sum faces = decisions.sum();
        IntStream.range(0, problem.caregivers().size())
                .forEach(caregiver -> faces.add(decisions.any(visits.stream()
                        .map(visit -> decisions.makes[visit][caregiver])
                        .toList())));
        return faces.total();
    }

    private Map<Integer, List<Integer>> by(Function<Visit, Integer> key) {
        return IntStream.range(0, problem.visits().size())
                .boxed()
                .collect(Collectors.groupingBy(key.compose(problem::visit), TreeMap::new, Collectors.toList()));
    }
}
