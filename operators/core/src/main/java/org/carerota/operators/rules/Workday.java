package org.carerota.operators.rules;

import java.util.Arrays;

/** The summary of the route that is being priced, in ticks. There is one, which is filled anew for each route. */
public final class Workday {
    public int route;
    public int caregiver;
    public int visits;
    public int start;
    public int end;
    public int care;
    public int longestRest;
    public int paid;

    // The journeys from and to home.
    public int wayOut;
    public int wayHome;

    /** The travel to each visit but the first, by its place in the route. */
    int[] legs = new int[16];

    /** Counts one more visit. */
    public void goOn(int leg) {
        if (visits == legs.length) {
            legs = Arrays.copyOf(legs, 2 * visits);
        }
        legs[visits++] = leg;
    }
}
