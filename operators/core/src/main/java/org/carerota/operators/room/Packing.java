package org.carerota.operators.room;

import java.util.List;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Term;

/** The problem as a search for room sees it: every limit holds, and little counts but the time that is used. */
public final class Packing {
    private static final List<Term> COMFORTS = List.of(
            Term.CAREGIVERS,
            Term.COMMUTE_MINUTES,
            Term.OVERTIME_MINUTES,
            Term.SHORT_MINUTES,
            Term.OFF_PREFERENCE_MINUTES,
            Term.AFFINITY_SHORTFALL,
            Term.UNUSED_GUARANTEE_MINUTES,
            Term.NEW_FACES,
            Term.UNPAID_GAP_MINUTES,
            Term.WORKING_DAYS,
            Term.SPLIT_DAYS,
            Term.EXTRA_PARTNERS,
            Term.OVERTIME_IN_CONTRACT_MINUTES,
            Term.UNEVEN_HOURS,
            Term.START_SPREAD_MINUTES,
            Term.CLOSE_CALL_MINUTES,
            Term.MISSING_PREFERRED_SKILLS,
            Term.OUTSIDE_PREFERRED_AREA,
            Term.PAID_VISITS);

    /** A little of its price is kept, since a tight week has too little room to win continuity back afterwards. */
    private static final double CONTINUITY = 0.15;

    private Packing() {}

    public static Problem of(Problem problem) {
        return new Problem(
                problem.horizon(),
                problem.visits(),
                problem.caregivers(),
                problem.clients(),
                problem.places(),
                problem.travel(),
                problem.affinity(),
                withHardLimits(problem.rules()),
                problem.objective().scaled(COMFORTS, 0).scaled(List.of(Term.CAREGIVERS_PER_CLIENT), CONTINUITY),
                problem.surroundings());
    }

    /** Where limits are priced, one hire could otherwise serve everybody at once. */
    private static Rules withHardLimits(Rules rules) {
        return new Rules(
                false,
                rules.everyVisitRequired(),
                rules.unpaidRest(),
                rules.breakAfter(),
                rules.breakLength(),
                rules.shiftCoversCommute(),
                rules.backByShiftEnd(),
                rules.leavesAtShiftStart(),
                rules.dueAtEnd(),
                rules.lunchStarts(),
                rules.lunchLength(),
                rules.preferenceCap(),
                rules.windowCap(),
                rules.tolerance(),
                rules.callGap(),
                rules.startStep(),
                rules.overruns(),
                rules.workingTime());
    }
}
