package org.carerota.operators.rules;

import java.util.Comparator;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;

/** A caregiver works at most so many days in a week, and so many in a row. The row counts the history. */
final class DaysOffRule implements Rule.OfCaregiver, Hints.Days {
    private static final Remedy MORE_DAYS =
            new Remedy("too many days", 200, need -> need.who() + " could work a day more that week");
    private static final Remedy LONGER_ROW = new Remedy(
            "too many days in a row", 250, need -> need.who() + " could work " + need.amount() + " days in a row");

    private final RuleContext context;
    private final int[] mostInWeek;
    private final int[] mostInRow;

    /** By caregiver: the days in a row with which the history ends. */
    private final int[] rowBefore;

    DaysOffRule(RuleContext context) {
        this.context = context;
        mostInWeek = context.byCaregiver(Clause.MAX_DAYS);
        mostInRow = context.byCaregiver(Clause.MAX_DAYS_IN_A_ROW);
        rowBefore = new int[mostInRow.length];
        context.problem.surroundings().calls().stream()
                .filter(call -> call.isHistory() && call.caregiver() != OutsideCall.UNKNOWN)
                .sorted(Comparator.comparingInt(call -> -call.day()))
                .forEachOrdered(
                        call -> rowBefore[call.caregiver()] += call.day() == -1 - rowBefore[call.caregiver()] ? 1 : 0);
    }

    static boolean isOn(Problem problem) {
        return problem.binds(Clause.MAX_DAYS) || problem.binds(Clause.MAX_DAYS_IN_A_ROW);
    }

    @Override
    public long priceOfCaregiver(int caregiver) {
        return priceOfDays(caregiver, 0, 0);
    }

    @Override
    public long priceOfDays(int caregiver, long opened, long closed) {
        int first = caregiver * context.days;
        int inRow = rowBefore[caregiver];
        int inWeek = 0;
        long price = 0;
        for (int day = 0; day < context.days; day++) {
            boolean works =
                    (context.plan.first(first + day) != PlanView.NONE) != (((opened | closed) >>> day & 1) != 0);
            boolean newWeek =
                    day > 0 && context.timesheet.weekOf[first + day] != context.timesheet.weekOf[first + day - 1];
            inRow = works ? inRow + 1 : 0;
            inWeek = (newWeek ? 0 : inWeek) + (works ? 1 : 0);
            price = inRow > mostInRow[caregiver] ? context.object(LONGER_ROW, caregiver, inRow) : price;
            price = inWeek > mostInWeek[caregiver] ? context.object(MORE_DAYS, caregiver, 0) : price;
        }
        return price;
    }
}
