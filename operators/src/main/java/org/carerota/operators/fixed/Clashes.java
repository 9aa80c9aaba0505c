package org.carerota.operators.fixed;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/** Which bundles leave no time to get from one to the other, by one mode of travel. Answers are found when asked. */
final class Clashes {
    /** The table of this many bundles takes 64 MB. Beyond it, every answer is worked out anew. */
    private static final int MOST_IN_TABLE = 16_384;

    private static final int KNOWN = 2;
    private static final int CLASH = 1;

    // A stop is these five numbers.
    private static final int START = 0;
    private static final int END = 1;
    private static final int PLACE = 2;
    private static final int DAY = 3;
    private static final int VISIT = 4;
    private static final int STOP = 5;

    private final Travel travel;
    private final Mode mode;
    private final int tolerance;
    private final int[] firstStop;
    private final int[] stops;
    private final boolean[] tangled;

    /** Two bits for each pair. */
    private final long[] table;

    private final int rowLength;
    private final int[] sorted;

    Clashes(Problem problem, Bundles bundles, Mode mode) {
        this.mode = mode;
        travel = problem.travel();
        tolerance = problem.rules().tolerance();
        int count = bundles.count();
        firstStop = new int[count + 1];
        stops = new int[STOP * problem.visits().size()];
        sorted = new int[problem.visits().size()];
        tangled = new boolean[count];
        for (int bundle = 0; bundle < count; bundle++) {
            int at = firstStop[bundle];
            for (int index : bundles.visits(bundle)) {
                Visit visit = problem.visit(index);
                stops[at + START] = visit.starts().from();
                stops[at + END] = visit.starts().from() + visit.duration();
                stops[at + PLACE] = visit.place();
                stops[at + DAY] = visit.day();
                stops[at + VISIT] = index;
                tangled[bundle] |= at > firstStop[bundle] && lacking(at - STOP, at) > 0;
                at += STOP;
            }
            firstStop[bundle + 1] = at;
        }
        rowLength = count > MOST_IN_TABLE ? 0 : count / 32 + 1;
        table = new long[rowLength * count];
    }

    /** 1 if the two clash, else 0: a number, so that callers can gather answers without branching on each. */
    int between(int one, int other) {
        if (rowLength == 0) {
            return workOut(one, other);
        }
        int bits = (int) (table[one * rowLength + (other >>> 5)] >>> 2 * other);
        if ((bits & KNOWN) == 0) {
            bits = KNOWN | workOut(one, other);
            table[one * rowLength + (other >>> 5)] |= (long) bits << 2 * other;
        }
        return bits & CLASH;
    }

    boolean withAny(int bundle, int[] members, int count) {
        int clashes = 0;
        for (int i = 0; i < count; i++) {
            clashes |= between(bundle, members[i]);
        }
        return clashes != 0;
    }

    /** Whether any of these clash with each other, or with themselves. If none do, nothing {@link #overlap}s. */
    boolean among(int[] members, int count) {
        for (int i = 0; i < count; i++) {
            if (tangled[members[i]] || withAny(members[i], members, i)) {
                return true;
            }
        }
        return false;
    }

    /** The ticks that someone who serves these bundles lacks to get from each visit to the next. */
    int overlap(int[] members, int count) {
        int size = 0;
        for (int i = 0; i < count; i++) {
            for (int at = firstStop[members[i]]; at < firstStop[members[i] + 1]; at += STOP) {
                int slot = size++;
                for (; slot > 0 && isBefore(at, sorted[slot - 1]); slot--) {
                    sorted[slot] = sorted[slot - 1];
                }
                sorted[slot] = at;
            }
        }
        int overlap = 0;
        for (int i = 1; i < size; i++) {
            overlap += lacking(sorted[i - 1], sorted[i]);
        }
        return overlap;
    }

    /** Walks through both bundles in order of time, and looks at each step from one to the other. */
    private int workOut(int one, int other) {
        int mine = firstStop[one];
        int theirs = firstStop[other];
        while (mine < firstStop[one + 1] && theirs < firstStop[other + 1]) {
            boolean mineFirst = isBefore(mine, theirs);
            if ((mineFirst ? lacking(mine, theirs) : lacking(theirs, mine)) > 0) {
                return CLASH;
            }
            mine += mineFirst ? STOP : 0;
            theirs += mineFirst ? 0 : STOP;
        }
        return 0;
    }

    /** The order in which the audit takes a day's stops. */
    private boolean isBefore(int one, int other) {
        int field = stops[one + START] != stops[other + START]
                ? START
                : stops[one + END] != stops[other + END] ? END : VISIT;
        return stops[one + field] < stops[other + field];
    }

    private int lacking(int from, int to) {
        if (stops[to + DAY] > stops[from + DAY] + 1) {
            return 0;
        }
        int lacking =
                stops[from + END] + travel.ticks(mode, stops[from + PLACE], stops[to + PLACE]) - stops[to + START];
        return lacking > tolerance ? lacking : 0;
    }
}
