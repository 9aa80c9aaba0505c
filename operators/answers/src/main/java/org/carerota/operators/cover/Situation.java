package org.carerota.operators.cover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;

/** A rota as it stands, which may break any rule, and what may still be changed in it. */
public final class Situation {
    static final String OUTSIDE_THE_WINDOW = "outside the window";

    private final Problem problem;
    private final Rota rota;
    private final Verdict verdict;
    private final Set<Integer> locked;
    private final Problem replan;
    private final Map<Integer, List<Stop>> crews;

    /**
     * Audits the rota.
     *
     * @param problem as {@code check} reads it; it alone prices an edit
     * @param remaining the same visits and caregivers, with hard limits, and with the past fixed if there is one
     */
    public Situation(Problem problem, Problem remaining, Rota rota, Set<Integer> locked) {
        this.problem = problem;
        this.rota = rota;
        this.locked = Set.copyOf(locked);
        verdict = Audit.of(problem, rota);
        crews = rota.stops().stream().collect(Collectors.groupingBy(Stop::visit));
        replan = remaining.with(
                IntStream.range(0, remaining.visits().size())
                        .mapToObj(visit -> promised(remaining, visit))
                        .toList(),
                remaining.caregivers());
    }

    public Problem problem() {
        return problem;
    }

    public Rota rota() {
        return rota;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** What a search looks at: each change has its price, and what is locked or past stays. */
    public Problem replan() {
        return replan;
    }

    public List<Stop> stopsOf(int visit) {
        return crews.getOrDefault(visit, List.of());
    }

    public Effect effectOf(Edit edit) {
        return effectOf(edit, problem, verdict);
    }

    private Effect effectOf(Edit edit, Problem judged, Verdict before) {
        Verdict after = Audit.of(judged, edit.applyTo(judged, rota));
        Set<Integer> burdened = edit.stops()
                .filter(stop -> !stopsOf(stop.visit()).contains(stop))
                .map(Stop::caregiver)
                .collect(Collectors.toSet());
        List<Fault> unmatched = new ArrayList<>(before.faults());
        List<Fault> broken = new ArrayList<>(after.faults());
        broken.removeIf(unmatched::remove);
        broken.removeIf(fault -> unmatched.stream().anyMatch(old -> isNoWorse(fault, old, burdened)));
        return new Effect(after.cost() - before.cost(), List.copyOf(broken));
    }

    /**
     * Whether an edit breaks no rule, or only what a replan gives up once the week is under way: a call may run late, and
     * the rest of a group may go to someone else.
     */
    boolean allows(Edit edit, Effect effect) {
        return effect.broken().stream().allMatch(fault -> isTolerated(fault, edit))
                || (replan.surroundings().now() != Surroundings.AHEAD
                        && effectOf(edit, replan, Audit.of(replan, rota))
                                .broken()
                                .isEmpty());
    }

    /** The visits to which nobody would come, since one of their crew is on leave. */
    public List<Integer> hitByLeave() {
        return rota.stops().stream()
                .filter(stop -> isOnLeave(replan, stop))
                .map(Stop::visit)
                .distinct()
                .toList();
    }

    /** The same edit, without the visits that stay as they are. */
    public Edit trimmed(Edit edit) {
        Map<Integer, List<Stop>> changed = new HashMap<>(edit.crews());
        changed.entrySet().removeIf(crew -> Set.copyOf(crew.getValue()).equals(Set.copyOf(stopsOf(crew.getKey()))));
        return new Edit(changed);
    }

    boolean isLocked(int visit) {
        return locked.contains(visit);
    }

    boolean isTolerated(Fault fault, Edit edit) {
        return fault.rule().equals(OUTSIDE_THE_WINDOW)
                && edit.stops()
                        .filter(stop -> fault.visits().contains(stop.visit()))
                        .allMatch(stop -> replan.visit(stop.visit()).starts().contains(stop.start()));
    }

    /** A day's fault lists all of its visits, and reads differently once one of them is gone. */
    private static boolean isNoWorse(Fault fault, Fault old, Set<Integer> burdened) {
        return old.rule().equals(fault.rule())
                && old.caregiver() == fault.caregiver()
                && old.day() == fault.day()
                && old.visits().containsAll(fault.visits())
                && (old.detail().equals(fault.detail())
                        || (fault.caregiver() != Fault.NONE && !burdened.contains(fault.caregiver())));
    }

    private Visit promised(Problem remaining, int index) {
        List<Stop> stops = stopsOf(index);
        VisitBuilder visit = remaining.visit(index).edit();
        if (stops.isEmpty()) {
            return visit.promise(null).build();
        }
        List<Integer> crew = stops.stream().map(Stop::caregiver).distinct().toList();
        int start = stops.get(0).start();
        if (isLocked(index)
                && crew.size() <= remaining.visit(index).staff()
                && stops.stream().noneMatch(stop -> isOnLeave(remaining, stop))) {
            visit.pinned(crew).starts(Window.at(start)).required(true);
        }
        return visit.promise(new Promise(crew, start)).build();
    }

    private static boolean isOnLeave(Problem problem, Stop stop) {
        return problem.caregiver(stop.caregiver()).contract().isOnLeave(stop.start(), stop.end());
    }
}
