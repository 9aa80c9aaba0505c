package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** Who may serve a bundle, and what it costs that it is they: affinity, soft skills and promises made. */
final class Eligibility {
    /** Dearer than any plan, and small enough that a few of them add up without overflow. */
    static final long BARRED = Long.MAX_VALUE / 16;

    private static final int MOST_REMEMBERED = 1 << 18;

    private final Problem problem;
    private final Bundles bundles;
    private final long[] daysOff;

    /** Whether anyone who works on its days may serve the bundle, and at one price. */
    private final boolean[] open;

    private final long[] usualPrices;
    private final boolean allOpen;
    private final boolean nothingMatters;

    /** Pairs of a key and a price. A new pair overwrites the one in its place, which keeps memory small. */
    private final long[] remembered;

    Eligibility(Problem problem, Bundles bundles) {
        this.problem = problem;
        this.bundles = bundles;
        daysOff = new long[problem.caregivers().size()];
        long splitDays = 0;
        for (int caregiver = 0; caregiver < daysOff.length; caregiver++) {
            long workingDays = 0;
            for (Shift shift : problem.caregiver(caregiver).shifts()) {
                splitDays |= workingDays & 1L << shift.day();
                workingDays |= 1L << shift.day();
            }
            daysOff[caregiver] = ~workingDays;
        }
        open = openBundles(splitDays);
        usualPrices = new long[open.length];
        long usualPrice = (Affinity.BEST - Affinity.USUAL) * problem.objective().price(Term.AFFINITY_SHORTFALL);
        Arrays.setAll(usualPrices, bundle -> usualPrice * bundles.visits(bundle).length);
        long anyDayOff = Arrays.stream(daysOff).reduce(0, (some, more) -> some | more);
        allOpen = IntStream.range(0, open.length).allMatch(bundle -> open[bundle]);
        nothingMatters = allOpen
                && usualPrice == 0
                && IntStream.range(0, open.length).allMatch(bundle -> (bundles.days(bundle) & anyDayOff) == 0);
        long pairs = allOpen ? 1 : Math.min(MOST_REMEMBERED, 1 + 2L * open.length * daysOff.length);
        remembered = new long[2 * (int) Long.highestOneBit(pairs)];
    }

    /** The visits of a group in order of time; if nobody may serve them all, the most that one caregiver may. */
    static int[] servable(Problem problem, List<Integer> group) {
        group.sort(
                Comparator.comparingInt(visit -> problem.visit(visit).starts().from()));
        int[] most = {};
        int[] own = new int[group.size()];
        for (int caregiver = 0; caregiver < problem.caregivers().size() && most.length < own.length; caregiver++) {
            int count = 0;
            for (int visit : group) {
                if (permits(problem, problem.visit(visit), caregiver)) {
                    own[count++] = visit;
                }
            }
            most = count > most.length ? Arrays.copyOf(own, count) : most;
        }
        return most;
    }

    /** Whether days off are all that sets caregivers apart here. */
    boolean isOpenToAll() {
        return allOpen;
    }

    boolean matters() {
        return !nothingMatters;
    }

    /** The price of these bundles with one caregiver, or {@link #BARRED}. */
    long price(int[] members, int count, int caregiver) {
        if (nothingMatters) {
            return 0;
        }
        long price = 0;
        for (int i = 0; i < count && price < BARRED; i++) {
            price += price(members[i], caregiver);
        }
        return Math.min(price, BARRED);
    }

    long price(int bundle, int caregiver) {
        if ((bundles.days(bundle) & daysOff[caregiver]) != 0) {
            return BARRED;
        }
        if (open[bundle]) {
            return usualPrices[bundle];
        }
        long key = 1 + (long) bundle * daysOff.length + caregiver;
        int at = 2 * (int) key & remembered.length - 1;
        if (remembered[at] != key) {
            remembered[at] = key;
            remembered[at + 1] = workOut(bundle, caregiver);
        }
        return remembered[at + 1];
    }

    private long workOut(int bundle, int caregiver) {
        long price = 0;
        for (int index : bundles.visits(bundle)) {
            Visit visit = problem.visit(index);
            if (!permits(problem, visit, caregiver)) {
                return BARRED;
            }
            int level = problem.affinity().level(visit.client(), caregiver);
            Promise promise = visit.promise();
            price += (Affinity.BEST - level) * problem.objective().price(Term.AFFINITY_SHORTFALL)
                    + priceIf(level == Affinity.REFUSED, Term.INCOMPABILITIES)
                    + priceIf(!problem.caregiver(caregiver).isQualifiedFor(visit), Term.QUALIFICATION)
                    + priceIf(
                            !visit.favourites().isEmpty() && !visit.favourites().contains(caregiver),
                            Term.CAREGIVER_PREFERENCES)
                    + priceIf(promise != null && !promise.crew().contains(caregiver), Term.CHANGED_CAREGIVERS);
        }
        return price;
    }

    private long priceIf(boolean applies, Term term) {
        return applies ? problem.objective().price(term) : 0;
    }

    /** Passing the ends of a day's only shift has a price; a day off or a split shift has none, and so is a bar. */
    private static boolean permits(Problem problem, Visit visit, int caregiver) {
        List<Shift> shifts = problem.caregiver(caregiver).shifts();
        int onTheDay = 0;
        boolean held = false;
        for (int i = 0; i < shifts.size(); i++) {
            if (shifts.get(i).day() == visit.day()) {
                onTheDay++;
                held |= shifts.get(i).canHold(visit);
            }
        }
        return (held || onTheDay == 1) && problem.allows(visit, caregiver);
    }

    private boolean[] openBundles(long splitDays) {
        BitSet choosyClients = new BitSet();
        problem.affinity().levels().keySet().forEach(pair -> choosyClients.set(Affinity.clientOf(pair)));
        boolean[] found = new boolean[bundles.count()];
        for (int bundle = 0; bundle < found.length; bundle++) {
            found[bundle] = (bundles.days(bundle) & splitDays) == 0;
            for (int index : bundles.visits(bundle)) {
                Visit visit = problem.visit(index);
                found[bundle] &= takesAnyone(visit) && !choosyClients.get(visit.client());
            }
        }
        return found;
    }

    private static boolean takesAnyone(Visit visit) {
        return visit.skills().isEmpty()
                && visit.crewNeeds().equals(CrewNeeds.NONE)
                && visit.area().isEmpty()
                && visit.pinned().isEmpty()
                && visit.favourites().isEmpty()
                && visit.only() == null
                && visit.promise() == null;
    }
}
