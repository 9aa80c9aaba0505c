package org.carerota.job.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.report.Front;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.master.FrontSettings;
import org.carerota.job.master.Master;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.FrontStrategies;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.front.exact.Augmecon2;
import org.carerota.operators.search.Dice;

/** A front, from the first draft or a checkpoint to the plans that are written. */
public final class FrontFinder {
    /** Auditing one plan and writing its rota, for each visit. */
    private static final double WRITING_SECONDS_PER_VISIT = 25e-6;

    private final Input input;
    private final Problem problem;
    private final boolean exact;
    private final Tradeoff tradeoff;
    private final FrontSettings settings;
    private final boolean hasChoices;
    private Optional<Given> current = Optional.empty();

    /** Refuses an input that has no front, or is too much for the strategy. */
    public FrontFinder(Input input, RunOptions options) {
        this.input = input;
        exact = options.strategies().contains(FrontStrategies.EXACT);
        problem = input.problem();
        tradeoff = Tradeoff.of(problem, input.settings());
        settings = FrontSettings.from(input.settings());
        hasChoices = !problem.visits().isEmpty() && !problem.caregivers().isEmpty();
        if (hasChoices && exact) {
            new Augmecon2(input.settings()).require(tradeoff);
        }
    }

    public Front find(Session session, SearchRunner runner) throws IOException {
        if (hasChoices && !exact) {
            runner.startSpark();
        }
        int most = settings.plansFor(problem);
        session.keepBack(WRITING_SECONDS_PER_VISIT * most * problem.visits().size());
        current = input.current().map(rota -> Given.of(problem, rota));
        Optional<Checkpoint> resumed = session.folder().resume();
        resumed.ifPresent(checkpoint -> session.progress().say("Resuming from the best plan of an unfinished run."));
        Checkpoint start = FirstPlan.of(session, resumed, current.map(Given::plan));
        Archive archive = new Archive(tradeoff, start.plan());
        current.ifPresent(given -> archive.offer(given.plan()));
        if (hasChoices && exact) {
            prove(session, runner, archive);
        } else if (hasChoices) {
            search(session, runner, archive, start);
        }
        List<Candidate> chosen = archive.spread(most);
        return new Front(
                input,
                IntStream.range(0, chosen.size())
                        .parallel()
                        .mapToObj(index -> audited(index + 1, chosen.get(index).plan()))
                        .toList(),
                current.map(given -> priced("current", given.plan(), given.verdict())),
                runner.finish(resumed));
    }

    private void prove(Session session, SearchRunner runner, Archive archive) {
        Augmecon2 method = new Augmecon2(input.settings());
        if (!runner.searchAlone(budget ->
                method.extend(archive, 0, budget, new Dice(session.options().seed())))) {
            session.progress()
                    .say("Warning: augmecon2 did not finish, so this front is not exact. Give it more --time or"
                            + " --batches, or leave --strategy out.");
        }
    }

    private void search(Session session, SearchRunner runner, Archive archive, Checkpoint start) throws IOException {
        long batches = start.batches();
        long evaluations = start.evaluations();
        if (session.options().strategies().contains(FrontStrategies.DEFAULT) && settings.centreShare() > 0) {
            Master centre = runner.master(start.plan(), settings.centreShare(), start.progress());
            runner.search(centre, start, current);
            archive.offer(centre.best());
            batches += centre.tally().batches();
            evaluations += centre.tally().evaluations();
        }
        Checkpoint grown = new Checkpoint(archive.bestAt(1).plan(), 0, batches, evaluations);
        runner.search(runner.frontMaster(archive), grown, current);
    }

    private FrontPlan audited(int number, Plan plan) {
        return priced(Integer.toString(number), plan, Audit.of(problem, plan));
    }

    private FrontPlan priced(String name, Plan plan, Verdict verdict) {
        return new FrontPlan(name, plan, verdict, tradeoff.costIn(verdict), tradeoff.welfareIn(verdict));
    }
}
