package org.carerota.operators.explain;

import java.util.List;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * One thing that would have to be different for a visit to fit.
 *
 * @param caregiver whom it concerns, or {@link #NONE}
 * @param ticks by how much, where it has a size
 * @param other the other visit that it concerns, or {@link #NONE}
 */
record Need(Kind kind, int caregiver, int ticks, int other) {
    static final int NONE = -1;

    /** Each has the trouble of asking for it at all, counted as so many minutes of its size. */
    enum Kind {
        EARLIER_SHIFT(10),
        LATER_SHIFT(10),
        LONGER_DAY(20),
        LONGER_WEEK(20),
        OTHER_START(30),
        OTHER_GAP(40),
        NO_BREAK(120),
        FREED(120),
        LEAVING_GROUP(150),
        UNPINNED(150),
        AREA(150),
        EXTRA_SHIFT(200),
        SKILL(300),
        COMPANION(0);

        private final int trouble;

        Kind(int trouble) {
            this.trouble = trouble;
        }
    }

    static Need of(Kind kind, int caregiver, int ticks) {
        return new Need(kind, caregiver, ticks, NONE);
    }

    static double trouble(List<Need> needs, Horizon horizon) {
        double minutes = 0;
        for (Need need : needs) {
            minutes += need.kind.trouble + horizon.minutes(need.ticks);
        }
        return minutes;
    }

    /** As it follows "if". Where the crew is one caregiver, it need not say whose shift, day or week it means. */
    String spell(Problem problem, Visit visit) {
        String who = caregiver == NONE ? "" : problem.caregiver(caregiver).id();
        String whose = visit.staff() == 1 ? "the" : who + "'s";
        String size = problem.horizon().spell(ticks);
        String otherVisit = other == NONE ? "" : problem.visit(other).id();
        return switch (kind) {
            case EARLIER_SHIFT -> whose + " shift began " + size + " earlier";
            case LATER_SHIFT -> whose + " shift ended " + size + " later";
            case LONGER_DAY -> whose + " limit on the day's hours were " + size + " higher";
            case LONGER_WEEK -> whose + " limit on the week's hours were " + size + " higher";
            case OTHER_START -> "it could start " + size + " outside its window";
            case OTHER_GAP -> "its gap to " + otherVisit + " could be off by " + size;
            case NO_BREAK -> whose + " day needed no break";
            case FREED -> who + " were freed from " + otherVisit;
            case LEAVING_GROUP -> "it did not have to share its caregivers with " + otherVisit;
            case UNPINNED -> "it were not pinned";
            case AREA -> who + " served " + visit.area();
            case EXTRA_SHIFT -> who + " were on duty then";
            case SKILL ->
                who + " had "
                        + Words.skills(
                                visit.skills(), problem.caregiver(caregiver).skills());
            case COMPANION -> otherVisit + ", which goes with it, were served too";
        };
    }
}
