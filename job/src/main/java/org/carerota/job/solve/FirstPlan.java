package org.carerota.job.solve;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.console.StopSignal;
import org.carerota.job.spark.JobSettings;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.operators.construction.FirstPlanMethod;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.usual.UsualDay;

/** Where a search sets out from. It is always a whole plan: a run that cannot wait for one writes nothing. */
final class FirstPlan {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(50);
    private static final double SECONDS_UNTOLD = 2;
    /** A year, which spends any budget. */
    private static final long FAR_AHEAD_NANOS = Duration.ofDays(365).toNanos();

    /** It is made on one thread, however many slots will share the batches. */
    private static final int MOST_BATCHES = 10;

    private static final double SHARE_FOR_USUAL_DAY = 0.4;

    private FirstPlan() {}

    /** The checkpoint if there is one, else the plan that the settings choose. */
    static Checkpoint of(Session session, Optional<Checkpoint> resumed, Optional<Plan> given) {
        if (resumed.isEmpty()) {
            return new Checkpoint(make(session, session.input().settings(), given), 0, 0, 0);
        }
        Checkpoint saved = resumed.get();
        // An earlier release may have saved a first plan that was half made, or one that breaks a rule of today.
        Verdict verdict = Audit.of(session.input().problem(), saved.plan());
        boolean trusted = verdict.valid()
                && (saved.evaluations() > 0 || verdict.unassigned().isEmpty());
        return trusted
                ? saved
                : new Checkpoint(
                        make(session, Conf.defaults(), Optional.of(saved.plan())),
                        saved.progress(),
                        saved.batches(),
                        saved.evaluations());
    }

    private static Plan make(Session session, Settings settings, Optional<Plan> given) {
        FirstPlanMethod method = new FirstPlanMethod(settings);
        Problem problem = session.input().problem();
        Dice dice = new Dice(session.options().seed());
        boolean isShort = session.options().batches().isEmpty() && method.wantsUsualDay(problem, session.secondsLeft());
        double share = method.shareOfRun(problem, session.settings().startShare());
        BackgroundWork<Plan> start = new BackgroundWork<>("start", Thread.NORM_PRIORITY, () -> {
            Optional<Plan> sketch =
                    isShort ? UsualDay.repeated(problem, budget(session, SHARE_FOR_USUAL_DAY), dice) : Optional.empty();
            Budget budget = budget(session, share);
            Plan plan = method.make(problem, given, sketch, budget, dice);
            if (method.usesSolver(problem) && budget.isTimed() && budget.isSpent()) {
                session.progress()
                        .say(
                                "Warning: constraint programming ran out of time, so the visits that it had not reached were placed at random. Give more --time.");
            }
            return plan;
        });
        await(session, start);
        warnIfLate(session);
        return start.result();
    }

    private static void await(Session session, BackgroundWork<Plan> start) {
        StopSignal signal = session.stopSignal();
        double began = session.seconds();
        boolean told = false;
        while (start.resultWithin(LOOK_AGAIN).isEmpty()) {
            if (session.seconds() - began > SECONDS_UNTOLD) {
                session.progress().show(() -> "Making the first plan");
            }
            if (signal.abandons()) {
                start.hurry();
                signal.throwIfAbandoned();
            }
            if (signal.isRaised() && !told) {
                told = true;
                session.progress()
                        .say("Finishing the first plan, so that there is a rota to write. Ctrl-C again gives it up.");
            }
        }
    }

    /** Ctrl-C moves its clock on, and does not interrupt: that would leave visits untried. */
    private static Budget budget(Session session, double share) {
        JobSettings settings = session.settings();
        if (session.options().batches().isPresent()) {
            // Beyond what each visit gets, it is spent only on visits that are left out.
            double batches =
                    Math.min(MOST_BATCHES, share * session.options().batches().getAsLong());
            double forRoom = batches * session.input().settings().whole("search.batch_evaluations");
            return Budget.ofWork(settings.startEvaluationsPerVisit()
                            * session.input().problem().visits().size()
                    + (long) forRoom);
        }
        StopSignal signal = session.stopSignal();
        return Budget.ofSeconds(
                signal.isRaised() ? 0 : share * session.secondsLeft(),
                () -> System.nanoTime() + (signal.isRaised() ? FAR_AHEAD_NANOS : 0));
    }

    private static void warnIfLate(Session session) {
        if (session.options().batches().isEmpty() && session.secondsLeft() == 0) {
            session.progress()
                    .say(String.format(
                            Locale.ROOT,
                            "Warning: the first plan was ready after %.1f s, which %s --time, so no search has improved it. Give more time for a cheaper plan.",
                            session.seconds(),
                            session.secondsToEnd() < 0 ? "overran" : "used up"));
        }
    }
}
