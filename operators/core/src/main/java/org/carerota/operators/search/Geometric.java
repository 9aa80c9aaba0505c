package org.carerota.operators.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The schedule by which every search cools: by the same factor in each equal part of a run. */
@API(status = INTERNAL)
public final class Geometric {
    private Geometric() {}

    /** The same on every JVM. */
    public static double between(double first, double last, double progress) {
        return first * StrictMath.pow(last / first, progress);
    }
}
