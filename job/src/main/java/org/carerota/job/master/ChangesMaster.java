package org.carerota.job.master;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apiguardian.api.API;
import org.carerota.io.Outcome;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.improve.ChangeSearch;
import org.carerota.operators.region.Region;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Leases the whole plan to each slot, for a search within a limit on changes. What the slots find lies mostly far
 * apart, so it adds up: the plan takes each offspring's best parts, and gives up its own worst to keep the limit.
 */
@API(status = API.Status.INTERNAL)
public final class ChangesMaster extends Lessor {
    public static final String STRATEGY = "improve";

    private final Problem problem;
    private final ChangeSearch search;
    private final int rounds;
    private final DoubleSupplier clock;
    private final List<Outcome.Point> points = new ArrayList<>();
    private Plan best;
    private long batches;
    private long failed;
    private long evaluations;
    private double seconds;

    /** @param start is within the limit */
    public ChangesMaster(
            Problem problem, Settings settings, Plan start, int limit, Course course, DoubleSupplier clockSeconds) {
        super(settings, course, clockSeconds);
        this.problem = problem;
        search = new ChangeSearch(limit);
        rounds = settings.whole("search.long_rounds", 1, Integer.MAX_VALUE);
        clock = clockSeconds;
        best = start;
        noteBest();
    }

    /** One task's work. */
    public static Offspring runBatch(Problem problem, Plan plan, int limit, Order order) {
        long began = System.nanoTime();
        Budget budget = order.stint().begin();
        Plan found = new ChangeSearch(limit).improve(problem, plan, budget, new Dice(order.seed()));
        double seconds = (System.nanoTime() - began) / 1e9;
        return new Offspring(
                order.ticket(), order.index(), Change.between(plan, found), 0, budget.evaluations(), seconds);
    }

    @Override
    public synchronized Plan best() {
        return best;
    }

    @Override
    public synchronized double bestCost() {
        return points.get(points.size() - 1).cost();
    }

    @Override
    public synchronized Tally tally() {
        Outcome.Gain gain =
                new Outcome.Gain(STRATEGY, batches, seconds, points.get(0).cost() - bestCost());
        return new Tally(batches, failed, 0, evaluations, seconds, List.of(gain), List.copyOf(points));
    }

    @Override
    Optional<OpenLease> dispatch(long ticket, int slots, Collection<OpenLease> out, Dice dice) {
        if (out.size() >= slots) {
            return Optional.empty();
        }
        Stint stint = pace.next(pace.batchSeconds(1, problem.visits().size(), slots, rounds), 1, slots);
        Order order = new Order(ticket, 0, STRATEGY, dice.next(), Region.WHOLE, stint, false);
        pace.begin(1);
        return Optional.of(new OpenLease(new Lease(ticket, best, List.of(order)), 1, Optional.empty()));
    }

    @Override
    void merge(OpenLease leased) {
        failed += leased.failed();
        for (Offspring offspring : leased.fittestFirst()) {
            batches++;
            evaluations += offspring.evaluations();
            seconds += offspring.seconds();
            if (offspring.change().visits().length > 0) {
                Plan parent = leased.lease().plan();
                Plan found = offspring.change().applyTo(parent);
                best = parent.equals(best) ? found : search.combine(problem, parent, best, found);
                noteBest();
            }
        }
        pace.end(1);
    }

    private void noteBest() {
        points.add(
                new Outcome.Point(clock.getAsDouble(), Audit.of(problem, best).cost()));
    }
}
