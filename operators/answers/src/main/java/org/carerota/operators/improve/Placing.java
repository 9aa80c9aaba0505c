package org.carerota.operators.improve;

/** Where an empty seat could go. It is reused, so that looking allocates nothing. */
final class Placing {
    /** A guess of what it adds, with finding new places for those whom it ejects. */
    long price;

    int route;

    /** The seat that it would follow, if any. */
    int previous;

    /** How many of the seats after that one would have to go. */
    int ejected;

    int start;
}
