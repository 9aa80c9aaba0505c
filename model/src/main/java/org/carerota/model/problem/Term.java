package org.carerota.model.problem;

import java.util.Locale;

/** What a profile can put a price on. The manual's page on rules and weights defines each. */
public enum Term {
    CAREGIVERS(Unit.COUNT),
    PAID_MINUTES(Unit.TIME),
    CARE_MINUTES(Unit.TIME),
    OVERHEAD_MINUTES(Unit.TIME),
    BROKEN_MINUTES(Unit.TIME),
    TRAVEL_MINUTES(Unit.TIME),
    COMMUTE_MINUTES(Unit.TIME),
    OVERTIME_MINUTES(Unit.TIME),
    SHORT_MINUTES(Unit.TIME),
    OFF_PREFERENCE_MINUTES(Unit.TIME),
    CAREGIVERS_PER_CLIENT(Unit.COUNT),
    AFFINITY_SHORTFALL(Unit.COUNT),
    UNASSIGNED(Unit.COUNT),
    CHANGED_CAREGIVERS(Unit.COUNT),
    MOVED_VISITS(Unit.COUNT),
    REQUIRED_LEFT_OUT(Unit.COUNT),

    // A weight on one of these four makes its rule soft.
    OUTSIDE_WINDOW_SQUARED(Unit.COUNT),
    OUTSIDE_SHIFT(Unit.COUNT),
    OUTSIDE_AREA(Unit.COUNT),
    DAILY_OVERTIME_MINUTES(Unit.TIME),

    // These two put a price on faults. It is part of the cost, and not of the score: no search trades in faults.
    TIME_CONFLICTS(Unit.COUNT),
    BROKEN_RULES(Unit.COUNT),

    // The cost components of the HHCRSP and UHHC benchmarks, spelled as their files spell them.
    TRAVEL_TIME(Unit.TIME),
    TOTAL_TARDINESS(Unit.TIME),
    HIGHEST_TARDINESS(Unit.TIME),
    TOTAL_WAITING_TIME(Unit.TIME),
    MAX_WAITING_TIME(Unit.TIME),
    TOTAL_EXTRA_TIME(Unit.TIME),
    MAX_IDLE_TIME(Unit.TIME),
    WORKING_TIME(Unit.TIME),
    WORKLOAD_BALANCE(Unit.COUNT),
    QUALIFICATION(Unit.COUNT),
    INCOMPABILITIES(Unit.COUNT),
    CAREGIVER_PREFERENCES(Unit.COUNT),
    MISSED_LUNCH_BREAK(Unit.COUNT),
    OPTIONAL_PATIENTS(Unit.COUNT),

    // What a week means to those who work it, and to those who are visited.
    UNUSED_GUARANTEE_MINUTES(Unit.TIME),
    NEW_FACES(Unit.COUNT),
    UNPAID_GAP_MINUTES(Unit.TIME),
    WORKING_DAYS(Unit.COUNT),
    START_SPREAD_MINUTES(Unit.TIME),
    CLOSE_CALL_MINUTES(Unit.TIME),

    // These two steer the search, and are no part of the cost.
    OFF_STEP_STARTS(Unit.COUNT),
    LATE_RISK(Unit.COUNT),

    // From the objectives of the published methods.
    MISSING_PREFERRED_SKILLS(Unit.COUNT),
    OUTSIDE_PREFERRED_AREA(Unit.COUNT),
    PAID_VISITS(Unit.COUNT),
    DISTANCE_KM(Unit.LENGTH),

    // These three only steer, whatever their weight.
    SPLIT_DAYS(Unit.COUNT),
    EXTRA_PARTNERS(Unit.COUNT),
    OVERTIME_IN_CONTRACT_MINUTES(Unit.TIME),

    UNEVEN_HOURS(Unit.TIME),
    LATE_MINUTES(Unit.TIME);

    private enum Unit {
        TIME,
        LENGTH,
        COUNT
    }

    private final Unit unit;

    Term(Unit unit) {
        this.unit = unit;
    }

    /** Whether it is measured in ticks, and weighted by the minute. */
    public boolean isTime() {
        return unit == Unit.TIME;
    }

    /** Whether it is measured in metres, and weighted by the kilometre. */
    public boolean isLength() {
        return unit == Unit.LENGTH;
    }

    public boolean countsFaults() {
        return this == TIME_CONFLICTS || this == BROKEN_RULES;
    }

    /** Whether its weight counts in the score alone, so that a stored rota keeps its cost. */
    public boolean onlySteers() {
        return this == SPLIT_DAYS || this == EXTRA_PARTNERS || this == OVERTIME_IN_CONTRACT_MINUTES;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String setting() {
        return "weight." + key();
    }
}
