package org.carerota.model.travel;

import java.util.Arrays;

/**
 * The user's own travel times.
 *
 * @param byMode a square table for each mode, row by row; modes may share one array
 */
public record TravelTable(int places, int[][] byMode) implements Travel {
    public static TravelTable forAllModes(int places, int[] ticks) {
        int[][] byMode = new int[Mode.values().length][];
        Arrays.fill(byMode, ticks);
        return new TravelTable(places, byMode);
    }

    @Override
    public int ticks(Mode mode, int from, int to) {
        return byMode[mode.ordinal()][from * places + to];
    }
}
