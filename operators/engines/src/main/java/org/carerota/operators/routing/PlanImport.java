package org.carerota.operators.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Lunch;

/** Turns a plan into rounds. */
final class PlanImport {
    private PlanImport() {}

    /** Fills empty rounds. Returns false, with every bundle left out, if the plan has none that can be kept. */
    static boolean adopt(Plan plan, RoutingNetwork network, PatientBundles bundles, DraftRounds rounds) {
        Rota rota = Rota.of(network.problem, plan);
        int[] starts = Arrays.copyOf(plan.starts(), bundles.of.length);
        int[] roundOf = Arrays.copyOf(plan.caregivers(), bundles.of.length);
        Arrays.fill(roundOf, network.visits, roundOf.length, Plan.NOBODY);
        for (Lunch lunch : rota.lunches()) {
            starts[network.lunch(lunch.caregiver())] = lunch.start();
            roundOf[network.lunch(lunch.caregiver())] = lunch.caregiver();
        }
        List<Integer> stops = Arrays.stream(bundles.all)
                .mapToObj(bundle -> bundles.members[bundle])
                .filter(members -> Arrays.stream(members).allMatch(stop -> network.allows(stop, roundOf[stop])))
                .flatMap(members -> Arrays.stream(members).boxed())
                .sorted(Comparator.comparingInt(stop -> starts[stop]))
                .toList();
        rounds.charge(Arrays.stream(bundles.price).sum());
        rounds.begin();
        for (int stop : stops) {
            rounds.insert(stop, rounds.previous(network.finish(roundOf[stop])), network.windowAt(stop, starts[stop]));
            rounds.charge(-bundles.price[stop]);
        }
        if (rota.stops().isEmpty() || !rounds.settle(RoundPrices.UNLIMITED)) {
            rounds.undo();
            return false;
        }
        rounds.keep();
        return true;
    }
}
