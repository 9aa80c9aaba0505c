package org.carerota.io.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What a plan comes to in money, at the caregivers' wages. Those without a wage add only their mileage. */
record Payroll(PayRates rates, List<WorkedWeek> weeks) {
    double wages() {
        return sum(rates::wages);
    }

    double overtime() {
        return sum(rates::overtime);
    }

    double unusedGuarantee() {
        return sum(rates::unusedGuarantee);
    }

    /** NaN if the kilometres are unknown. */
    double mileage() {
        return sum(rates::mileage);
    }

    /** Without the mileage, if that is unknown. */
    double total() {
        double mileage = mileage();
        return cents(wages() + overtime() + unusedGuarantee() + (Double.isNaN(mileage) ? 0 : mileage));
    }

    Payroll forVisitsAlone() {
        return new Payroll(rates.forVisitsAlone(), weeks);
    }

    /** The lowest hourly pay of each caregiver who has a week below the minimum wage, by id. */
    Map<String, Double> belowMinimum() {
        return weeks.stream()
                .filter(rates::isBelowMinimum)
                .collect(Collectors.toMap(
                        week -> week.caregiver().id(),
                        week -> cents(rates.hourly(week)),
                        Math::min,
                        LinkedHashMap::new));
    }

    /** Those who work, and whose pay is missing from the figures. */
    List<String> withoutWage() {
        return weeks.stream()
                .filter(week -> week.paid() > 0 && !PayRates.hasWage(week.caregiver()))
                .map(week -> week.caregiver().id())
                .distinct()
                .toList();
    }

    Json json() {
        return new Json()
                .with("wages", wages())
                .with("overtime", overtime())
                .with("unused_guarantee", unusedGuarantee())
                .with("mileage", mileage())
                .with("total", total())
                .with("minimum_wage", rates.minimumWage())
                .with("below_minimum_wage", underpaid())
                .with(
                        "below_minimum_wage_if_only_visits_are_paid",
                        forVisitsAlone().underpaid())
                .with("without_wage", withoutWage());
    }

    private List<Json> underpaid() {
        return belowMinimum().entrySet().stream()
                .map(pay -> new Json().with("caregiver", pay.getKey()).with("hourly", pay.getValue()))
                .toList();
    }

    private double sum(ToDoubleFunction<WorkedWeek> amount) {
        return cents(weeks.stream().mapToDouble(amount).sum());
    }

    private static double cents(double amount) {
        return Figures.toDecimals(amount, 2);
    }
}
