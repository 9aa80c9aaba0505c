package org.carerota.operators.front;

import java.util.List;
import java.util.stream.Stream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Problems of the cost-welfare profile that are small enough to solve exactly, and their fronts. */
public final class TinyDays {
    /** Without the plans that bialns would find first, which could hide a fault in the model. */
    public static final Settings SOLVER_ALONE = Conf.defaults().with("augmecon2.scouting_evaluations", 0);

    private TinyDays() {}

    /** One day. Each visit may start within so many minutes, and is wished for at some point of them. */
    public static Tradeoff draw(long seed, int visits, int caregivers, int window) {
        Dice dice = new Dice(seed);
        Sketch sketch = Sketch.of("cost-welfare").over(Horizon.ofWeekdays(1));
        for (int client = 0; client < visits; client++) {
            int opens = 8 * 60 + 50 * client + dice.below(40) + (client < visits / 2 ? 0 : 70);
            int wish = opens + dice.between(0, window);
            sketch.visit(
                    "08:00",
                    15 * dice.between(2, 3),
                    visit -> visit.starts(new Window(opens, opens + window)).preferred(Window.at(wish)));
            for (int caregiver = 0; caregiver < caregivers; caregiver++) {
                sketch.affinity(client, caregiver, dice.between(1, 5));
            }
        }
        for (int caregiver = 0; caregiver < caregivers; caregiver++) {
            Hours hours = new Hours(0, 8 * 60, 0, Horizon.NEVER, 30 * dice.between(2, 5));
            sketch.caregiver(builder -> builder.hours(hours));
        }
        return Tradeoff.of(sketch.problem(), Conf.defaults());
    }

    /** Four visits under the agency profile, with each rule on or off at random. */
    public static Tradeoff underAnyRules(long seed) {
        Problem problem = Stream.iterate(seed, next -> next + 1)
                .map(RandomProblems::tiny)
                .filter(drawn -> !drawn.rules().limitsPriced())
                .findFirst()
                .orElseThrow();
        return Tradeoff.of(problem, Conf.defaults());
    }

    /** By trying every plan, and letting the audit price it. */
    public static List<Point> enumerated(Tradeoff tradeoff) {
        Problem problem = tradeoff.problem();
        return Indicators.nonDominated(BruteForce.plans(problem)
                .map(plan -> Audit.of(problem, plan))
                .filter(verdict -> BruteForce.breaksOnlyPricedRules(problem, verdict))
                .map(verdict -> audited(tradeoff, verdict))
                .toList());
    }

    public static Point audited(Tradeoff tradeoff, Verdict verdict) {
        long units = tradeoff.problem().objective().unitsPerCost();
        long welfare = Math.round(units * tradeoff.welfareIn(verdict));
        long cost = tradeoff.terms(Tradeoff.Side.COST).stream()
                .mapToLong(term -> Math.round(units * verdict.costs().getOrDefault(term, 0.0)))
                .sum();
        return new Point(verdict.score() - cost - welfare, cost, welfare);
    }

    /** From a plan that serves nothing. */
    public static Archive searched(Tradeoff tradeoff, String strategy, Settings settings, long work) {
        Archive archive = new Archive(tradeoff, Plan.empty(tradeoff.problem()));
        FrontStrategies.named(strategy, settings).extend(archive, 0, Budget.ofWork(work), new Dice(1));
        return archive;
    }

    public static List<Point> exact(Tradeoff tradeoff) {
        return points(searched(tradeoff, FrontStrategies.EXACT, SOLVER_ALONE, Long.MAX_VALUE));
    }

    public static List<Point> points(Archive archive) {
        return archive.members().stream().map(Candidate::point).toList();
    }
}
