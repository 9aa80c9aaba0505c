package org.carerota.operators.fixed;

import java.util.stream.IntStream;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/** Which bundles leave no time to get from one to the other, by one mode of travel. */
final class Clashes {
    /** A table of more bundles would take longer to fill than it saves, so each answer is worked out when asked. */
    private static final int MOST_IN_TABLE = 7000;

    private final Bundles bundles;
    private final BundleStops stops;
    private final Travel travel;
    private final Mode mode;
    private final int[] places;

    /** A leg of no more than this always fits between one day's last visit and the next day's first. */
    private final int safeLeg;

    /** A bit for each pair; that of a bundle with itself says whether its own visits clash. */
    private final long[] table;

    private final int rowLength;

    Clashes(Problem problem, Bundles bundles, Mode mode) {
        this.bundles = bundles;
        this.mode = mode;
        travel = problem.travel();
        stops = new BundleStops(problem, bundles, mode);
        places = IntStream.range(0, bundles.count()).map(stops::onlyPlace).toArray();
        safeLeg = safeLeg(problem);
        rowLength = places.length > MOST_IN_TABLE ? 0 : places.length / Long.SIZE + 1;
        table = new long[rowLength * places.length];
        for (int one = 0; rowLength > 0 && one < places.length; one++) {
            fillRow(one);
        }
    }

    boolean between(int one, int other) {
        return (rowLength == 0 ? workOut(one, other) : lookUp(one * rowLength, other)) != 0;
    }

    /** The set of one load's members that clash with any of a set of another's. */
    long with(Load arriving, long set, Load load) {
        long clashes = 0;
        for (long left = set; left != 0; left &= left - 1) {
            clashes |= with(arriving.members[Long.numberOfTrailingZeros(left)], load);
        }
        return clashes;
    }

    /** The set of a load's members that clash with a bundle. */
    long with(int bundle, Load load) {
        int[] members = load.members;
        long clashes = 0;
        if (rowLength == 0) {
            for (int i = 0; i < Math.min(Long.SIZE, load.count); i++) {
                clashes |= workOut(bundle, members[i]) << i;
            }
            return clashes;
        }
        int row = bundle * rowLength;
        int at = 0;
        for (long left = load.all(); left != 0; left >>>= Load.BLOCK, at += Load.BLOCK) {
            long block = lookUp(row, members[at])
                    | lookUp(row, members[at + 1]) << 1
                    | lookUp(row, members[at + 2]) << 2
                    | lookUp(row, members[at + 3]) << 3;
            clashes |= (block & left) << at;
        }
        return clashes;
    }

    /** Whether {@link #compatible} can be asked. */
    boolean hasTable() {
        return rowLength > 0;
    }

    /** The bundles of one word of a bit set that are not in a load, and clash with none of it. */
    long compatible(Load load, int word) {
        long barred = word == rowLength - 1 ? -1L << places.length : 0;
        for (int i = 0; i < load.count; i++) {
            int member = load.members[i];
            barred |= table[member * rowLength + word] | (member >>> 6 == word ? 1L << member : 0);
        }
        return ~barred;
    }

    /** Whether any members may clash. If not, there is no {@link #overlap}. */
    boolean among(Load load) {
        return load.count > Long.SIZE || with(load, load.all(), load) != 0;
    }

    int overlap(Load load) {
        return stops.overlap(load);
    }

    private long lookUp(int row, int bundle) {
        return table[row + (bundle >>> 6)] >>> bundle & 1;
    }

    private void fillRow(int one) {
        for (int other = 0; other <= one; other++) {
            long clash = workOut(one, other);
            table[one * rowLength + (other >>> 6)] |= clash << other;
            table[other * rowLength + (one >>> 6)] |= clash << one;
        }
    }

    /** 1 if the two clash, else 0: a number, so that callers can gather answers without branching on each. */
    private long workOut(int one, int other) {
        int here = places[one];
        int there = places[other];
        if (one == other) {
            return stops.clashesWithItself(one) ? 1 : 0;
        }
        if (here != BundleStops.SEVERAL_PLACES && there != BundleStops.SEVERAL_PLACES) {
            int out = travel.ticks(mode, here, there);
            int back = travel instanceof GreatCircle ? out : travel.ticks(mode, there, here);
            if (Math.max(out, back) <= safeLeg) {
                return bundles.collide(one, other, out, back);
            }
        }
        return stops.clash(one, other) ? 1 : 0;
    }

    private static int safeLeg(Problem problem) {
        Horizon horizon = problem.horizon();
        int earliest = horizon.midnight(1);
        int latest = 0;
        for (Visit visit : problem.visits()) {
            int start = Bundles.timeOfDay(horizon, visit);
            earliest = Math.min(earliest, start);
            latest = Math.max(latest, start + visit.duration());
        }
        int night = horizon.midnight(1) + earliest - latest;
        return horizon.overnight(Travel.UNREACHABLE - 1) <= night ? Travel.UNREACHABLE : night;
    }
}
