package org.carerota.operators.hire;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.Settings;
import org.carerota.model.staffing.LeastStaff;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.room.Packing;
import org.carerota.operators.room.Squeeze;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Construction;
import org.carerota.operators.start.Mending;
import org.carerota.operators.state.State;

/** Hires until all is served that can be, and then takes hires away until the rest cannot serve their visits. */
public final class FewestHires {
    /** The share of the budget after which a squeeze that has stopped gaining is given up, at first. */
    private static final double PATIENCE = 0.03;

    private static final double MOST_PATIENCE = 0.3;

    /** Of the hires above the proven least, one in so many go at once, for as long as that is easy. */
    private static final int SURPLUS_PER_LEAVER = 6;

    /** Every visit is offered to the new hires, however little time there is. */
    private static final double TO_THE_END = 2;

    private final double price;
    private final double staffFirst;

    public FewestHires(Settings settings) {

        staffFirst = settings.number("hire.staff_first", 1, 100);
        price = settings.isSet("hire.price") ? settings.number("hire.price") : 0;
    }

    /** The problem in which the usual search should go on from a plan with hires. */
    public Problem problemFor(HiredPlan hired) {
        return hired.favouringStaff(staffFirst);
    }

    /**
     * Ends before its budget if it reaches the proven least.
     *
     * @param progress hears of each plan that is the best so far
     */
    public HiredPlan from(HiredPlan start, Budget budget, Dice dice, Consumer<HiredPlan> progress) {
        boolean suffices = start.added().isEmpty()
                && start.given().missed(start.plan()::serves).findAny().isEmpty()
                && Audit.of(start.given(), start.plan()).amount(Term.BROKEN_MINUTES) == 0;
        if (suffices) {
            return start;
        }
        HiredPlan enough = grow(start, budget, dice);
        progress.accept(enough);
        return shrink(enough, budget, dice, progress);
    }

    private HiredPlan grow(HiredPlan start, Budget budget, Dice dice) {
        HiredPlan best = start.given().caregivers().isEmpty() && start.added().isEmpty()
                ? start
                : start.with(kitFor(start, dice).state.plan());
        for (long before = Long.MAX_VALUE; best.absence() > 0 && best.absence() < before; best = best.trimmed()) {
            before = best.absence();
            best = best.withMore(Recruitment.forMissed(best));
            if (best.problem().caregivers().isEmpty()) {
                break;
            }
            Toolkit kit = kitFor(best, dice);
            new Construction(kit).serveAll(budget, TO_THE_END);
            best = best.with(kit.state.plan());
            // More hires come first, unless they have stopped helping.
            if (best.absence() >= before) {
                best = best.with(new Squeeze(kit, Squeeze.Shortage.HANDS, visit -> true).run(budget, PATIENCE));
            }
        }
        return best.trimmed();
    }

    private HiredPlan shrink(HiredPlan enough, Budget budget, Dice dice, Consumer<HiredPlan> progress) {
        HiredPlan best = enough;
        LeastStaff least = leastFor(best);
        int mostLeavers = Integer.MAX_VALUE;
        int failures = 0;
        while (surplus(best, least) > 0 && !budget.isSpent()) {
            int count = Math.max(1, Math.min(mostLeavers, surplus(best, least) / SURPLUS_PER_LEAVER));
            Set<Integer> leavers = leavers(best, count, failures);
            HiredPlan fewer = best.without(leavers::contains);
            double began = budget.spent();
            if (!fewer.problem().caregivers().isEmpty()) {
                double patience = count > 1 ? PATIENCE : patienceForOne(best, failures);
                fewer = fewer.with(new Squeeze(kitFor(fewer, dice), Squeeze.Shortage.of(least), best.plan()::serves)
                        .run(budget, patience));
            }
            budget.count(fewer.plan().starts().length);
            boolean pays = fewer.absence() - best.absence() <= priceOf(best, leavers);
            mostLeavers = pays && budget.spent() - began < PATIENCE ? count : count / 2;
            failures = pays || count > 1 ? 0 : failures + 1;
            if (pays) {
                best = fewer.trimmed();
                least = leastFor(best);
                progress.accept(best);
            }
        }
        return best;
    }

    /** Where kinds are mixed, it may be the wrong one that has left, so each has a short turn first. */
    private static double patienceForOne(HiredPlan hired, int failures) {
        long kinds = hired.added().stream().distinct().count();
        return kinds > 1 && failures < kinds ? 2 * PATIENCE : MOST_PATIENCE;
    }

    private static LeastStaff leastFor(HiredPlan hired) {
        return LeastStaff.of(hired.given(), hired.offer(), hired.plan()::serves);
    }

    /** How many hires might yet go. Where they have a price, fewer than the proven least may be worth the visits lost. */
    private int surplus(HiredPlan hired, LeastStaff least) {
        int needed = price > 0 ? 0 : least.hires() - hired.offer().hired().size();
        return hired.added().size() - Math.max(0, needed);
    }

    /** Those who do the least for their pay. After each failure another is tried, of another kind if there is one. */
    private static Set<Integer> leavers(HiredPlan hired, int count, int failures) {
        long[] care = hired.care();
        List<Integer> kinds = hired.added();
        List<Integer> byUse = IntStream.range(0, care.length)
                .boxed()
                .sorted(Comparator.comparingDouble(hire -> care[hire] / payOf(hired, hire)))
                .toList();
        int[] seen = new int[hired.offer().kinds().size()];
        int[] turn = new int[care.length];
        byUse.forEach(hire -> turn[hire] = failures == 0 ? 0 : seen[kinds.get(hire)]++);
        return byUse.stream()
                .sorted(Comparator.comparingInt(hire -> turn[hire]))
                .skip(failures % care.length)
                .limit(count)
                .collect(Collectors.toSet());
    }

    /** Without a price, no visit is given up to save a hire. */
    private double priceOf(HiredPlan hired, Set<Integer> hires) {
        return price
                * hired.given().objective().unitsPerCost()
                * hires.stream().mapToDouble(hire -> payOf(hired, hire)).sum();
    }

    private static double payOf(HiredPlan hired, int hire) {
        return hired.offer().kinds().get(hired.added().get(hire)).terms().pay();
    }

    private Toolkit kitFor(HiredPlan hired, Dice dice) {
        Toolkit kit = new Toolkit(State.of(Packing.of(problemFor(hired)), hired.plan()), dice);
        Mending.mend(kit);
        return kit;
    }
}
