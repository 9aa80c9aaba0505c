package org.carerota.operators.fixed;

/** The outline of every subset of each block of one caregiver's bundles, so that a move is outlined in a few steps. */
final class Subsets {
    private static final int PER_BLOCK = 1 << Load.BLOCK;

    private long[] outlines = {};

    void redraw(Load load, Bundles bundles) {
        long[] own = bundles.outlines();
        int length = bundles.outlineLength();
        int room = (load.count / Load.BLOCK + 1) * PER_BLOCK * length;
        if (room > outlines.length) {
            outlines = new long[room];
        }
        for (int i = 0; i < load.count; i++) {
            int without = i / Load.BLOCK * PER_BLOCK * length;
            int half = length << i % Load.BLOCK;
            int member = load.members[i] * length;
            int week = 0;
            for (int end = without + half; without != end; without += 4) {
                int with = without + half;
                outlines[with] = PackedDays.max(outlines[without], own[member + week]);
                outlines[with + 1] = PackedDays.max(outlines[without + 1], own[member + week + 1]);
                outlines[with + 2] = PackedDays.max(outlines[without + 2], own[member + week + 2]);
                outlines[with + 3] = PackedDays.max(outlines[without + 3], own[member + week + 3]);
                week = week + 4 == length ? 0 : week + 4;
            }
        }
    }

    /** Writes the outline of a set of one load with a set of another, and returns its paid ticks. */
    static int join(Subsets one, long ofOne, Subsets other, long ofOther, long[] outline) {
        int paid = 0;
        int week = 0;
        do {
            paid += joinWeek(one.outlines, ofOne, other.outlines, ofOther, outline, week);
            week += 4;
        } while (week < outline.length);
        return paid;
    }

    private static int joinWeek(long[] one, long ofOne, long[] other, long ofOther, long[] outline, int week) {
        int mine = (int) (ofOne & PER_BLOCK - 1) * outline.length + week;
        int theirs = (int) (ofOther & PER_BLOCK - 1) * outline.length + week;
        outline[week] = PackedDays.max(one[mine], other[theirs]);
        outline[week + 1] = PackedDays.max(one[mine + 1], other[theirs + 1]);
        outline[week + 2] = PackedDays.max(one[mine + 2], other[theirs + 2]);
        outline[week + 3] = PackedDays.max(one[mine + 3], other[theirs + 3]);
        if ((ofOne | ofOther) >>> Load.BLOCK != 0) {
            joinLaterBlocks(one, ofOne, outline, week);
            joinLaterBlocks(other, ofOther, outline, week);
        }
        return PackedDays.sum(PackedDays.lengths(outline[week], outline[week + 1])
                + PackedDays.lengths(outline[week + 2], outline[week + 3]));
    }

    private static void joinLaterBlocks(long[] outlines, long set, long[] outline, int week) {
        int block = PER_BLOCK;
        for (long left = set >>> Load.BLOCK; left != 0; left >>>= Load.BLOCK, block += PER_BLOCK) {
            PackedDays.widen(outline, week, outlines, (block + (int) (left & PER_BLOCK - 1)) * outline.length + week);
        }
    }
}
