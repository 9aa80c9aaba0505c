package org.carerota.operators.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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
    private final int[] usualStarts;
    private final int[] usualEnds;
    private final long[] days;
    private final int words;

    /** For each bundle and word of {@link PackedDays}: the first starts, and then the last ends. */
    private final long[] outlines;

    Bundles(Problem problem) {
        horizon = problem.horizon();
        visits = gather(problem);
        usualStarts = new int[visits.length];
        usualEnds = new int[visits.length];
        days = new long[visits.length];
        words = PackedDays.WORDS_PER_WEEK * horizon.weeks();
        outlines = new long[2 * words * visits.length];
        for (int bundle = 0; bundle < visits.length; bundle++) {
            Visit usual = usualOf(problem, visits[bundle]);
            usualStarts[bundle] = timeOfDay(horizon, usual);
            usualEnds[bundle] = usualStarts[bundle] + usual.duration();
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

    /** The time of day of the visit that stands for the bundle. */
    int usualStart(int bundle) {
        return usualStarts[bundle];
    }

    int usualEnd(int bundle) {
        return usualEnds[bundle];
    }

    /** A bit for each day with a visit. */
    long days(int bundle) {
        return days[bundle];
    }

    long[] blankOutline() {
        return new long[2 * words];
    }

    int outlineLength() {
        return 2 * words;
    }

    /** The outline of each bundle, one after the other. */
    long[] outlines() {
        return outlines;
    }

    /** Writes when the days of someone with this load begin and end. */
    void outline(Load load, long[] outline) {
        Arrays.fill(outline, 0);
        for (int i = 0; i < load.count; i++) {
            for (int week = 0; week < outline.length; week += 4) {
                PackedDays.widen(outline, week, outlines, load.members[i] * outline.length + week);
            }
        }
    }

    /** Writes an outline that takes in one more bundle. */
    void widen(long[] outline, int bundle, long[] wider) {
        System.arraycopy(outline, 0, wider, 0, outline.length);
        for (int week = 0; week < outline.length; week += 4) {
            PackedDays.widen(wider, week, outlines, bundle * outline.length + week);
        }
    }

    /** The paid ticks of such an outline. */
    int paidWith(long[] outline, int bundle) {
        int paid = 0;
        int week = 0;
        do {
            int own = bundle * outline.length + week;
            paid += PackedDays.sum(lengthsWith(outline, week, own) + lengthsWith(outline, week + 2, own + 2));
            week += 4;
        } while (week < outline.length);
        return paid;
    }

    /** The time between two bundles, summed over the days that they share. */
    int wait(int one, int other) {
        int wait = 0;
        for (int at = 0; at < 2 * words; at += 2) {
            int mine = 2 * words * one + at;
            int theirs = 2 * words * other + at;
            long shared = PackedDays.worked(outlines[mine], outlines[mine + 1])
                    & PackedDays.worked(outlines[theirs], outlines[theirs + 1]);
            long waits = PackedDays.waits(outlines[mine + 1], outlines[theirs])
                    | PackedDays.waits(outlines[theirs + 1], outlines[mine]);
            wait += PackedDays.sum(waits & shared);
        }
        return wait;
    }

    /** 1 if on some day neither bundle can follow the other, with these legs from one to the other and back; else 0. */
    int collide(int one, int other, int out, int back) {
        long both = 0;
        for (int at = 0; at < 2 * words; at += 4) {
            int mine = 2 * words * one + at;
            int theirs = 2 * words * other + at;
            both |= PackedDays.late(outlines[mine + 1], out, outlines[theirs])
                    & PackedDays.late(outlines[theirs + 1], back, outlines[mine]);
            both |= PackedDays.late(outlines[mine + 3], out, outlines[theirs + 2])
                    & PackedDays.late(outlines[theirs + 3], back, outlines[mine + 2]);
        }
        return (int) ((both | -both) >>> 63);
    }

    private long lengthsWith(long[] outline, int at, int own) {
        return PackedDays.lengths(
                PackedDays.max(outline[at], outlines[own]), PackedDays.max(outline[at + 1], outlines[own + 1]));
    }

    private void draw(int bundle, Visit visit) {
        int at = 2 * (words * bundle + PackedDays.wordOf(horizon, visit.day()));
        int start = timeOfDay(horizon, visit);
        days[bundle] |= 1L << visit.day();
        outlines[at] = PackedDays.max(outlines[at], PackedDays.on(horizon, visit.day(), PackedDays.ANCHOR - start));
        outlines[at + 1] =
                PackedDays.max(outlines[at + 1], PackedDays.on(horizon, visit.day(), start + visit.duration()));
    }

    static int timeOfDay(Horizon horizon, Visit visit) {
        return visit.starts().from() - horizon.midnight(visit.day());
    }

    /** The visits of each group, and each visit that is in none by itself. */
    static Collection<List<Integer>> groupsOf(Problem problem) {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int visit = 0; visit < problem.visits().size(); visit++) {
            int group = problem.visit(visit).group();
            groups.computeIfAbsent(group == Visit.NO_GROUP ? -1 - visit : group, key -> new ArrayList<>())
                    .add(visit);
        }
        return groups.values();
    }

    private static int[][] gather(Problem problem) {
        return groupsOf(problem).stream()
                .map(group -> Eligibility.servable(problem, group))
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
