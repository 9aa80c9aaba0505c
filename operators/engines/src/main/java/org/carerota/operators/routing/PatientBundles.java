package org.carerota.operators.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** What is served whole or not at all: the visits of one patient, or one lunch. A bundle is named by its first stop. */
final class PatientBundles {
    /** By stop. */
    final int[] of;

    final int[][] members;

    /** What leaving a bundle out costs. */
    final long[] price;

    final boolean[] required;

    /** The bundles of visits, and then the lunches of those who need one. */
    final int[] all;

    PatientBundles(RoutingNetwork network) {
        Problem problem = network.problem;
        Objective objective = problem.objective();
        of = IntStream.range(0, network.visits + network.rounds).toArray();
        members = new int[of.length][0];
        price = new long[of.length];
        required = new boolean[of.length];
        for (int stop = 0; stop < network.visits; stop++) {
            Visit visit = problem.visit(stop);
            Link link = visit.link();
            boolean needed = problem.rules().requires(visit);
            of[stop] = link == null ? stop : link.after();
            required[of[stop]] |= needed;
            join(
                    stop,
                    objective.price(Term.UNASSIGNED, visit.priority())
                            + (link == null ? objective.price(Term.OPTIONAL_PATIENTS) : 0)
                            + (needed ? objective.price(Term.REQUIRED_LEFT_OUT) : 0));
        }
        for (int round = 0; round < network.rounds; round++) {
            if (problem.caregiver(round).needsLunch()) {
                join(network.lunch(round), objective.price(Term.MISSED_LUNCH_BREAK));
            }
        }
        all = IntStream.range(0, of.length).filter(this::exists).toArray();
    }

    boolean exists(int bundle) {
        return members[bundle].length > 0;
    }

    private void join(int stop, long absence) {
        int bundle = of[stop];
        members[bundle] = IntStream.concat(Arrays.stream(members[bundle]), IntStream.of(stop))
                .toArray();
        price[bundle] += absence;
    }
}
