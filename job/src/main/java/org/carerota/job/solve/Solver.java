package org.carerota.job.solve;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.master.Master;
import org.carerota.job.spark.Failures;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.operators.bound.LowerBound;
import org.carerota.operators.explain.Reasons;
import org.carerota.operators.improve.ChangeSearch;
import org.carerota.operators.punctuality.LatePrice;
import org.carerota.operators.search.Budget;
import org.carerota.operators.start.Start;

/** One plan, from the first draft or a checkpoint to the outcome that is written. */
public final class Solver {
    private static final Duration BOUND_PATIENCE = Duration.ofMillis(200);

    /** The last batch may have changed the whole plan, and is priced and merged after its time is up. */
    private static final double SECONDS_TO_MERGE_A_VISIT = 12e-6;

    private final Session session;
    private final SearchRunner runner;
    private final Problem problem;
    private final LeftOutVisits leftOut;
    private final Optional<LatePrice> latePrice;
    private Optional<Given> current = Optional.empty();

    public Solver(Session session, SearchRunner runner) {
        this(session, runner, session.input().problem());
    }

    /** For searching another problem than the input's. */
    public Solver(Session session, SearchRunner runner, Problem problem) {
        this.runner = runner;
        this.session = session;
        this.problem = problem;
        leftOut = new LeftOutVisits(session);
        latePrice = LatePrice.of(problem, session.input().settings());
    }

    public Outcome solve() throws IOException {
        if (!problem.isReplan()) {
            runner.startSpark();
        }
        Optional<Checkpoint> resumed = session.folder().resume();
        Optional<Rota> inUse = session.input().current().map(rota -> Given.timed(problem, rota));
        Optional<Plan> given = inUse.map(rota -> rota.toPlan(problem));
        BackgroundWork<Optional<Given>> audit = new BackgroundWork<>(
                "audit",
                Thread.NORM_PRIORITY,
                () -> inUse.map(rota -> new Given(given.orElseThrow(), Audit.of(problem, rota))));
        Plan standing = given.orElseGet(() -> Plan.empty(problem));
        ReplanPrices prices = ReplanPrices.of(session.input());
        boolean mends = Start.needsSearch(problem, standing)
                && !(problem.isReplan() && Reasons.servesAllThatItCan(problem, standing));
        boolean anneals = mends || prices == ReplanPrices.SLIGHT;
        if (!anneals && prices == ReplanPrices.USUAL) {
            session.progress().say("There is nothing to mend or to choose, so there is no search.");
            current = audit.result();
            return outcome(standing, Optional.empty(), Optional.empty());
        }
        runner.startSpark();
        resumed.ifPresent(checkpoint -> session.progress()
                .say("Resuming an unfinished run, " + ProgressLine.percentDone(checkpoint.progress()) + "."));
        session.keepBack(SECONDS_TO_MERGE_A_VISIT * problem.visits().size());
        // The first plan is made on one thread, so a core is free until then.
        BackgroundWork<Optional<LowerBound.Costs>> bound =
                new BackgroundWork<>("bound", Thread.MIN_PRIORITY, this::lowerBound);
        Checkpoint start = FirstPlan.of(session, resumed, given);
        current = audit.result();
        leftOut.keepTimeFor(problem, start.plan());
        Plan best = anneals ? search(start, prices.shareOfAnnealing) : start.plan();
        if (prices != ReplanPrices.USUAL && !session.stopSignal().isRaised()) {
            Checkpoint reached = new Checkpoint(best, start.progress(), start.batches(), start.evaluations());
            best = runner.improve(problem, reached, ChangeSearch.NO_LIMIT, current);
        }
        bound.hurry();
        return outcome(best, bound.resultWithin(BOUND_PATIENCE).orElse(Optional.empty()), resumed);
    }

    /** @param share of the time that is left, or of --batches */
    Plan search(Checkpoint start, double share) throws IOException {
        if (latePrice.isPresent()) {
            return new PunctualSearch(session, runner, problem, latePrice.get()).from(start, share, current);
        }
        Master master = runner.master(problem, start.plan(), share, start.progress(), 1);
        runner.search(master, problem, start, current);
        return master.best();
    }

    void warnIfLate(Plan plan) {
        latePrice
                .flatMap(price -> price.warning(plan))
                .ifPresent(warning -> session.progress().say("Warning: " + warning));
    }

    private Optional<LowerBound.Costs> lowerBound() {
        double seconds = session.settings().boundShare()
                * session.secondsLeft()
                / session.allotment().crowding().getAsDouble();
        try {
            // By processor time, since it shares the cores with the search and with Spark's start.
            Budget budget = Budget.ofSeconds(seconds, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
            return seconds > 0 ? LowerBound.costs(problem, budget) : Optional.empty();
        } catch (RuntimeException e) {
            session.progress().say("Warning: there is no lower bound: " + Failures.describe(e));
            return Optional.empty();
        }
    }

    private Outcome outcome(Plan found, Optional<LowerBound.Costs> lowerBound, Optional<Checkpoint> resumed) {
        Plan filled = leftOut.withRoomFilled(problem, found);
        Verdict onFound = Audit.of(problem, filled);
        Optional<Plan> better = current.filter(given -> given.beats(onFound))
                .map(Given::plan)
                .filter(given -> !onFound.valid()
                        || latePrice.flatMap(price -> price.warning(given)).isEmpty())
                .map(given -> leftOut.withRoomFilled(problem, given));
        Plan plan = better.orElse(filled);
        Verdict verdict = better.isPresent() ? Audit.of(problem, plan) : onFound;
        warnIfLate(plan);
        return new Outcome(
                session.input(),
                plan,
                verdict,
                current.map(Given::verdict),
                leftOut.reasons(problem, plan),
                // The bound says nothing of plans that leave visits out.
                lowerBound
                        .filter(costs -> problem.missed(plan::serves).findAny().isEmpty())
                        .stream()
                        .mapToDouble(costs -> verdict.valid() ? costs.valid() : costs.any())
                        .findAny(),
                runner.finish(resumed));
    }
}
