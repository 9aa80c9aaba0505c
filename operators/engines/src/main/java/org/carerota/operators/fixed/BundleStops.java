package org.carerota.operators.fixed;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/** The visits of each bundle, for finding overlaps exactly, also across midnight, by one mode of travel. */
final class BundleStops {
    static final int SEVERAL_PLACES = -1;

    // A stop is these five numbers, and is known by the index of the first.
    private static final int START = 0;
    private static final int END = 1;
    private static final int PLACE = 2;
    private static final int DAY = 3;
    private static final int VISIT = 4;
    private static final int STOP = 5;

    private final Travel travel;
    private final Mode mode;
    private final int longestOvernight;
    private final int[] firstStop;
    private final int[] stops;
    private final int[] sorted;

    BundleStops(Problem problem, Bundles bundles, Mode mode) {
        this.mode = mode;
        travel = problem.travel();
        longestOvernight = problem.horizon().overnight(Travel.UNREACHABLE - 1);
        firstStop = new int[bundles.count() + 1];
        stops = new int[STOP * problem.visits().size()];
        sorted = new int[problem.visits().size()];
        int at = 0;
        for (int bundle = 0; bundle < bundles.count(); bundle++) {
            for (int index : bundles.visits(bundle)) {
                Visit visit = problem.visit(index);
                stops[at + START] = visit.starts().from();
                stops[at + END] = visit.starts().from() + visit.duration();
                stops[at + PLACE] = visit.place();
                stops[at + DAY] = visit.day();
                stops[at + VISIT] = index;
                at += STOP;
            }
            firstStop[bundle + 1] = at;
        }
    }

    /** For a bundle of at most one visit a day, all at one place, that place; else {@link #SEVERAL_PLACES}. */
    int onlyPlace(int bundle) {
        for (int at = firstStop[bundle] + STOP; at < firstStop[bundle + 1]; at += STOP) {
            if (stops[at + PLACE] != stops[at - STOP + PLACE] || stops[at + DAY] == stops[at - STOP + DAY]) {
                return SEVERAL_PLACES;
            }
        }
        return stops[firstStop[bundle] + PLACE];
    }

    /** Walks through both bundles in order of time, and looks at each step from one to the other. */
    boolean clash(int one, int other) {
        int mine = firstStop[one];
        int theirs = firstStop[other];
        while (mine < firstStop[one + 1] && theirs < firstStop[other + 1]) {
            boolean mineFirst = isBefore(mine, theirs);
            if ((mineFirst ? lacking(mine, theirs) : lacking(theirs, mine)) > 0) {
                return true;
            }
            mine += mineFirst ? STOP : 0;
            theirs += mineFirst ? 0 : STOP;
        }
        return false;
    }

    boolean clashesWithItself(int bundle) {
        for (int at = firstStop[bundle] + STOP; at < firstStop[bundle + 1]; at += STOP) {
            if (lacking(at - STOP, at) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The ticks that someone with this load lacks to get from each visit to the next. */
    int overlap(Load load) {
        int size = 0;
        for (int i = 0; i < load.count; i++) {
            for (int at = firstStop[load.members[i]]; at < firstStop[load.members[i] + 1]; at += STOP) {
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

    /** The order in which the audit takes a day's stops. */
    private boolean isBefore(int one, int other) {
        if (stops[one + START] != stops[other + START]) {
            return stops[one + START] < stops[other + START];
        }
        int field = stops[one + END] != stops[other + END] ? END : VISIT;
        return stops[one + field] < stops[other + field];
    }

    private int lacking(int from, int to) {
        int gap = stops[to + START] - stops[from + END];
        int nights = stops[to + DAY] - stops[from + DAY];
        if (nights > 1 || (nights == 1 && gap >= longestOvernight)) {
            return 0;
        }
        int leg = travel.ticks(mode, stops[from + PLACE], stops[to + PLACE]);
        return Math.max(0, (nights == 0 ? leg : Math.min(leg, longestOvernight)) - gap);
    }
}
