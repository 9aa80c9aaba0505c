package org.carerota.job.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.junit.jupiter.api.Test;

class FrontMasterTest {
    private static final Settings SETTINGS =
            Settings.ofProfile("agency").with("search.batch_evaluations", 5000).with("nsga2.population", 10);
    private static final Problem WEEK = RandomProblems.agencyWeek(1, 6);

    private final Archive archive = newArchive();

    @Test
    void theOrderInWhichBatchesEndDoesNotChangeTheFront() {
        Archive other = newArchive();

        run(master(archive), Deque::removeFirst);
        run(master(other), Deque::removeLast);

        assertThat(archive.members()).hasSizeGreaterThan(3).isEqualTo(other.members());
    }

    @Test
    void aStopKeepsWhatHasArrivedAndAFailureCostsOnlyItself() {
        FrontMaster master = master(archive);
        master.release(master.tryLease().orElseThrow());
        perform(master, master.tryLease().orElseThrow());

        master.stop();

        assertThat(archive.size()).isGreaterThan(1);
        assertThat(master.tally().failed()).isEqualTo(1);
        assertThat(master.tally().batches()).isEqualTo(1);
        assertThat(master.tryLease()).isEmpty();
    }

    private static void run(FrontMaster master, Function<Deque<Lease>, Lease> nextToEnd) {
        Deque<Lease> running = new ArrayDeque<>();
        while (!master.isOver()) {
            Stream.generate(master::tryLease).takeWhile(Optional::isPresent).forEach(lease -> running.add(lease.get()));
            Lease lease = nextToEnd.apply(running);
            perform(master, lease);
            master.release(lease);
        }
    }

    private static void perform(FrontMaster master, Lease lease) {
        master.offer(FrontBatch.run(WEEK, SETTINGS, lease.plan(), lease.orders().get(0)));
    }

    private static FrontMaster master(Archive archive) {
        Course course = new Course(List.of("nsga2", "bialns"), 1, OptionalInt.empty(), OptionalLong.of(9), 0, 0);
        FrontMaster master = new FrontMaster(archive, SETTINGS, course, () -> 0);
        master.setSlots(3);
        return master;
    }

    private static Archive newArchive() {
        Plan start = Start.from(WEEK, Optional.empty(), Budget.ofWork(100_000), new Dice(1));
        return new Archive(Tradeoff.of(WEEK, SETTINGS), start);
    }
}
