package org.carerota.model.problem;

import java.util.List;
import java.util.function.ToIntFunction;
import org.carerota.model.settings.Settings;

/**
 * The rules that a profile switches on. Lengths are in ticks; {@code conf/rules.properties} explains each.
 *
 * @param lunchStarts when a lunch may start, from the day's midnight
 * @param tolerance how far a stated time may be off through rounding
 * @param callGap a client's calls that are closer than this are close calls
 * @param startStep flexible starts are put on multiples of it
 */
public record Rules(
        boolean limitsPriced,
        boolean everyVisitRequired,
        int unpaidRest,
        int breakAfter,
        int breakLength,
        boolean shiftCoversCommute,
        boolean backByShiftEnd,
        boolean leavesAtShiftStart,
        boolean dueAtEnd,
        Window lunchStarts,
        int lunchLength,
        int preferenceCap,
        int windowCap,
        int tolerance,
        int callGap,
        int startStep,
        Overruns overruns,
        WorkingTime workingTime) {
    private static final double ROUNDING_MINUTES = 0.002;

    /** With no law on how work and rest are counted. */
    public Rules(
            boolean limitsPriced,
            boolean everyVisitRequired,
            int unpaidRest,
            int breakAfter,
            int breakLength,
            boolean shiftCoversCommute,
            boolean backByShiftEnd,
            boolean leavesAtShiftStart,
            boolean dueAtEnd,
            Window lunchStarts,
            int lunchLength,
            int preferenceCap,
            int windowCap,
            int tolerance,
            int callGap,
            int startStep,
            Overruns overruns) {
        this(
                limitsPriced,
                everyVisitRequired,
                unpaidRest,
                breakAfter,
                breakLength,
                shiftCoversCommute,
                backByShiftEnd,
                leavesAtShiftStart,
                dueAtEnd,
                lunchStarts,
                lunchLength,
                preferenceCap,
                windowCap,
                tolerance,
                callGap,
                startStep,
                overruns,
                WorkingTime.NONE);
    }

    /** With no room asked for between calls, starts at any time, and days that go as planned. */
    public Rules(
            boolean limitsPriced,
            boolean everyVisitRequired,
            int unpaidRest,
            int breakAfter,
            int breakLength,
            boolean shiftCoversCommute,
            boolean backByShiftEnd,
            boolean leavesAtShiftStart,
            boolean dueAtEnd,
            Window lunchStarts,
            int lunchLength,
            int preferenceCap,
            int windowCap,
            int tolerance) {
        this(
                limitsPriced,
                everyVisitRequired,
                unpaidRest,
                breakAfter,
                breakLength,
                shiftCoversCommute,
                backByShiftEnd,
                leavesAtShiftStart,
                dueAtEnd,
                lunchStarts,
                lunchLength,
                preferenceCap,
                windowCap,
                tolerance,
                0,
                1,
                Overruns.NONE);
    }

    public static Rules from(Settings settings, Horizon horizon) {
        ToIntFunction<String> ticks = key -> settings.isSet(key) ? horizon.ticks(settings.number(key)) : Horizon.NEVER;
        return new Rules(
                settings.flag("rules.limits_priced"),
                settings.flag("rules.every_visit_required"),
                Math.max(1, ticks.applyAsInt("rules.unpaid_rest_minutes")),
                ticks.applyAsInt("rules.break_after_minutes"),
                horizon.ticks(settings.number("rules.break_minutes")),
                settings.flag("rules.shift_covers_commute"),
                settings.flag("rules.back_by_shift_end"),
                settings.flag("rules.leaves_at_shift_start"),
                settings.flag("rules.due_at_end"),
                new Window(
                        ticks.applyAsInt("rules.lunch_earliest_minute"), ticks.applyAsInt("rules.lunch_latest_minute")),
                horizon.ticks(settings.number("rules.lunch_minutes")),
                ticks.applyAsInt("rules.preference_cap_minutes"),
                horizon.ticks(settings.number("rules.window_cap_minutes", 0, 24 * 60)),
                horizon.ticks(ROUNDING_MINUTES),
                horizon.ticks(settings.number("rules.call_gap_minutes", 0, 24 * 60)),
                Math.max(1, horizon.ticks(settings.whole("search.start_step_minutes", 0, 60))),
                Overruns.from(settings),
                WorkingTime.from(settings, horizon));
    }

    /** The same, with the journeys from and to home as working time. */
    public Rules withCommuteAsWork() {
        return new Rules(
                limitsPriced,
                everyVisitRequired,
                unpaidRest,
                breakAfter,
                breakLength,
                shiftCoversCommute,
                backByShiftEnd,
                leavesAtShiftStart,
                dueAtEnd,
                lunchStarts,
                lunchLength,
                preferenceCap,
                windowCap,
                tolerance,
                callGap,
                startStep,
                overruns,
                workingTime.withCommute());
    }

    public boolean requires(Visit visit) {
        return everyVisitRequired || visit.required();
    }

    /** Whether only the start of a shift binds, and time after its end is priced. */
    public boolean shiftsMayOverrun() {
        return shiftCoversCommute && !backByShiftEnd;
    }

    public int offPreference(Visit visit, int start) {
        return Math.min(preferenceCap, visit.preferred().distanceTo(start));
    }

    /** Whether a start is no multiple of the step, although its window holds one, and is not the promised one. */
    public boolean isOffStep(Visit visit, int start) {
        Window starts = visit.starts();
        Promise promise = visit.promise();
        int last = Math.min(starts.to(), Grace.lastOnTime(visit));
        // A late start counts as off the step too, or a visit would be made late to get onto it.
        boolean isLate = startStep > 1 && Grace.lateness(visit, start) > 0;
        return (isLate || (start % startStep != 0 && last - Math.floorMod(last, startStep) >= starts.from()))
                && (promise == null || promise.start() != start);
    }

    /** How far a start is from the nearest of a visit's soft windows. */
    public int outsideWindow(Visit visit, int start) {
        List<Window> due = visit.due();
        int nearest = due.isEmpty() ? 0 : windowCap;
        for (int i = 0; i < due.size(); i++) {
            nearest = Math.min(nearest, due.get(i).distanceTo(start));
        }
        return nearest;
    }

    /** How late a visit is against the last of its soft windows that has opened. */
    public int lateness(Visit visit, int start, int end) {
        List<Window> due = visit.due();
        int last = due.size() - 1;
        for (int i = last; i >= 0; i--) {
            if (due.get(i).from() <= start + tolerance) {
                last = i;
                break;
            }
        }
        return last < 0
                ? 0
                : Math.max(0, (dueAtEnd ? end : start) - due.get(last).to());
    }
}
