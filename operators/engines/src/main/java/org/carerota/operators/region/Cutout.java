package org.carerota.operators.region;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Visit;
import org.carerota.operators.rules.Border;

/**
 * A region as a problem of its own, so that any strategy can search it. Visits and caregivers are numbered anew;
 * clients, places and travel are shared with the whole. What ties a visit to the outside is replaced by the {@link Border}.
 */
public final class Cutout {
    private final Plan whole;
    private final Inside inside;
    private final Problem problem;
    private final Plan plan;

    private Cutout(Problem source, Plan whole, Region region) {
        this.whole = whole;
        inside = new Inside(source, whole, region);
        Border border = new Border(source, whole, inside.visits, inside::holds, inside::caregiver);
        List<Visit> visits = border.visitsInside();
        BitSet clients = new BitSet();
        visits.forEach(visit -> clients.set(visit.client()));
        problem = new Problem(
                source.horizon(),
                visits,
                caregivers(source, region, visits),
                source.clients(),
                source.places(),
                source.travel(),
                affinity(source, clients),
                source.rules(),
                source.objective(),
                new Surroundings(
                        region.paidOutside(),
                        region.withheld(),
                        metOutside(source, clients),
                        Stream.concat(history(source, clients), border.callsOutside().stream())
                                .toList(),
                        source.surroundings().now()));
        plan = Plan.empty(problem);
        for (int visit = 0; visit < inside.visits.length; visit++) {
            plan.starts()[visit] = whole.starts()[inside.visits[visit]];
            int next = plan.firstSeat()[visit];
            for (int seat : inside.seatsOf(inside.visits[visit])) {
                plan.caregivers()[next++] = inside.caregiver(whole.caregivers()[seat]);
            }
        }
    }

    public static Cutout of(Problem problem, Plan plan, Region region) {
        return new Cutout(problem, plan, region);
    }

    public Problem problem() {
        return problem;
    }

    /** The region's part of the plan that it was cut from. */
    public Plan plan() {
        return plan;
    }

    /** Whether a plan of the region can be put back: nobody outside is left alone on a double-up. */
    public boolean fitsBack(Plan found) {
        return found.unassigned().noneMatch(visit -> inside.isShared(inside.visits[visit]));
    }

    /** The whole plan, with a plan of the region that {@link #fitsBack fits back} in place of its part. */
    public Plan putBack(Plan found) {
        Plan merged = whole.copy();
        for (int visit = 0; visit < inside.visits.length; visit++) {
            merged.starts()[inside.visits[visit]] = found.starts()[visit];
            int next = found.firstSeat()[visit];
            for (int seat : inside.seatsOf(inside.visits[visit])) {
                merged.caregivers()[seat] = inside.wholeCaregiver(found.caregivers()[next++]);
            }
        }
        return merged;
    }

    private static List<Caregiver> caregivers(Problem source, Region region, List<Visit> visits) {
        int[] firstStarts = Nights.firstStarts(source.horizon(), visits);
        return IntStream.range(0, region.caregivers().length)
                .mapToObj(i -> Nights.onDays(source.caregiver(region.caregivers()[i]), region.days()[i], firstStarts))
                .toList();
    }

    private Affinity affinity(Problem source, BitSet clients) {
        Map<Long, Integer> levels = new HashMap<>();
        source.affinity().levels().forEach((pair, level) -> {
            int caregiver = inside.caregiver(Affinity.caregiverOf(pair));
            if (caregiver != Plan.NOBODY && clients.get(Affinity.clientOf(pair))) {
                levels.put(Affinity.pair(Affinity.clientOf(pair), caregiver), level);
            }
        });
        return new Affinity(levels);
    }

    private Stream<OutsideCall> history(Problem source, BitSet clients) {
        return source.surroundings().calls().stream()
                .map(call -> OutsideCall.made(
                        inside.caregiver(call.caregiver()), call.client(), call.day(), call.start(), call.end()))
                .filter(call -> call.caregiver() != OutsideCall.UNKNOWN
                        || (call.client() != OutsideCall.UNKNOWN && clients.get(call.client())));
    }

    private Map<Long, Integer> metOutside(Problem source, BitSet clients) {
        Map<Long, Integer> met = new HashMap<>();
        for (int visit = 0; visit < whole.starts().length; visit++) {
            for (int seat = whole.firstSeat()[visit]; seat < whole.firstSeat()[visit + 1]; seat++) {
                int caregiver = inside.caregiver(whole.caregivers()[seat]);
                if (caregiver != Plan.NOBODY
                        && !inside.holds(seat)
                        && clients.get(source.visit(visit).client())) {
                    met.merge(Affinity.pair(source.visit(visit).client(), caregiver), 1, Integer::sum);
                }
            }
        }
        return met;
    }
}
