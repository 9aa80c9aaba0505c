package org.carerota.job.solve;

import java.io.IOException;
import java.util.Optional;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.master.Master;
import org.carerota.job.master.Tally;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.punctuality.LatePrice;
import org.carerota.operators.room.Room;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** One search, cooling all the way, that pauses to correct the price of being late. */
record PunctualSearch(Session session, SearchRunner runner, Problem problem, LatePrice price) {
    /** The rest of the last leg's time is kept for meeting the target, should the plan just miss it. */
    private static final double LAST_LEG_SHARE = 0.75;

    /** Of the time that is left after the first leg, for a last search for room before slack fills it. */
    private static final double SHARE_FOR_ROOM = 0.15;

    /** Under --batches, what the driver does between them is worth so many. */
    private static final int BATCHES_ON_THE_DRIVER = 3;

    /** @param share of the time that is left, or of --batches */
    Plan from(Checkpoint start, double share, Optional<Given> current) throws IOException {
        Checkpoint reached = start;
        for (double to : LatePrice.CORRECTIONS) {
            if (to > reached.progress() && !session.stopSignal().isRaised()) {
                reached = leg(reached, to, share * (to < 1 ? 1 : LAST_LEG_SHARE), current);
            }
        }
        return session.stopSignal().isRaised()
                ? reached.plan()
                : price.meet(
                        reached.plan(),
                        onTheDriver(1),
                        new Dice(session.options().seed()));
    }

    /** Slack takes up room, so while visits still look for that, the first leg asks for none. */
    private Checkpoint leg(Checkpoint start, double to, double share, Optional<Given> current) throws IOException {
        boolean seeksRoom = to == LatePrice.CORRECTIONS.get(0) && Room.isOwed(problem, start.plan());
        Problem searched = seeksRoom ? problem : price.priced();
        Master master = runner.master(searched, start.plan(), share, start.progress(), to);
        runner.search(master, searched, start, current);
        Plan plan = price.servingAsMuch(start.plan(), master.best());
        if (seeksRoom && !session.stopSignal().isRaised()) {
            plan = Room.madeIn(
                    problem,
                    plan,
                    onTheDriver(SHARE_FOR_ROOM),
                    new Dice(session.options().seed() + 1));
        } else if (to < 1) {
            price.correct(plan);
        }
        Tally tally = master.tally();
        return new Checkpoint(plan, to, start.batches() + tally.batches(), start.evaluations() + tally.evaluations());
    }

    private Budget onTheDriver(double shareOfTime) {
        long batch = session.input().settings().whole("search.batch_evaluations");
        return session.options().batches().isPresent()
                ? Budget.ofWork(Math.max(
                        BATCHES_ON_THE_DRIVER * batch,
                        session.settings().startEvaluationsPerVisit()
                                * problem.visits().size()))
                : Budget.ofSeconds(shareOfTime * session.secondsLeft());
    }
}
