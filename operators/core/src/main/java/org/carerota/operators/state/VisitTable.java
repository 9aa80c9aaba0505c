package org.carerota.operators.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;

/** The visits of a problem as flat arrays. */
public final class VisitTable {
    private static final int[] NONE = new int[0];

    public final int count;
    public final int[] client;
    public final int[] day;
    public final int[] duration;
    public final int[] earliest;
    public final int[] latest;
    public final int[] preferFrom;
    public final int[] preferTo;
    public final int[] firstSeat;
    public final int[] visitOfSeat;
    /** Groups of one visit bind nobody, and count as {@link Visit#NO_GROUP}. */
    public final int[] group;

    public final int[][] groups;
    /** Links and pairs of doses from both of their ends, in threes: the other visit, and the least and most that it starts later. */
    public final int[][] ties;

    VisitTable(Problem problem) {
        List<Visit> visits = problem.visits();
        count = visits.size();
        client = column(visits, Visit::client);
        day = column(visits, Visit::day);
        duration = column(visits, Visit::duration);
        earliest = column(visits, visit -> visit.starts().from());
        latest = column(visits, visit -> visit.starts().to());
        preferFrom = column(visits, visit -> visit.preferred().from());
        preferTo = column(visits, visit -> visit.preferred().to());
        firstSeat = Plan.empty(problem).firstSeat();
        visitOfSeat = new int[firstSeat[count]];
        group = new int[count];
        Arrays.fill(group, Visit.NO_GROUP);
        ties = new int[count][];
        Arrays.fill(ties, NONE);
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int visit = 0; visit < count; visit++) {
            Arrays.fill(visitOfSeat, firstSeat[visit], firstSeat[visit + 1], visit);
            if (visits.get(visit).group() != Visit.NO_GROUP) {
                members.computeIfAbsent(visits.get(visit).group(), key -> new ArrayList<>())
                        .add(visit);
            }
            Link link = visits.get(visit).link();
            if (link != null) {
                tie(link.after(), visit, link.minGap(), link.maxGap());
                tie(visit, link.after(), -link.maxGap(), -link.minGap());
            }
        }
        for (TooClose doses : TooClose.doses(problem)) {
            int gap = TooClose.doseGap(visits.get(doses.first()), visits.get(doses.second()));
            tie(doses.first(), doses.second(), gap, Horizon.NEVER);
            tie(doses.second(), doses.first(), -Horizon.NEVER, -gap);
        }
        groups = members.values().stream()
                .filter(list -> list.size() > 1)
                .map(list -> list.stream().mapToInt(visit -> visit).toArray())
                .toArray(int[][]::new);
        for (int index = 0; index < groups.length; index++) {
            for (int visit : groups[index]) {
                group[visit] = index;
            }
        }
    }

    public int staff(int visit) {
        return firstSeat[visit + 1] - firstSeat[visit];
    }

    public int offPreference(int visit, int start) {
        return Math.max(0, Math.max(preferFrom[visit] - start, start - preferTo[visit]));
    }

    private void tie(int visit, int other, int least, int most) {
        int length = ties[visit].length;
        for (int tie = 0; tie < length; tie += 3) {
            if (ties[visit][tie] == other) {
                ties[visit][tie + 1] = Math.max(least, ties[visit][tie + 1]);
                ties[visit][tie + 2] = Math.min(most, ties[visit][tie + 2]);
                return;
            }
        }
        ties[visit] = Arrays.copyOf(ties[visit], length + 3);
        ties[visit][length] = other;
        ties[visit][length + 1] = least;
        ties[visit][length + 2] = most;
    }

    private static int[] column(List<Visit> visits, ToIntFunction<Visit> value) {
        return visits.stream().mapToInt(value).toArray();
    }
}
