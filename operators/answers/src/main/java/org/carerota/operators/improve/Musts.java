package org.carerota.operators.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;

/** What must change in a rota before it can be improved: a replan in which no saving is worth a change. */
public final class Musts {
    /** Changes, and what forces them, weigh so many times more than usual against all else. */
    private static final int WEIGHT = 20;

    // The usual prices of a replan, in ordinary slips.
    private static final int SLIPS_FOR_A_CAREGIVER = 4;
    private static final int SLIPS_FOR_A_START = 2;

    private Musts() {}

    /** The replan of a rota that has all its starts. */
    public static Problem problemFor(Problem problem, Rota given) {
        Toolkit kit = new Toolkit(State.of(problem, Plan.empty(problem)), new Dice(0));
        Objective objective = problem.objective().scaled(List.of(Term.UNASSIGNED, Term.BROKEN_MINUTES), WEIGHT);
        long[] prices = objective.prices().clone();
        // However dear a change is, it must not keep a visit out.
        double slip = Math.min(WEIGHT * kit.priceOfSlip(), cheapestAbsence(problem.with(objective)) / 100.0);
        prices[Term.CHANGED_CAREGIVERS.ordinal()] = Math.round(SLIPS_FOR_A_CAREGIVER * slip);
        prices[Term.MOVED_VISITS.ordinal()] = Math.round(SLIPS_FOR_A_START * slip);
        return problem.with(promised(problem, given), problem.caregivers())
                .with(new Objective(prices, objective.weighted(), objective.hard(), objective.unitsPerCost()));
    }

    /** A mended plan, with every change taken back that neither a rule nor a visit needs. */
    public static Plan fewest(Problem musts, Plan mended) {
        Baseline given = Baseline.of(musts);
        Objective forced = musts.objective()
                .scaled(
                        Arrays.stream(Term.values())
                                .filter(term -> term != Term.UNASSIGNED && term != Term.BROKEN_MINUTES)
                                .toList(),
                        0);
        ChangedRows changed = new ChangedRows(State.of(Steering.costOnly(musts.with(forced)), mended), given);
        int[] promised = IntStream.range(0, mended.starts().length)
                .filter(visit ->
                        given.plan().serves(visit) || musts.visit(visit).choice() != null)
                .toArray();
        new StepPicker(changed, Differences.asIn(given.plan(), promised).applyTo(mended))
                .takeWhile(pick -> pick.gain() >= 0, pick -> {});
        return changed.state.plan();
    }

    /** All that turns a rota into its mended self, as one step. */
    public static Step asStep(Rota given, Plan mended, double saving) {
        Set<List<Integer>> kept = given.stops().stream()
                .map(stop -> List.of(stop.visit(), stop.caregiver(), stop.start()))
                .collect(Collectors.toSet());
        Map<Integer, Long> before =
                given.stops().stream().collect(Collectors.groupingBy(Rota.Stop::visit, Collectors.counting()));
        int[] rows = IntStream.range(0, mended.starts().length)
                .map(visit -> (int) (Math.max(before.getOrDefault(visit, 0L), mended.crew(visit).length)
                        - Arrays.stream(mended.crew(visit))
                                .filter(caregiver -> kept.contains(List.of(visit, caregiver, mended.starts()[visit])))
                                .count()))
                .toArray();
        int[] visits =
                IntStream.range(0, rows.length).filter(visit -> rows[visit] > 0).toArray();
        return new Step(
                Differences.asIn(mended, visits),
                Arrays.stream(rows).sum(),
                saving,
                "Change what must change, so that the rota keeps the rules and serves all that it can");
    }

    private static double cheapestAbsence(Problem problem) {
        return problem.visits().stream()
                .mapToLong(problem::priceOfAbsence)
                .filter(price -> price > 0)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** A day that the rota has not chosen is promised to nobody, so that moving a call there is a change too. */
    private static List<Visit> promised(Problem problem, Rota given) {
        Map<Integer, List<Rota.Stop>> rows = given.stops().stream().collect(Collectors.groupingBy(Rota.Stop::visit));
        List<Visit> visits = new ArrayList<>();
        for (Visit visit : problem.visits()) {
            List<Rota.Stop> own = rows.getOrDefault(visits.size(), List.of());
            Promise promise = visit.promise();
            if (!own.isEmpty()) {
                promise = new Promise(
                        own.stream().map(Rota.Stop::caregiver).distinct().toList(),
                        own.get(0).start());
            } else if (promise == null && visit.choice() != null) {
                promise = new Promise(
                        List.of(), visit.starts().nearestTo(visit.preferred().from()));
            }
            visits.add(visit.edit().promise(promise).build());
        }
        return visits;
    }
}
