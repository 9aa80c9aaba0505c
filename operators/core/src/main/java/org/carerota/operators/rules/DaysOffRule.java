package org.carerota.operators.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.audit.DaysInARow;
import org.carerota.model.problem.Clause;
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

    private final int weeklyRest;
    // By caregiver: the history's last run of working days, its last day, and when that ended.
    private final int[] rowBefore;
    private final int[] lastDayBefore;
    private final int[] endedBefore;

    DaysOffRule(RuleContext context) {
        this.context = context;
        mostInWeek = context.byCaregiver(Clause.MAX_DAYS);
        mostInRow = context.byCaregiver(Clause.MAX_DAYS_IN_A_ROW);
        rowBefore = new int[mostInRow.length];
        lastDayBefore = new int[rowBefore.length];
        endedBefore = new int[rowBefore.length];
        weeklyRest = context.problem.rules().workingTime().weeklyRest();
        DaysInARow history = new DaysInARow(context.problem, List.of());
        IntStream.range(0, rowBefore.length)
                .forEach(caregiver -> history.last(caregiver).ifPresent(last -> {
                    rowBefore[caregiver] = history.upTo(caregiver, last.getKey());
                    lastDayBefore[caregiver] = last.getKey();
                    endedBefore[caregiver] = last.getValue().to();
                }));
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
        int lastDay = lastDayBefore[caregiver];
        int inWeek = 0;
        long price = 0;
        for (int day = 0; day < context.days; day++) {
            boolean works =
                    (context.plan.first(first + day) != PlanView.NONE) != (((opened | closed) >>> day & 1) != 0);
            boolean newWeek =
                    day > 0 && context.timesheet.weekOf[first + day] != context.timesheet.weekOf[first + day - 1];
            if (works) {
                inRow = day - lastDay > 1 && leavesWeeklyRest(caregiver, lastDay, day) ? 1 : inRow + 1;
                lastDay = day;
                price = inRow > mostInRow[caregiver] ? context.object(LONGER_ROW, caregiver, inRow) : price;
            }
            inWeek = (newWeek ? 0 : inWeek) + (works ? 1 : 0);
            price = inWeek > mostInWeek[caregiver] ? context.object(MORE_DAYS, caregiver, 0) : price;
        }
        return price;
    }

    /** Between two working days with days off between them. A day that is yet to be opened is taken to leave it. */
    private boolean leavesWeeklyRest(int caregiver, int earlier, int later) {
        Timesheet timesheet = context.timesheet;
        int route = caregiver * context.days;
        int first = context.plan.first(route + later);
        if (weeklyRest == 0
                || first == PlanView.NONE
                || (earlier >= 0 && context.plan.first(route + earlier) == PlanView.NONE)) {
            return true;
        }
        int ended = earlier < 0
                ? endedBefore[caregiver]
                : timesheet.end(route + earlier) + timesheet.wayHome(route + earlier);
        return context.plan.start(context.plan.visit(first)) - timesheet.wayOut(route + later) - ended >= weeklyRest;
    }
}
