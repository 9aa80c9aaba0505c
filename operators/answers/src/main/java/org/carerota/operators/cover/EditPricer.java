package org.carerota.operators.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.operators.state.State;

/**
 * Tells what the audit would say of an edit, a thousand times sooner. The search's state knows a plan's cost, except in
 * the parts that break a rule. So the audit is asked only when an edit touches such a part, and only once for all
 * edits that touch it alike.
 */
final class EditPricer {
    /** What the audit knew and the state did not. */
    private record Correction(double cost, List<Fault> broken) {}

    private final Situation situation;
    private final Problem problem;
    private final State state;
    private final List<Fault> faults;
    /** A difference as large as this may hold the forfeit of a hard term, which is no cost. */
    private final long leastForfeit;

    private final Map<Set<Object>, Correction> corrections = new HashMap<>();

    EditPricer(Situation situation) {
        this.situation = situation;
        problem = situation.problem();
        Objective objective = problem.objective();
        boolean latenessIsFree = !objective.counts(Term.BROKEN_RULES);
        faults = situation.verdict().faults().stream()
                .filter(fault -> !latenessIsFree || !fault.rule().equals(Situation.OUTSIDE_THE_WINDOW))
                .toList();
        long[] prices = Arrays.stream(Term.values())
                .mapToLong(term -> situation.verdict().costs().containsKey(term) || objective.isHard(term)
                        ? objective.price(term)
                        : 0)
                .toArray();
        Objective unsteered = new Objective(prices, objective.weighted(), objective.hard(), objective.unitsPerCost());
        state = State.of(
                (latenessIsFree ? withLateStarts() : problem).with(unsteered),
                situation.rota().toPlan(problem));
        leastForfeit =
                objective.hard().stream().mapToLong(objective::price).min().orElse(Long.MAX_VALUE) / 2;
    }

    /** The edit changes at least one visit, and gives each a whole crew with one start. */
    Effect effectOf(Edit edit) {
        long score = state.score();
        int faultsBefore = state.faults();
        Set<Object> doubts = new HashSet<>();
        List<Stop> before = edit.crews().keySet().stream()
                .flatMap(visit -> situation.stopsOf(visit).stream())
                .toList();
        List<Stop> after = edit.stops().toList();
        before.stream()
                .filter(stop -> !after.contains(stop) && (state.isAtFault(stop.visit()) || isNearFault(stop)))
                .forEach(doubts::add);
        after.stream()
                .filter(stop -> !before.contains(stop) && isNearFault(stop))
                .forEach(doubts::add);

        int mark = state.mark();
        // A limit that has a price is no fault to the state, but its rule still objects.
        boolean oversteps = state.rules.context.listen(after.get(0).visit(), () -> apply(edit)).stream()
                .anyMatch(need -> after.stream().anyMatch(stop -> stop.caregiver() == need.caregiver()));
        long added = state.score() - score;
        if (oversteps
                || state.faults() > faultsBefore
                || Math.abs(added) >= leastForfeit
                || edit.crews().keySet().stream().anyMatch(this::isInDoubt)) {
            doubts.add(edit);
        }
        if (state.faults() != faultsBefore) {
            doubts.add(state.faults());
        }
        state.undo(mark);

        double cost = problem.objective().cost(added);
        if (doubts.isEmpty()) {
            return new Effect(cost, List.of());
        }
        Correction correction = corrections.computeIfAbsent(doubts, key -> {
            Effect audited = situation.effectOf(edit);
            return new Correction(audited.addedCost() - cost, audited.broken());
        });
        return new Effect(cost + correction.cost(), correction.broken());
    }

    /** A call that runs as late as a replan allows is then no fault to the state, which can price it. */
    private Problem withLateStarts() {
        List<Visit> visits = new ArrayList<>(problem.visits());
        for (int index = 0; index < visits.size(); index++) {
            Window own = problem.visit(index).starts();
            int last = situation.replan().visit(index).starts().to();
            if (last > own.to()) {
                visits.set(
                        index,
                        problem.visit(index)
                                .edit()
                                .starts(new Window(own.from(), last))
                                .build());
            }
        }
        return problem.with(visits, problem.caregivers());
    }

    private void apply(Edit edit) {
        edit.crews().keySet().forEach(state.routes::leaveOut);
        edit.crews().forEach((visit, stops) -> {
            for (int seat = 0; seat < Math.min(stops.size(), state.visits.staff(visit)); seat++) {
                state.routes.setStart(visit, stops.get(seat).start());
                state.routes.fill(
                        state.visits.firstSeat[visit] + seat, stops.get(seat).caregiver());
            }
        });
        state.settle();
    }

    /** Where limits are priced, the state does not count a week that is too short as a fault. */
    private boolean isNearFault(Stop stop) {
        int day = problem.visit(stop.visit()).day();
        return (problem.rules().limitsPriced()
                        && problem.caregiver(stop.caregiver()).hours().hasMinimum())
                || faults.stream()
                        .anyMatch(fault -> concerns(fault, stop.caregiver())
                                && (fault.day() == Fault.NONE
                                        || isAboutWeek(fault)
                                        || Math.abs(fault.day() - day) <= 1));
    }

    private boolean concerns(Fault fault, int caregiver) {
        return fault.caregiver() == caregiver
                || fault.visits().stream()
                        .flatMap(visit -> situation.stopsOf(visit).stream())
                        .anyMatch(stop -> stop.caregiver() == caregiver);
    }

    /** A plan cannot hold a crew of the wrong size, so the state has another week for its caregivers than the rota. */
    private boolean isAboutWeek(Fault fault) {
        return fault.caregiver() == Fault.NONE;
    }

    private boolean isInDoubt(int visit) {
        int client = problem.visit(visit).client();
        int[] ties = state.visits.ties[visit];
        return state.isAtFault(visit)
                || faults.stream()
                        .anyMatch(fault -> fault.visits().stream()
                                .anyMatch(other -> (isAboutWeek(fault)
                                                && problem.visit(other).client() == client)
                                        || IntStream.range(0, ties.length / 3)
                                                .anyMatch(tie -> ties[3 * tie] == other)));
    }
}
