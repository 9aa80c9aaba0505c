package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

/** What the terms that span rounds stand at, in ticks. */
final class Peaks {
    /** A round this many scales below the idlest adds nothing worth working out. */
    private static final double NEGLIGIBLE = -8;

    int tardiness;
    int wait;
    int idleTime;
    int idlestRound = NONE;
    int meanWorkload;

    private final int[] idleByRound;

    Peaks(int rounds) {
        idleByRound = new int[rounds];
    }

    void clear() {
        tardiness = 0;
        wait = 0;
        idleTime = 0;
        idlestRound = NONE;
    }

    void noteIdle(int round, int idle) {
        idleByRound[round] = idle;
        if (idle > idleTime) {
            idleTime = idle;
            idlestRound = round;
        }
    }

    /**
     * How far a soft maximum of the idle times lies above the true one. Where many rounds are nearly the idlest, filling
     * one of them changes no cost, but is a step towards it.
     */
    double crowding(double scale) {
        double sum = 0;
        for (int idle : idleByRound) {
            double below = (idle - idleTime) / scale;
            sum += below < NEGLIGIBLE ? 0 : Math.exp(below);
        }
        return scale * Math.log(sum);
    }
}
