package org.carerota.job.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.internal.Hiring;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.hire.FewestHires;
import org.carerota.operators.hire.HiredPlan;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;

/** One plan with {@code --hire}: first the driver finds whom to hire, and then the usual search plans their week. */
public final class HiringSolver {
    private final Session session;
    private final SearchRunner runner;
    private final Problem given;
    private final LeftOutVisits leftOut;
    private final Hiring offer;
    private final FewestHires fewest;
    private final double share;
    private final Optional<Given> current;
    private double savedAt;
    private boolean hasWholePlan;

    public HiringSolver(Session session, SearchRunner runner, Hiring offer) {
        this.session = session;
        this.runner = runner;
        leftOut = new LeftOutVisits(session);
        this.offer = offer;
        given = session.input().problem();
        fewest = new FewestHires(session.input().settings());
        share = session.input().settings().number("hire.share", 0, 1);
        current = session.input().current().map(rota -> Given.of(given, rota));
    }

    public Outcome solve() throws IOException {
        Optional<Plan> standing = current.map(Given::plan);
        if (standing.isPresent() && given.isReplan() && !Start.needsSearch(given, standing.get())) {
            session.progress().say("There is nothing to mend, so nobody is hired and there is no search.");
            return outcome(new HiredPlan(given, offer, List.of(), standing.get()), Optional.empty());
        }
        Optional<Checkpoint> resumed = session.folder().resume();
        resumed.ifPresent(checkpoint -> session.progress().say("Resuming an unfinished run."));
        double progress = resumed.map(Checkpoint::progress).orElse(0.0);
        runner.startSpark();
        HiredPlan start = resumed.map(saved -> HiredPlan.ofStored(given, offer, saved.plan()))
                .orElseGet(() -> new HiredPlan(given, offer, List.of(), ofStaff(standing)));
        HiredPlan hired = progress > 0 ? start : hire(start);
        return outcome(improve(hired, resumed), resumed);
    }

    private Plan ofStaff(Optional<Plan> standing) {
        return offer.staffIn(given) == 0 && standing.isEmpty()
                ? Plan.empty(given)
                : FirstPlan.of(session, Optional.empty(), standing).plan();
    }

    private HiredPlan hire(HiredPlan start) throws IOException {
        OptionalLong batches = session.options().batches();
        long perBatch = session.input().settings().whole("search.batch_evaluations");
        Budget budget = batches.isPresent()
                ? Budget.ofWork((long) (share * batches.getAsLong() * perBatch))
                : Budget.ofSeconds(share * session.secondsLeft());
        savedAt = session.seconds();
        BackgroundWork<HiredPlan> work = new BackgroundWork<>(
                "hire",
                Thread.NORM_PRIORITY,
                () -> fewest.from(start, budget, new Dice(session.options().seed()), this::tell));

        HiredPlan hired = work.result();
        save(hired);
        session.stopSignal().throwIfAbandoned();
        return hired;
    }

    /** A signal ends the hiring only once there is a whole plan to write. */
    private void tell(HiredPlan best) {
        if (!hasWholePlan) {
            hasWholePlan = true;
            session.stopSignal().whenRaised(Thread.currentThread()::interrupt);
        }
        session.progress()
                .show(() -> "Hiring: %d so far, and trying fewer"
                        .formatted(best.hiring().hired().size()));
        if (!session.stopSignal().isRaised()
                && session.seconds() - savedAt >= session.settings().checkpointSeconds()) {
            savedAt = session.seconds();
            save(best);
        }
    }

    private void save(HiredPlan hired) {
        session.store().watch();
        session.store().save(new Checkpoint(hired.stored(), 0, 0, 0));
    }

    private HiredPlan improve(HiredPlan hired, Optional<Checkpoint> resumed) throws IOException {
        Problem problem = fewest.problemFor(hired);
        if (problem.caregivers().isEmpty()) {
            return hired;
        }
        Verdict before = Audit.of(problem, hired.plan());
        // Where limits are priced, a search sets out from a plan that serves everything.
        Plan first = problem.rules().limitsPriced() && !before.unassigned().isEmpty()
                ? Start.from(
                        problem,
                        Optional.of(hired.plan()),
                        Budget.ofWork(1),
                        new Dice(session.options().seed()))
                : hired.plan();
        Checkpoint start = resumed.map(
                        saved -> new Checkpoint(first, saved.progress(), saved.batches(), saved.evaluations()))
                .orElse(new Checkpoint(first, 0, 0, 0));
        runner.storePlansAs(plan -> hired.with(plan).stored());
        leftOut.keepTimeFor(problem, first);
        Solver solver = new Solver(session, runner, problem);
        Plan found = leftOut.withRoomFilled(
                problem, solver.search(start, session.options().batches().isPresent() ? 1 - share : 1));
        Plan best = before.valid() && !Audit.of(problem, found).valid() ? hired.plan() : found;
        solver.warnIfLate(best);
        return hired.with(best);
    }

    private Outcome outcome(HiredPlan found, Optional<Checkpoint> resumed) {
        HiredPlan hired = found.trimmed();
        Problem problem = hired.problem();
        return new Outcome(
                session.input().withHires(problem, hired.hiring()),
                hired.plan(),
                Audit.of(problem, hired.plan()),
                current.map(Given::verdict),
                leftOut.reasons(problem, hired.plan()),
                OptionalDouble.empty(),
                runner.finish(resumed));
    }
}
