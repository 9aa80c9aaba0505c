package org.carerota.operators.bound;

/** The seats of one day, in order of their earliest starts, and the least that it costs to go from one to another. */
interface DayLinks {
    long NO_LINK = Long.MAX_VALUE;

    int count();

    /** No seat before this one can follow. */
    int firstSuccessor(int seat);

    /** Whether the wait alone costs as much as a toll, for this successor and all later ones. */
    boolean isTooLate(int seat, int next, long toll);

    /** {@link #NO_LINK} will do where it is no less than the toll. */
    long price(int seat, int next, long toll);
}
