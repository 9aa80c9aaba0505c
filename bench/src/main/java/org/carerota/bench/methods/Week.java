package org.carerota.bench.methods;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.generate.Shapes;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.store.Location;
import org.carerota.job.master.Batch;
import org.carerota.job.master.Course;
import org.carerota.job.master.Lease;
import org.carerota.job.master.Master;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.start.Start;

/** A generated input under the profile of its shape, and the plan from which the methods set out on it. */
record Week(Problem problem, Settings settings, Plan start, long seed) {
    private static final long AMPLE_WORK = 100_000_000;

    /** It sets out from the plan that solve would. */
    static Week generate(String shape, int clients, long seed) {
        try {
            Configuration hadoop = new Configuration();
            String folder = Files.createTempDirectory("carerota-methods").toString();
            Location out = Location.of(folder, hadoop);
            Shapes.write(shape, seed, OptionalInt.of(clients), out);
            Input input = Inputs.read(
                    new Request(folder, Optional.of(shape), Map.of(), Optional.empty(), Optional.empty()), hadoop);
            out.store().delete(out.path(), true);
            Plan start = Start.from(input.problem(), Optional.empty(), Budget.ofWork(AMPLE_WORK), new Dice(seed));
            return new Week(input.problem(), input.settings(), start, seed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same, with each job given to a caregiver at random among those who can take it. */
    Week fromRandomPlan() {
        Dice dice = new Dice(seed);
        Draft draft = new Draft(problem, Plan.empty(problem), Budget.ofWork(AMPLE_WORK), dice);
        for (int job = 0; job < draft.jobs.count(); job++) {
            draft.shiftToFirst(draft.jobs.firstSlot(job), dice.order(draft.caregivers()));
        }
        return new Week(problem, settings, draft.snapshot().plan(), seed);
    }

    /** One batch on this thread. */
    Plan search(String strategy, Map<String, String> overrides, double seconds) {
        return Strategies.named(strategy, settings.with(overrides))
                .improve(problem, start, Budget.ofSeconds(seconds, new ProcessorClock()), new Dice(seed));
    }

    /** The asynchronous (1+λ) algorithm. Its slots are simulated: batches end in the order in which they began. */
    Plan race(int lambda, int slots, long batches) {
        Settings wholePlan = settings.with("search.selection", "whole-plan");
        Course course =
                new Course(List.of("one-plus-one"), seed, OptionalInt.of(lambda), OptionalLong.of(batches), 0, 0);
        Master master = new Master(problem, wholePlan, start, course, () -> 0);
        master.setSlots(slots);
        Queue<Lease> running = new ArrayDeque<>();
        do {
            Lease ended = running.poll();
            if (ended != null) {
                ended.orders().forEach(order -> master.offer(Batch.run(problem, wholePlan, ended.plan(), order)));
                master.release(ended);
            }
            Stream.generate(master::tryLease).takeWhile(Optional::isPresent).forEach(lease -> running.add(lease.get()));
        } while (!running.isEmpty());
        return master.best();
    }
}
