package org.carerota.operators.front.nsga;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.Crowding;
import org.carerota.operators.front.Point;

/**
 * A member of a population.
 *
 * @param rank 0 for those that no other dominates, 1 for those that only they dominate, and so on
 * @param room its crowding distance among those of its rank
 */
record Ranked(Candidate candidate, int rank, double room) {
    static final Comparator<Ranked> BEST_FIRST =
            Comparator.comparingInt(Ranked::rank).thenComparingDouble(member -> -member.room());

    /** One that has not been compared with the others yet. */
    static Ranked newborn(Candidate candidate) {
        return new Ranked(candidate, 0, 0);
    }

    /** Non-dominated sorting, best first. A twin ranks behind its equal, so that twins do not fill the population. */
    static List<Ranked> sort(Stream<Candidate> candidates) {
        List<List<Candidate>> fronts = new ArrayList<>();
        for (Candidate candidate : candidates
                .sorted(Comparator.comparing(Candidate::point, Point.CHEAPEST_FIRST))
                .toList()) {
            int rank = 0;
            while (rank < fronts.size() && lastOf(fronts.get(rank)).covers(candidate.point())) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(candidate);
        }
        List<Ranked> ranked = new ArrayList<>();
        for (int rank = 0; rank < fronts.size(); rank++) {
            double[] room = Crowding.of(fronts.get(rank));
            for (int i = 0; i < room.length; i++) {
                ranked.add(new Ranked(fronts.get(rank).get(i), rank, room[i]));
            }
        }
        ranked.sort(BEST_FIRST);
        return ranked;
    }

    private static Point lastOf(List<Candidate> front) {
        return front.get(front.size() - 1).point();
    }
}
