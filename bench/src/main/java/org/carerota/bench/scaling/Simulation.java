package org.carerota.bench.scaling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.carerota.job.master.BranchSchedule;
import org.carerota.job.master.BranchSchedule.Turn;
import org.carerota.job.master.Course;
import org.carerota.job.master.Lease;
import org.carerota.job.master.Master;
import org.carerota.job.master.Offspring;
import org.carerota.job.master.Order;

/**
 * Runs the searches of one application against a virtual clock, on one driver and one set of slots. The result depends
 * neither on this machine nor on its load.
 */
final class Simulation {
    private record Job(double ends, String branch, Lease lease, List<CompletableFuture<Offspring>> offspring) {}

    private final Map<String, SimulatedWeek> weeks;
    private final Course course;
    private final int slots;
    private final Machine machine;
    private final Executor threads;
    private final BranchSchedule schedule;
    private final Map<String, SimulatedSearch> searches = new TreeMap<>();
    /** By branch in progress. */
    private final Map<String, Integer> leasesOut = new TreeMap<>();

    private final Queue<Job> jobs = new PriorityQueue<>(Comparator.comparingDouble(Job::ends)
            .thenComparing(Job::branch)
            .thenComparingLong(job -> job.lease().ticket()));
    /** When each slot is next free. */
    private final Queue<Double> slotsFree = new PriorityQueue<>();

    private long masterNanos;
    private long leases;
    private double now;
    private double driverFree;

    /** @param weeks by branch */
    Simulation(Map<String, SimulatedWeek> weeks, Course course, int slots, Machine machine, Executor threads) {
        this.weeks = weeks;
        this.course = course;
        this.slots = slots;
        this.machine = machine;
        this.threads = threads;
        Map<String, Integer> sizes = new TreeMap<>();
        weeks.forEach(
                (branch, week) -> sizes.put(branch, week.problem().visits().size()));
        schedule = new BranchSchedule(sizes, false);
        slotsFree.addAll(Collections.nCopies(slots, 0.0));
    }

    /** Runs once, and returns the searches as the run has left them, by branch. */
    Map<String, SimulatedSearch> run() {
        shareOut();
        while (!jobs.isEmpty()) {
            Job job = jobs.remove();
            Master master = masterOf(job.branch());
            now = Math.max(now, job.ends());
            job.offspring().forEach(offspring -> master.offer(offspring.join()));
            long before = SimulatedSearch.processorNanos();
            master.release(job.lease());
            leasesOut.merge(job.branch(), -1, Integer::sum);
            submitAll(job.branch());
            masterNanos += SimulatedSearch.processorNanos() - before;
            leases++;
            if (leasesOut.containsValue(0)) {
                shareOut();
            }
        }
        return searches;
    }

    /** The processor time that it really took a master to merge a lease and cut the next. */
    double masterSecondsPerLease() {
        return (double) masterNanos / 1e9 / (double) Math.max(1, leases);
    }

    /** Ends the branches that have nothing more to lease, and gives their slots to the others. */
    private void shareOut() {
        do {
            for (String branch : List.copyOf(leasesOut.keySet())) {
                if (leasesOut.remove(branch, 0)) {
                    schedule.end(branch);
                }
            }
            schedule.begin(slots, now, course.seconds()).forEach(this::begin);
            for (String branch : leasesOut.keySet()) {
                int own = schedule.slotsOf(branch, slots);
                masterOf(branch).setSlots(own, Math.min(own, machine.cores));
                submitAll(branch);
            }
        } while (leasesOut.containsValue(0));
    }

    private void begin(Turn turn) {
        SimulatedWeek week = Objects.requireNonNull(weeks.get(turn.branch()));
        Course own = new Course(
                course.strategies(), course.seed(), course.lambda(), course.batches(), turn.ends() - turn.begins(), 0);
        Master master = new Master(week.problem(), week.settings(), week.start(), own, () -> now);
        searches.put(turn.branch(), new SimulatedSearch(week, master, machine, threads));
        leasesOut.put(turn.branch(), 0);
    }

    private void submitAll(String branch) {
        SimulatedSearch search = Objects.requireNonNull(searches.get(branch));
        for (Optional<Lease> next = search.master.tryLease(); next.isPresent(); next = search.master.tryLease()) {
            Lease lease = next.get();
            driverFree = Math.max(now, driverFree) + machine.driver;
            double ends = driverFree;
            double sending = machine.secondsToSend(search.bytesOfTask(lease, now));
            double fetching = machine.secondsToSend(search.bytesOfPlan());
            for (Order order : lease.orders()) {
                driverFree += sending;
                double free = Math.max(driverFree, slotsFree.remove())
                        + machine.latency
                        + fetching
                        + order.stint().seconds();
                slotsFree.add(free);
                ends = Math.max(ends, free);
            }
            jobs.add(new Job(ends, branch, lease, search.start(lease)));
            leasesOut.merge(branch, 1, Integer::sum);
        }
    }

    private Master masterOf(String branch) {
        return Objects.requireNonNull(searches.get(branch)).master;
    }
}
