package org.carerota.job.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.master.Master;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Improvements;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Problem;
import org.carerota.operators.improve.ChangeSearch;
import org.carerota.operators.improve.Musts;
import org.carerota.operators.improve.Steps;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;

/** A given rota, mended where it must be, and then improved within a limit on changes. */
public final class ImprovingSolver {
    /** Of the time or the batches, if there is anything to mend. */
    private static final double SHARE_FOR_MENDING = 0.3;

    /** The last batch is merged, and the steps are sorted, after the time is up. */
    private static final double SECONDS_FOR_A_VISIT = 30e-6;

    private static final double SECONDS_FOR_A_CHANGE = 500e-6;

    private final Session session;
    private final SearchRunner runner;
    private final Problem problem;
    private final LeftOutVisits leftOut;
    private final Rota rota;
    private final Given given;
    private final int limit;

    public ImprovingSolver(Session session, SearchRunner runner, ChangeLimit allowed) {
        this.session = session;
        this.runner = runner;
        leftOut = new LeftOutVisits(session);
        problem = session.input().problem();
        Rota current = session.input().current().orElseThrow();
        rota = Given.timed(problem, current);
        given = Given.of(problem, rota);
        limit = allowed.of(rota.stops().size());
    }

    public Outcome solve() throws IOException {
        Optional<Checkpoint> resumed = session.folder().resume();
        boolean needsMending =
                !given.verdict().valid() || !given.verdict().unassigned().isEmpty();
        if (needsMending || limit > 0) {
            runner.startSpark();
        }
        session.keepBack(SECONDS_FOR_A_VISIT * problem.visits().size()
                + SECONDS_FOR_A_CHANGE * Math.min(limit, rota.stops().size()));
        leftOut.keepTimeFor(problem, given.plan());
        Plan mended = needsMending ? mend(limit > 0 ? SHARE_FOR_MENDING : 1) : given.plan();
        Plan found = limit > 0 && !session.stopSignal().isRaised() ? improve(mended, resumed) : mended;
        List<Step> steps = Steps.between(problem, mended, found);
        Plan plan = mended;
        for (Step step : steps) {
            plan = step.change().applyTo(plan);
        }
        Optional<Step> mending = needsMending
                ? Optional.of(Musts.asStep(
                        rota,
                        mended,
                        given.verdict().cost() - Audit.of(problem, mended).cost()))
                : Optional.empty();
        new Solver(session, runner).warnIfLate(plan);
        return new Outcome(
                session.input(),
                plan,
                Audit.of(problem, plan),
                Optional.of(given.verdict()),
                leftOut.reasons(problem, plan),
                OptionalDouble.empty(),
                runner.finish(resumed),
                Optional.of(new Improvements(limit, mending.filter(step -> step.rows() > 0), steps)));
    }

    /** It never sets out from a checkpoint, whose improvements would pass for what had to change. */
    private Plan mend(double share) throws IOException {
        Problem musts = Musts.problemFor(problem, rota);
        Budget budget = session.options().batches().isPresent()
                ? Budget.ofWork(session.settings().startEvaluationsPerVisit()
                        * problem.visits().size())
                : Budget.ofSeconds(session.settings().startShare() * share * session.secondsLeft());
        Plan plan = Start.from(
                musts,
                Optional.of(given.plan()),
                budget,
                new Dice(session.options().seed()));
        if (!problem.visits().isEmpty()
                && !problem.caregivers().isEmpty()
                && !session.stopSignal().isRaised()) {
            Master master = runner.master(musts, plan, share, 0, 1);
            runner.search(master, musts, new Checkpoint(plan, 0, 0, 0), Optional.empty());
            plan = master.best();
        }
        return leftOut.withRoomFilled(problem, Musts.fewest(musts, plan));
    }

    private Plan improve(Plan mended, Optional<Checkpoint> resumed) throws IOException {
        Problem searched = Steps.problemFor(problem, mended);
        Checkpoint start = new Checkpoint(mended, 0, 0, 0);
        if (resumed.isPresent()) {
            Checkpoint saved = resumed.get();
            session.progress().say("Resuming an unfinished run, " + ProgressLine.percentDone(saved.progress()) + ".");
            Plan kept = new ChangeSearch(limit).withPartsOf(searched, mended, saved.plan());
            start = new Checkpoint(kept, saved.progress(), saved.batches(), saved.evaluations());
        }
        return runner.improve(searched, start, limit, Optional.of(given));
    }
}
