package org.carerota.operators.cover;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.rules.Need;
import org.carerota.operators.rules.Remedy;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Rule.Requirement;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Says in a few words why a caregiver cannot take a visit. */
final class Obstacles {
    private final Situation situation;
    private final State state;
    private final Problem problem;

    Obstacles(Situation situation, State state) {
        this.situation = situation;
        this.state = state;
        problem = state.problem;
    }

    /** By caregiver, what keeps them from a visit whatever else their day holds. */
    IntFunction<Optional<String>> bars(int index) {
        Visit visit = problem.visit(index);
        List<Stop> stops = situation.stopsOf(index);
        if (visit.required()
                && stops.stream()
                        .anyMatch(stop -> stop.start() < problem.surroundings().now())) {
            return caregiver -> Optional.of("the visit has begun");
        }
        if (visit.required() && situation.isLocked(index)) {
            return caregiver -> Optional.of("the visit is locked");
        }
        List<Requirement> requirements = state.rules
                .of(Rule.class)
                .flatMap(rule -> rule.requirement(visit).stream())
                .toList();
        return caregiver -> stops.stream().anyMatch(stop -> stop.caregiver() == caregiver)
                ? Optional.of("is on this visit already")
                : requirements.stream()
                        .filter(requirement -> !requirement.isMetBy().test(caregiver))
                        .findFirst()
                        .map(requirement -> requirement.failing().apply(caregiver));
    }

    boolean hasBrokenDay(int visit, int caregiver) {
        int first = state.routes.first(state.shifts.routeFor(visit, caregiver));
        return first != Routes.NONE
                && state.isAtFault(state.routes.visit(first))
                && situation.verdict().faults().stream().anyMatch(fault -> fault.caregiver() == caregiver);
    }

    /** Of what the rules objected at each start, the main objection at the start that asks the least. */
    String least(int visit, int caregiver, List<List<Need>> objections) {
        return objections.stream()
                .filter(needs -> !needs.isEmpty())
                .min(Comparator.comparingDouble(
                        needs -> needs.stream().mapToDouble(Need::trouble).sum()))
                .flatMap(needs -> needs.stream()
                        .max(Comparator.comparing((Need need) -> need.remedy().equals(Remedy.FREED))
                                .thenComparingDouble(Need::trouble)))
                .map(need -> spell(need, caregiver))
                .orElse(
                        state.visits.staff(visit) > 1
                                ? "nobody can come with them"
                                : "it would break a rule elsewhere in the rota");
    }

    String spell(Fault fault, int caregiver) {
        return whose(fault.caregiver(), caregiver) + fault.rule() + ": " + fault.detail();
    }

    private String spell(Need need, int caregiver) {
        if (need.remedy().equals(Remedy.NONE)) {
            return "may not make this visit";
        }
        if (need.remedy().equals(Remedy.FREED)) {
            Horizon horizon = problem.horizon();
            return "%sno time: with %s, %s\u2013%s"
                    .formatted(
                            whose(need.caregiver(), caregiver),
                            problem.clients().get(problem.visit(need.other()).client()),
                            horizon.clock(state.routes.start(need.other())),
                            horizon.clock(state.routes.end(need.other())));
        }
        String words = need.spell();
        return whose(need.caregiver(), caregiver)
                + need.remedy().name()
                + (words.startsWith("with ") ? ": only " : ": only if ")
                + words;
    }

    private String whose(int concerned, int asked) {
        return concerned == asked || concerned == Plan.NOBODY
                ? ""
                : "for " + problem.caregiver(concerned).id() + ", ";
    }
}
