package org.carerota.model.problem;

import org.carerota.model.settings.Settings;

/**
 * How the law counts work and rest. Lengths are in ticks; {@code conf/rules.properties} explains each.
 *
 * @param weeklyRest 0 where any day off ends a run of working days
 * @param overtimeAfter paid time in a week beyond it is overtime, whatever a contract says
 */
public record WorkingTime(boolean commuteIsWork, int weeklyRest, int overtimeAfter) {
    public static final WorkingTime NONE = new WorkingTime(false, 0, Horizon.NEVER);

    private static final int WEEK_HOURS = 7 * 24;

    static WorkingTime from(Settings settings, Horizon horizon) {
        return new WorkingTime(
                settings.flag("rules.commute_is_work"),
                ticks(settings, "rules.weekly_rest_hours", horizon, 0),
                ticks(settings, "rules.overtime_after_hours", horizon, Horizon.NEVER));
    }

    WorkingTime withCommute() {
        return new WorkingTime(true, weeklyRest, overtimeAfter);
    }

    /** The paid time in a week from which a caregiver earns overtime, by contract or by law. */
    public int overtimeFrom(Caregiver caregiver) {
        return Math.min(overtimeAfter, caregiver.hours().contract());
    }

    /** The overtime in a week of so much paid time that the law counts and the contract does not. */
    public int overtimeInContract(Caregiver caregiver, int paid) {
        return Math.max(0, Math.min(paid, caregiver.hours().contract()) - overtimeAfter);
    }

    private static int ticks(Settings settings, String hours, Horizon horizon, int ifUnset) {
        return settings.isSet(hours) ? horizon.ticks(60 * settings.number(hours, 0, WEEK_HOURS)) : ifUnset;
    }
}
