package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;

/** What a caregiver's hours cost, and by how much they break the limits of their contract and their shifts. */
final class Contracts {
    private final int weeks;
    private final Contract[] contracts;
    private final long caregiverPrice;
    private final long overtimePrice;
    private final long shortPrice;
    private final long[] tickPrices;
    private final int[] kinds;
    private int broken;

    /** @param shifts the widest outline that the shifts allow */
    private record Contract(Hours hours, long minDay, long maxDay, long[] shifts, int[] paidElsewhere, int[] maxWeek) {}

    Contracts(Problem problem, Bundles bundles) {
        Objective objective = problem.objective();
        weeks = problem.horizon().weeks();
        caregiverPrice = objective.price(Term.CAREGIVERS);
        overtimePrice = objective.price(Term.OVERTIME_MINUTES);
        shortPrice = objective.price(Term.SHORT_MINUTES);
        contracts = new Contract[problem.caregivers().size()];
        tickPrices = new long[contracts.length];
        kinds = new int[contracts.length];
        Map<List<Object>, Integer> firstOfKind = new HashMap<>();
        for (int index = 0; index < contracts.length; index++) {
            Caregiver caregiver = problem.caregiver(index);
            Contract contract = contractOf(problem, index, bundles.blankOutline());
            List<Object> terms = List.of(
                    caregiver.hours(),
                    caregiver.shifts(),
                    caregiver.pay(),
                    caregiver.mode().ordinal(),
                    Arrays.toString(contract.paidElsewhere) + Arrays.toString(contract.maxWeek));
            firstOfKind.putIfAbsent(terms, index);
            kinds[index] = firstOfKind.getOrDefault(terms, index);
            contracts[index] = kinds[index] == index ? contract : contracts[kinds[index]];
            tickPrices[index] =
                    objective.price(Term.PAID_MINUTES, caregiver.pay()) + objective.price(Term.OVERHEAD_MINUTES);
        }
    }

    long tickPrice(int caregiver) {
        return tickPrices[caregiver];
    }

    /** The first caregiver with the same hours, shifts, pay and mode of travel. */
    int firstAlike(int caregiver) {
        return kinds[caregiver];
    }

    boolean areAlike(int one, int other) {
        return kinds[one] == kinds[other];
    }

    /** The price of an outline, all but its broken ticks, which {@link #broken} then tells. */
    long price(long[] outline, int caregiver) {
        Contract contract = contracts[caregiver];
        Hours hours = contract.hours;
        long price = 0;
        boolean works = false;
        broken = 0;
        for (int week = 0; week < weeks; week++) {
            int here = 0;
            int under = 0;
            for (int at = 4 * week; at < 4 * week + 4; at += 2) {
                long leads = outline[at];
                long ends = outline[at + 1];
                long lengths = PackedDays.lengths(leads, ends);
                here += PackedDays.sum(lengths);
                under += PackedDays.sum(PackedDays.excess(contract.minDay & PackedDays.worked(leads, ends), lengths));
                broken += PackedDays.sum(PackedDays.excess(lengths, contract.maxDay)
                        + PackedDays.excess(leads, contract.shifts[at])
                        + PackedDays.excess(ends, contract.shifts[at + 1]));
            }
            int paid = here + contract.paidElsewhere[week];
            if (paid > 0) {
                works = true;
                under += Math.max(0, hours.minWeek() - paid);
                broken += Math.max(0, paid - contract.maxWeek[week]);
            }
            broken += under;
            price += here * tickPrices[caregiver]
                    + under * shortPrice
                    + Math.max(0, paid - hours.contract()) * overtimePrice;
        }
        return works ? price + caregiverPrice : price;
    }

    /** The ticks by which the outline that was priced last breaks limits. */
    int broken() {
        return broken;
    }

    private static Contract contractOf(Problem problem, int index, long[] shifts) {
        Horizon horizon = problem.horizon();
        Hours hours = problem.caregiver(index).hours();
        for (Shift shift : problem.caregiver(index).shifts()) {
            int at = 2 * PackedDays.wordOf(horizon, shift.day());
            int from = Math.max(0, Math.min(PackedDays.LATEST, shift.from() - horizon.midnight(shift.day())));
            int to = Math.max(0, Math.min(PackedDays.LATEST, shift.to() - horizon.midnight(shift.day())));
            shifts[at] = PackedDays.max(shifts[at], PackedDays.on(horizon, shift.day(), PackedDays.ANCHOR - from));
            shifts[at + 1] = PackedDays.max(shifts[at + 1], PackedDays.on(horizon, shift.day(), to));
        }
        int[] paidElsewhere = new int[horizon.weeks()];
        int[] maxWeek = new int[horizon.weeks()];
        for (int week = 0; week < horizon.weeks(); week++) {
            paidElsewhere[week] = problem.surroundings().paidIn(index * horizon.weeks() + week);
            maxWeek[week] = hours.maxWeek() - problem.surroundings().withheldIn(index * horizon.weeks() + week);
        }
        return new Contract(
                hours,
                PackedDays.everyDay(hours.minDay()),
                PackedDays.everyDay(hours.maxDay()),
                shifts,
                paidElsewhere,
                maxWeek);
    }
}
