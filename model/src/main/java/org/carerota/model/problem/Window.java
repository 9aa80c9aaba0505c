package org.carerota.model.problem;

/** A stretch of time, both ends included. */
public record Window(int from, int to) {
    public static final Window ALWAYS = new Window(0, Horizon.NEVER);

    public static Window at(int time) {
        return new Window(time, time);
    }

    public boolean contains(int time) {
        return from <= time && time <= to;
    }

    public int distanceTo(int time) {
        return Math.max(0, Math.max(from - time, time - to));
    }

    public int nearestTo(int time) {
        return Math.max(from, Math.min(to, time));
    }
}
