package org.carerota.bench.scaling;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.LongAdder;
import org.carerota.job.master.Batch;
import org.carerota.job.master.Lease;
import org.carerota.job.master.Master;
import org.carerota.job.master.Offspring;
import org.carerota.job.master.Order;
import org.carerota.job.master.Stint;
import org.carerota.job.spark.JobSettings;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.region.Region;

/** One week's real master and real batches. A batch's seconds are turned into work at the machine's stated rate. */
final class SimulatedSearch {
    final Master master;

    private final Problem problem;
    private final Settings settings;
    private final Machine machine;
    private final Executor threads;
    private final LongAdder batchNanos = new LongAdder();
    private Plan broadcast;
    private double broadcastAt;

    SimulatedSearch(SimulatedWeek week, Master master, Machine machine, Executor threads) {
        problem = week.problem();
        settings = week.settings();
        broadcast = week.start();
        this.master = master;
        this.machine = machine;
        this.threads = threads;
    }

    /** A team is played by one batch that does the work of all its members. */
    List<CompletableFuture<Offspring>> start(Lease lease) {
        List<Order> orders = lease.orders();
        int largestTeam = orders.stream().allMatch(order -> order.strategy().equals("anneal")) ? machine.cores : 1;
        List<CompletableFuture<Offspring>> offspring = new ArrayList<>();
        for (int first = 0; first < orders.size(); first += largestTeam) {
            List<Order> team = orders.subList(first, Math.min(orders.size(), first + largestTeam));
            CompletableFuture<Offspring> found =
                    CompletableFuture.supplyAsync(() -> perform(lease.plan(), team.get(0), team.size()), threads);
            team.forEach(order -> offspring.add(found.thenApply(real -> new Offspring(
                    order.ticket(),
                    order.index(),
                    real.change(),
                    real.score(),
                    real.evaluations() / team.size(),
                    order.stint().seconds(),
                    List.of(),
                    null,
                    team.size()))));
        }
        return offspring;
    }

    /** A task carries its region, and what has changed since the plan was last broadcast. */
    long bytesOfTask(Lease lease, double now) {
        if (now - broadcastAt >= JobSettings.from(settings).broadcastSeconds()) {
            broadcast = lease.plan();
            broadcastAt = now;
        }
        Change since = Change.between(broadcast, lease.plan());
        Region region = lease.orders().get(0).region();
        return bytesOf(since.visits(), since.caregivers(), since.starts())
                + bytesOf(region.caregivers(), region.unassigned(), region.paidOutside(), region.withheld())
                + (long) Long.BYTES * region.days().length;
    }

    long bytesOfPlan() {
        return bytesOf(broadcast.caregivers(), broadcast.starts());
    }

    /** The processor time that the batches really took. */
    double batchSeconds() {
        return (double) batchNanos.sum() / 1e9;
    }

    private static long bytesOf(int[]... arrays) {
        return Arrays.stream(arrays)
                .mapToLong(array -> (long) Integer.BYTES * array.length)
                .sum();
    }

    private Offspring perform(Plan plan, Order order, int team) {
        Stint timed = order.stint();
        long work = machine.work(timed.seconds(), visitsIn(order.region()), team);
        long before = processorNanos();
        Offspring real = Batch.run(problem, settings, plan, order.with(new Stint(0, work, timed.from(), timed.to())));
        batchNanos.add(processorNanos() - before);
        return real;
    }

    static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** As if every caregiver-day held as many. */
    private double visitsIn(Region region) {
        double all = (double) problem.caregivers().size() * problem.horizon().days();
        double held = region.isWhole()
                ? all
                : Arrays.stream(region.days()).map(Long::bitCount).sum();
        return problem.visits().size() * held / all;
    }
}
