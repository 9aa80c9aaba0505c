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
import java.util.function.BiConsumer;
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
import org.carerota.job.master.Offspring;
import org.carerota.job.solve.Given;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;
import org.carerota.operators.construction.FirstPlanMethod;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.FrontStrategies;
import org.carerota.operators.front.Point;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** A generated input under the profile of its shape, with its plan in use if it has one. */
record Week(Problem problem, Settings settings, Optional<Plan> inUse, long seed) {
    private static final long AMPLE_WORK = 100_000_000;

    static Week generate(String shape, int clients, long seed) {
        return generate(shape, clients, seed, Map.of());
    }

    static Week generate(String shape, int clients, long seed, Map<String, String> overrides) {
        try {
            Configuration hadoop = new Configuration();
            String folder = Files.createTempDirectory("carerota-methods").toString();
            Location out = Location.of(folder, hadoop);
            Shapes.write(shape, seed, OptionalInt.of(clients), out);
            Input input = Inputs.read(
                    new Request(folder, Optional.of(shape), overrides, Optional.empty(), Optional.empty()), hadoop);
            out.store().delete(out.path(), true);
            Problem problem = input.problem();
            Optional<Plan> inUse =
                    input.current().map(rota -> Given.timed(problem, rota).toPlan(problem));
            return new Week(problem, input.settings(), inUse, seed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ten visits of one day under the profile cost-welfare, for three caregivers. */
    static Week tenVisits(long seed) {
        Week week = generate("cost-welfare", 30, seed);
        List<Visit> visits = week.problem.visits().stream()
                .filter(visit -> visit.day() == 0)
                .limit(10)
                .toList();
        Problem day = week.problem.with(visits, week.problem.caregivers().subList(0, 3));
        return new Week(day, week.settings, Optional.empty(), seed);
    }

    Week with(String setting, Object value) {
        return new Week(problem, settings.with(setting, value), inUse, seed);
    }

    /** The first plan that the settings choose. */
    Plan start() {
        return new FirstPlanMethod(settings).make(problem, inUse, Budget.ofWork(AMPLE_WORK), new Dice(seed));
    }

    /** A run on one slot. */
    Master search(String strategy, Plan start, double seconds) {
        return search(strategy, start, seconds, (offspring, master) -> {});
    }

    Master search(String strategy, Plan start, double seconds, BiConsumer<Offspring, Master> watcher) {
        return run(
                new Course(List.of(strategy), seed, OptionalInt.empty(), OptionalLong.empty(), seconds, 0),
                start,
                1,
                watcher);
    }

    /** One batch of a strategy of the command front. */
    List<Point> front(String strategy, Budget budget) {
        Archive archive = new Archive(Tradeoff.of(problem, settings), start());
        FrontStrategies.named(strategy, settings).extend(archive, 0, budget, new Dice(seed));
        return archive.members().stream().map(Candidate::point).toList();
    }

    /** The asynchronous (1+λ) algorithm at λ = 1, for so many batches or else for so long. */
    Master race(int workers, OptionalLong batches, double seconds) {
        Course course = new Course(List.of("one-plus-one"), seed, OptionalInt.of(1), batches, seconds, 0);
        return run(course, start(), workers, (offspring, master) -> {});
    }

    /** As solve runs it, but on this thread and by its processor time. Batches end in the order in which they began. */
    private Master run(Course course, Plan start, int slots, BiConsumer<Offspring, Master> watcher) {
        ProcessorClock clock = new ProcessorClock();
        Master master = new Master(problem, settings, start, course, () -> clock.getAsLong() / 1e9);
        master.setSlots(slots);
        Queue<Lease> running = new ArrayDeque<>();
        do {
            Lease ended = running.poll();
            if (ended != null) {
                List<Offspring> found = ended.orders().stream()
                        .map(order -> Batch.run(problem, settings, ended.plan(), order, clock))
                        .toList();
                found.forEach(master::offer);
                master.release(ended);
                found.forEach(offspring -> watcher.accept(offspring, master));
            }
            Stream.generate(master::tryLease).takeWhile(Optional::isPresent).forEach(lease -> running.add(lease.get()));
        } while (!running.isEmpty());
        master.stop();
        return master;
    }
}
