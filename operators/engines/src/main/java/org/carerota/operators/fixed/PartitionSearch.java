package org.carerota.operators.fixed;

import java.util.Optional;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;

/** The tuned search for weeks of fixed starts in which caregivers are much alike: set partitioning over their loads. */
public final class PartitionSearch implements Strategy {
    private static final double USUAL_MEAN_LOAD = 3;
    private static final int LONGEST_MEAN_LOAD = 6;
    private static final int LEAST_MEAN_KIND = 10;

    private final FixedSearch search;

    public PartitionSearch(Settings settings) {
        search = new FixedSearch(settings);
    }

    /** What it does not support in a problem. */
    public static Optional<String> refusal(Problem problem) {
        return FixedSearch.refusal(problem)
                .or(() -> new Eligibility(problem, new Bundles(problem)).isOpenToAll()
                        ? Optional.empty()
                        : Optional.of("visits that only some caregivers may serve"));
    }

    /** Whether it is likely to beat annealing: loads are short, and there are few kinds of caregiver. */
    public static boolean suits(Problem problem) {
        if (!FixedSearch.suits(problem) || problem.visits().isEmpty()) {
            return false;
        }
        Bundles bundles = new Bundles(problem);
        int caregivers = problem.caregivers().size();
        return bundles.count() <= LONGEST_MEAN_LOAD * caregivers
                && new Eligibility(problem, bundles).isOpenToAll()
                && LEAST_MEAN_KIND * new CaregiverKinds(new Contracts(problem, bundles), caregivers).count()
                        <= caregivers;
    }

    /**
     * How much there is to partition in a problem that {@link #suits}: its groups and single visits, and more where
     * loads are long, since there are then many more of them to try.
     */
    public static double size(Problem problem) {
        int bundles = new Bundles(problem).count();
        double length =
                Math.max(1, bundles / (USUAL_MEAN_LOAD * problem.caregivers().size()));
        return bundles * length * length;
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        return search.partition(problem, start, budget, dice);
    }
}
