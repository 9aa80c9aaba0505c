package org.carerota.io.replan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Input.OldRow;
import org.carerota.io.Outcome;
import org.carerota.io.table.Text;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.LateCall;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Says why a replan has changed a visit: its old row broke a rule, was in the way, or cost more. */
public final class ChangeReasons {
    /** Putting a visit back takes two audits, whose time grows with the plan. This many visits are audited in all. */
    private static final int MOST_AUDITED_VISITS = 4_000_000;

    private final Outcome outcome;
    private final Problem problem;
    private final Map<String, Integer> visits = new HashMap<>();
    private final Map<String, List<OldRow>> oldRows;
    private final Map<Integer, List<Stop>> oldStops;
    private final List<Stop> newStops;
    private final List<Fault> oldFaults;
    private final Map<Integer, Integer> lateMinutes = new HashMap<>();
    private int trialsLeft;

    public ChangeReasons(Outcome outcome) {
        this.outcome = outcome;
        problem = outcome.input().problem();
        problem.visits().forEach(visit -> visits.put(visit.id(), visits.size()));
        oldRows = outcome.input().previous().orElse(List.of()).stream()
                .filter(row -> row.cancelled() || !row.caregiver().isEmpty())
                .collect(Collectors.groupingBy(OldRow::visit));
        oldStops = outcome.current().stream().flatMap(ChangeReasons::stops).collect(Collectors.groupingBy(Stop::visit));
        newStops = stops(outcome.verdict()).toList();
        oldFaults = outcome.current().map(Verdict::faults).orElse(List.of());
        LateCall.allOf(problem, outcome.plan()).forEach(call -> lateMinutes.put(call.visit(), call.minutes()));
        trialsLeft = MOST_AUDITED_VISITS / (2 * problem.visits().size() + 1);
    }

    /** A phrase for a visit that differs between the old rota and the new. */
    public String of(String id) {
        Integer late = lateMinutes.get(visits.getOrDefault(id, -1));
        return (late == null ? "" : problem.horizon().spell(late) + " late, so ring the client; ") + cause(id);
    }

    private String cause(String id) {
        List<OldRow> rows = oldRows.getOrDefault(id, List.of());
        Integer visit = visits.get(id);
        if (visit == null) {
            return rows.stream().anyMatch(OldRow::cancelled) ? "cancelled in the old rota" : "it is not in the visits";
        }
        if (rows.isEmpty()) {
            return problem.visit(visit).choice() == null
                    ? "it is in the visits, and the old rota neither served nor cancelled it"
                    : "its call is wanted on one more of its days";
        }
        return gone(rows, visit).or(() -> broken(visit)).orElseGet(() -> putBack(visit));
    }

    /** Someone who is gone may still be in the problem, for the visits that they had made. */
    private Optional<String> gone(List<OldRow> rows, int visit) {
        Set<String> there = oldStops.getOrDefault(visit, List.of()).stream()
                .map(stop -> problem.caregiver(stop.caregiver()).id())
                .collect(Collectors.toSet());
        return rows.stream()
                .map(OldRow::caregiver)
                .filter(name -> !there.contains(name))
                .findFirst()
                .map(name -> Text.quote(name) + " is not in the caregivers");
    }

    /** The fault that is most nearly about this visit alone. Leave is the cause of others, such as a start that is past. */
    private Optional<String> broken(int visit) {
        return oldFaults.stream()
                .filter(fault -> fault.visits().contains(visit))
                .min(Comparator.<Fault>comparingInt(fault -> fault.visits().size())
                        .thenComparing(fault -> !fault.rule().equals("on leave")))
                .map(fault -> "the old rota breaks a rule, " + fault.describe(problem));
    }

    /** Tries the old rows in the new plan, among the stops that they can bear on. */
    private String putBack(int visit) {
        List<Stop> old = oldStops.getOrDefault(visit, List.of());
        if (trialsLeft-- <= 0) {
            return "it follows from the other changes";
        }
        Set<Integer> concerned = new HashSet<>();
        old.forEach(stop -> concerned.add(stop.caregiver()));
        Arrays.stream(outcome.plan().crew(visit)).forEach(concerned::add);
        Set<Integer> nearVisits = newStops.stream()
                .filter(stop -> concerned.contains(stop.caregiver()) || areTied(visit, stop.visit()))
                .map(Stop::visit)
                .collect(Collectors.toSet());
        List<Stop> near = newStops.stream()
                .filter(stop -> nearVisits.contains(stop.visit()))
                .toList();
        Verdict asIs = audit(near);
        Verdict asWas = audit(Stream.concat(near.stream().filter(stop -> stop.visit() != visit), old.stream())
                .toList());
        Set<Fault> known = new HashSet<>(asIs.faults());
        return asWas.faults().stream()
                .filter(fault -> !known.contains(fault))
                .findFirst()
                .map(fault -> "as it was, it would break a rule, " + fault.describe(problem))
                .orElseGet(() -> saving(asWas, asIs));
    }

    private boolean areTied(int one, int other) {
        Visit first = problem.visit(one);
        Visit second = problem.visit(other);
        return first.client() == second.client()
                || (first.group() != Visit.NO_GROUP && first.group() == second.group())
                || (first.series() != Visit.NO_SERIES && first.series() == second.series())
                || (first.link() != null && first.link().after() == other)
                || (second.link() != null && second.link().after() == one);
    }

    private static String saving(Verdict asWas, Verdict asIs) {
        double saved = asWas.cost() - asIs.cost();
        return asWas.costs().keySet().stream()
                .filter(term -> saved > 0)
                .max(Comparator.comparingDouble(term ->
                        asWas.costs().getOrDefault(term, 0.0) - asIs.costs().getOrDefault(term, 0.0)))
                .map(term -> String.format(
                        Locale.ROOT, "it saves %,.0f, most of all in %s; lock the row to keep it", saved, term.key()))
                .orElse("it follows from the other changes");
    }

    private Verdict audit(List<Stop> stops) {
        return Audit.of(problem, new Rota(stops).toPlan(problem));
    }

    private static Stream<Stop> stops(Verdict verdict) {
        return verdict.days().stream().flatMap(day -> day.stops().stream());
    }
}
