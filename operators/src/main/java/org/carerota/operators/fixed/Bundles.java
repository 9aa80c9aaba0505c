package org.carerota.operators.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * What the search hands from one caregiver to another: a bundle is a group, or a visit that is in none. Bundles are
 * numbered by the time of day of their usual visit, so that a lower number is earlier in the day.
 */
final class Bundles {
    private final Horizon horizon;
    private final int[][] visits;
    private final Visit[] usual;
    private final long[] days;
    private final int words;

    /** For each bundle and word of {@link Lanes}: the first starts, and then the last ends. */
    private final long[] outlines;

    Bundles(Problem problem) {
        horizon = problem.horizon();
        visits = gather(problem);
        usual = Arrays.stream(visits).map(own -> usualOf(problem, own)).toArray(Visit[]::new);
        days = new long[visits.length];
        words = Lanes.WORDS_PER_WEEK * horizon.weeks();
        outlines = new long[2 * words * visits.length];
        for (int bundle = 0; bundle < visits.length; bundle++) {
            for (int visit : visits[bundle]) {
                draw(bundle, problem.visit(visit));
            }
        }
    }

    int count() {
        return visits.length;
    }

    /** In order of time. */
    int[] visits(int bundle) {
        return visits[bundle];
    }

    /** The visit that stands for the bundle. */
    Visit usual(int bundle) {
        return usual[bundle];
    }

    int usualStart(int bundle) {
        return timeOfDay(horizon, usual[bundle]);
    }

    /** A bit for each day with a visit. */
    long days(int bundle) {
        return days[bundle];
    }

    long[] blankOutline() {
        return new long[2 * words];
    }

    /** Writes when the days of someone who serves these bundles begin and end, and returns their total length. */
    int outline(int[] members, int count, long[] outline) {
        int paid = 0;
        for (int week = 0; week < outline.length; week += 4) {
            long earlyLeads = 0;
            long earlyEnds = 0;
            long lateLeads = 0;
            long lateEnds = 0;
            for (int i = 0; i < count; i++) {
                int at = members[i] * outline.length + week;
                earlyLeads = Lanes.max(outlines[at], earlyLeads);
                earlyEnds = Lanes.max(outlines[at + 1], earlyEnds);
                lateLeads = Lanes.max(outlines[at + 2], lateLeads);
                lateEnds = Lanes.max(outlines[at + 3], lateEnds);
            }
            outline[week] = earlyLeads;
            outline[week + 1] = earlyEnds;
            outline[week + 2] = lateLeads;
            outline[week + 3] = lateEnds;
            paid += Lanes.sum(Lanes.lengths(earlyLeads, earlyEnds) + Lanes.lengths(lateLeads, lateEnds));
        }
        return paid;
    }

    private void draw(int bundle, Visit visit) {
        int at = 2 * (words * bundle + Lanes.wordOf(horizon, visit.day()));
        int start = timeOfDay(horizon, visit);
        days[bundle] |= 1L << visit.day();
        outlines[at] = Lanes.max(outlines[at], Lanes.on(horizon, visit.day(), Lanes.ANCHOR - start));
        outlines[at + 1] = Lanes.max(outlines[at + 1], Lanes.on(horizon, visit.day(), start + visit.duration()));
    }

    static int timeOfDay(Horizon horizon, Visit visit) {
        return visit.starts().from() - horizon.midnight(visit.day());
    }

    private static int[][] gather(Problem problem) {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int visit = 0; visit < problem.visits().size(); visit++) {
            int group = problem.visit(visit).group();
            groups.computeIfAbsent(group == Visit.NO_GROUP ? -1 - visit : group, key -> new ArrayList<>())
                    .add(visit);
        }
        return groups.values().stream()
                .map(group -> Fit.servable(problem, group))
                .filter(own -> own.length > 0)
                .map(own -> Map.entry(timeOfDay(problem.horizon(), usualOf(problem, own)), own))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toArray(int[][]::new);
    }

    /** The visit with the median time of day. */
    private static Visit usualOf(Problem problem, int[] own) {
        Visit[] byTime = new Visit[own.length];
        Arrays.setAll(byTime, i -> problem.visit(own[i]));
        Arrays.sort(byTime, Comparator.comparingInt(visit -> timeOfDay(problem.horizon(), visit)));
        return byTime[own.length / 2];
    }
}
