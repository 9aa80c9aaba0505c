package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.Optional;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A day's paid time has a price and limits. */
final class DailyHoursRule implements Rule.OfDay, Hints.Time, Hints.Room {
    private static final Remedy LONGER_DAY = new Remedy(
            "day too long", 20, need -> need.whose() + " limit on the day's hours were " + need.size() + " higher");

    private final RuleContext context;
    private final long[] paidPrice;
    private final long carePrice;
    private final long shortPrice;
    private final int[] least;
    private final int[] mostByRoute;

    DailyHoursRule(RuleContext context) {
        this.context = context;
        Problem problem = context.problem;
        // Overhead is paid time less care.
        long overheadPrice = context.price(Term.OVERHEAD_MINUTES);
        paidPrice = problem.caregivers().stream()
                .mapToLong(caregiver -> problem.objective().price(Term.PAID_MINUTES, caregiver.pay()) + overheadPrice)
                .toArray();
        carePrice = context.price(Term.CARE_MINUTES) - overheadPrice;
        shortPrice = context.price(Term.SHORT_MINUTES)
                + (problem.rules().limitsPriced() ? context.price(Term.BROKEN_MINUTES) : 0);
        least = problem.caregivers().stream()
                .mapToInt(caregiver -> caregiver.hours().minDay())
                .toArray();
        mostByRoute = new int[least.length * context.days];
        Arrays.setAll(
                mostByRoute, route -> problem.caregiver(route / context.days).maxPaidOn(route % context.days));
    }

    @Override
    public long price(Workday day) {
        int over = day.paid - mostByRoute[day.route];
        return day.visits == 0
                ? 0
                : Rule.plus(
                        paidPrice[day.caregiver] * day.paid
                                + carePrice * day.care
                                + shortPrice * Math.max(0, least[day.caregiver] - day.paid),
                        over > 0 && context.hasBegun(day)
                                ? context.price(Term.BROKEN_MINUTES) * over
                                : context.overstep(LONGER_DAY, day.caregiver, over));
    }

    @Override
    public long priceOfTime(int caregiver) {
        return paidPrice[caregiver];
    }

    @Override
    public long priceOfVisit(int route, int start, int end, int morePaid) {
        return context.timesheet.paid(route) + morePaid > mostByRoute[route] ? BROKEN : 0;
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        String length = "work " + context.problem.horizon().spell(visit.duration()) + " in a day";
        return Requirement.of(
                caregiver -> {
                    Caregiver carer = context.problem.caregiver(caregiver);
                    return visit.duration()
                            <= Math.min(
                                    carer.maxPaidOn(carer.workingDay(visit)),
                                    carer.hours().maxWeek());
                },
                "may " + length,
                "may not " + length);
    }
}
