package org.carerota.io.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Mode;

/** How time turns into money. {@code conf/money.properties} explains each rate. */
@API(status = INTERNAL)
public record PayRates(boolean paysVisitsAlone, double overtimePremium, double perKm, double minimumWage) {
    private static final double HALF_A_CENT = 0.005;

    public static PayRates from(Settings settings) {
        return new PayRates(
                settings.choice("money.paid_for", List.of("work", "visits")).equals("visits"),
                settings.number("money.overtime_premium"),
                settings.number("money.per_km"),
                settings.number("money.minimum_wage"));
    }

    public static boolean hasWage(Caregiver caregiver) {
        return caregiver.contract().wage() > 0;
    }

    public static boolean haveWages(Problem problem) {
        return problem.caregivers().stream().anyMatch(PayRates::hasWage);
    }

    /** The same rates at an agency that pays for visits alone. */
    public PayRates forVisitsAlone() {
        return new PayRates(true, overtimePremium, perKm, minimumWage);
    }

    public double wages(WorkedWeek week) {
        return atWage(week, paysVisitsAlone ? week.total(WorkingDay::care) : week.paid());
    }

    /** The premium alone: the hours themselves are in the wages. */
    public double overtime(WorkedWeek week) {
        return overtimePremium * atWage(week, week.overtime());
    }

    public double unusedGuarantee(WorkedWeek week) {
        return atWage(week, week.unusedGuarantee());
    }

    /** NaN if a driver's kilometres are unknown. */
    public double mileage(WorkedWeek week) {
        return week.caregiver().mode() == Mode.CAR && perKm > 0 ? perKm * week.km() : 0;
    }

    /** The wages for each hour of visits, travel and waiting. */
    public double hourly(WorkedWeek week) {
        return wages(week) / week.hours(week.paid());
    }

    public boolean isBelowMinimum(WorkedWeek week) {
        return hasWage(week.caregiver()) && week.paid() > 0 && hourly(week) < minimumWage - HALF_A_CENT;
    }

    private static double atWage(WorkedWeek week, int ticks) {
        return week.caregiver().contract().wage() * week.hours(ticks);
    }
}
