package org.carerota.job.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.carerota.io.Outcome;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.region.Region;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.jspecify.annotations.Nullable;

/** Leases the plan to batches, and selects among their offspring. Any thread may call it. */
public final class Master {
    private static final long LOOK_AGAIN_MILLIS = 50;

    private final Problem problem;
    private final Course course;
    private final Pace pace;
    private final Dice dice;
    private final DoubleSupplier clock;
    private final List<Outcome.Point> points = new ArrayList<>();
    private volatile @Nullable Brood open;
    private Plan current;
    private Plan best;
    private Verdict verdict;
    private int slots = 1;
    private long tickets;
    private long batches;
    private long failed;
    private long evaluations;
    private double busy;
    private boolean stopped;

    public Master(Problem problem, Settings settings, Plan start, Course course, DoubleSupplier clockSeconds) {
        this.problem = problem;
        this.course = course;
        clock = clockSeconds;
        pace = new Pace(settings, course, clockSeconds);
        dice = new Dice(course.seed());
        current = start;
        best = start;
        verdict = Audit.of(problem, start);
    }

    public synchronized void setSlots(int count) {
        slots = Math.max(1, count);
    }

    /** Empty while nothing can be leased. */
    public synchronized Optional<Lease> tryLease() {
        if (stopped || open != null || pace.batchesLeft() == 0) {
            return Optional.empty();
        }
        long ticket = tickets++;
        Stint stint = pace.next(0.05, slots);
        List<Order> orders = new ArrayList<>();
        for (int index = 0; index < Math.min(slots, pace.batchesLeft()); index++) {
            String name = course.strategies().get(index % course.strategies().size());
            name = name.equals(Course.AUTO) ? Strategies.tunedFor(problem) : name;
            orders.add(new Order(ticket, index, name, dice.next(), Region.WHOLE, stint));
        }
        pace.begin(orders.size());
        Lease lease = new Lease(ticket, current, orders);
        open = new Brood(lease, slots, false);
        return Optional.of(lease);
    }

    /** Waits for a lease. Empty once the run is over, or if the thread is interrupted. */
    public synchronized Optional<Lease> awaitLease() {
        Optional<Lease> lease = tryLease();
        try {
            while (lease.isEmpty() && !isOver()) {
                wait(LOOK_AGAIN_MILLIS);
                lease = tryLease();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return lease;
    }

    /** Never waits. Late and repeated offspring are ignored. */
    public void offer(Offspring offspring) {
        Brood brood = open;
        if (brood != null && brood.lease().ticket() == offspring.ticket()) {
            brood.add(offspring);
        }
    }

    /** Ends a lease, however its job has ended. Orders without an offspring count as failed. */
    public synchronized void release(Lease lease) {
        Brood brood = open;
        if (brood == null || brood.lease().ticket() != lease.ticket()) {
            return;
        }
        open = null;
        List<Offspring> arrived = brood.fittestFirst();
        pace.end(lease.orders().size());
        batches += arrived.size();
        failed += lease.orders().size() - arrived.size();
        evaluations += arrived.stream().mapToLong(Offspring::evaluations).sum();
        busy += arrived.stream().mapToDouble(Offspring::seconds).sum();
        if (!arrived.isEmpty()) {
            current = arrived.get(0).change().applyTo(current);
            Verdict now = Audit.of(problem, current);
            if (now.valid() == verdict.valid() ? now.score() < verdict.score() : now.valid()) {
                best = current;
                verdict = now;
                points.add(new Outcome.Point(clock.getAsDouble(), now.cost()));
            }
        }
        notifyAll();
    }

    public synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    public synchronized boolean isOver() {
        return stopped || pace.isOverdue() || (pace.batchesLeft() == 0 && open == null);
    }

    public synchronized Plan best() {
        return best;
    }

    public synchronized double bestCost() {
        return verdict.cost();
    }

    /** The fraction of the run that is done. */
    public synchronized double progress() {
        return pace.progress();
    }

    public synchronized Tally tally() {
        return new Tally(batches, failed, 0, evaluations, busy, List.of(), List.copyOf(points));
    }
}
