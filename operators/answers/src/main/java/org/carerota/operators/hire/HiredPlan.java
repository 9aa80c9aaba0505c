package org.carerota.operators.hire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;

/**
 * A plan, and the hires that it may use.
 *
 * @param given the problem as it was read
 * @param offer the kinds, and the hires that the given problem has already
 * @param added the kind of each further hire. They are numbered after the given problem's caregivers
 */
public record HiredPlan(Problem given, Hiring offer, List<Integer> added, Plan plan) {

    /** Reads a plan whose caregivers are those of {@link Hiring#withEveryone}. */
    public static HiredPlan ofStored(Problem given, Hiring offer, Plan stored) {
        int first = given.caregivers().size();
        int[] used = Arrays.stream(stored.caregivers())
                .filter(caregiver -> caregiver >= first)
                .distinct()
                .sorted()
                .toArray();
        List<Integer> added = Arrays.stream(used)
                .mapToObj(caregiver -> (caregiver - first) % offer.kinds().size())
                .toList();
        return new HiredPlan(given, offer, added, stored).renumbered(old -> first + Arrays.binarySearch(used, old));
    }

    /** The plan with the caregivers of {@link Hiring#withEveryone}. */
    public Plan stored() {
        return renumbered(old -> first() + (old - first()) * offer.kinds().size() + added.get(old - first()))
                .plan();
    }

    public Hiring hiring() {
        return new Hiring(
                offer.kinds(),
                Stream.concat(offer.hired().stream(), added.stream()).toList());
    }

    /** The given problem with the hires, each named after their kind. */
    public Problem problem() {
        List<Caregiver> caregivers = new ArrayList<>(given.caregivers());
        Set<String> taken = new HashSet<>();
        caregivers.forEach(caregiver -> taken.add(caregiver.id().toLowerCase(Locale.ROOT)));
        offer.takenNames().forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
        int[] lastNumber = new int[offer.kinds().size()];
        for (int index : added) {
            HireKind kind = offer.kinds().get(index);
            String id;
            do {
                id = kind.name() + "-" + ++lastNumber[index];
            } while (!taken.add(id.toLowerCase(Locale.ROOT)));
            caregivers.add(kind.named(id));
        }
        return given.with(given.visits(), caregivers);
    }

    /** As {@link #problem}, where hires' time is so many times dearer than it is, so that the staff keep what they can. */
    public Problem favouringStaff(double factor) {
        Problem problem = problem();
        List<Caregiver> caregivers = new ArrayList<>(problem.caregivers());
        if (offer.staffIn(given) > 0) {
            caregivers
                    .subList(first(), caregivers.size())
                    .replaceAll(hire -> hire.edit().pay(factor * hire.pay()).build());
        }
        return problem.with(problem.visits(), caregivers);
    }

    public HiredPlan with(Plan other) {
        return new HiredPlan(given, offer, added, other);
    }

    /** Without the hires who have no visit. */
    public HiredPlan trimmed() {
        long[] care = care();
        return without(hire -> care[hire] == 0);
    }

    HiredPlan withMore(List<Integer> kinds) {
        return new HiredPlan(
                given, offer, Stream.concat(added.stream(), kinds.stream()).toList(), plan);
    }

    /** Their visits are left out. Hires are counted as in {@link #added}. */
    HiredPlan without(IntPredicate leaves) {
        int[] kept = IntStream.range(0, added.size()).filter(leaves.negate()).toArray();
        Plan rest = plan.copy();
        for (int visit = 0; visit < rest.starts().length; visit++) {
            if (Arrays.stream(plan.crew(visit))
                    .anyMatch(member -> member >= first() && leaves.test(member - first()))) {
                Arrays.fill(rest.caregivers(), rest.firstSeat()[visit], rest.firstSeat()[visit + 1], Plan.NOBODY);
            }
        }
        return new HiredPlan(
                        given, offer, Arrays.stream(kept).mapToObj(added::get).toList(), rest)
                .renumbered(old -> first() + Arrays.binarySearch(kept, old - first()));
    }

    /** The ticks of care that each added hire gives. */
    long[] care() {
        long[] care = new long[added.size()];
        for (int visit = 0; visit < plan.starts().length; visit++) {
            for (int member : plan.crew(visit)) {
                if (member >= first()) {
                    care[member - first()] += given.visit(visit).duration();
                }
            }
        }
        return care;
    }

    /** The price of the visits that are left out. */
    long absence() {
        return given.missed(plan::serves)
                .mapToLong(visit -> given.priceOfAbsence(given.visit(visit)))
                .sum();
    }

    private int first() {
        return given.caregivers().size();
    }

    private HiredPlan renumbered(IntUnaryOperator ofHire) {
        int[] caregivers = Arrays.stream(plan.caregivers())
                .map(old -> old < first() ? old : ofHire.applyAsInt(old))
                .toArray();
        return with(new Plan(plan.firstSeat(), caregivers, plan.starts()));
    }
}
