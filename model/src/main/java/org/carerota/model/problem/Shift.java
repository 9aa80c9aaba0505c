package org.carerota.model.problem;

/** When a caregiver can work. It belongs to the day on which it begins, and may end on the next. */
public record Shift(int day, int from, int to) {
    public boolean holds(int start, int end) {
        return from <= start && end <= to;
    }

    /** Whether some start that the visit allows puts it inside this shift. */
    public boolean canHold(Visit visit) {
        return Math.max(from, visit.starts().from())
                <= Math.min(to - visit.duration(), visit.starts().to());
    }
}
