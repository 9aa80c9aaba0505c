package org.carerota.operators.engines;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.fixed.FixedSearch;
import org.carerota.operators.fixed.PartitionSearch;
import org.carerota.operators.routing.RouteSearch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.SearchCatalogue;
import org.carerota.operators.search.Strategy;

/** Knows the tuned searches, and picks the one for a problem. */
public final class Engines implements SearchCatalogue {
    public static final String PARTITION = "partition";

    /** A search by name, and in a sentence why it was picked. */
    public record Choice(String name, String why) {}

    private static final Map<String, Function<Settings, Strategy>> BY_NAME = Map.of(
            "anneal",
            Annealer::new,
            "fixed",
            FixedSearch::new,
            PARTITION,
            PartitionSearch::new,
            "routing",
            RouteSearch::new);

    /** The quickest tuned search that supports a problem. Set partitioning needs time to pay, which the caller may lack. */
    public static Choice choose(Problem problem, Predicate<Problem> hasTimeToPartition) {
        Optional<String> notFixed = FixedSearch.refusal(problem);
        if (notFixed.isEmpty()) {
            return hasTimeToPartition.test(problem) && PartitionSearch.suits(problem)
                    ? new Choice(PARTITION, "All starts are fixed, and many caregivers are alike.")
                    : new Choice(
                            "fixed",
                            "All starts are fixed. partition pays only in a timed run that is long enough, with many caregivers alike.");
        }
        return RouteSearch.refusal(problem)
                .map(notRouting -> new Choice(
                        "anneal",
                        "fixed does not support %s, and routing does not support %s."
                                .formatted(notFixed.get(), notRouting)))
                .orElse(new Choice("routing", "It is one day of rounds from door to door."));
    }

    /** What a search that was asked for by name does not support in a problem. */
    public static Optional<String> refusal(String name, Problem problem) {
        return switch (name) {
            case "fixed" -> FixedSearch.refusal(problem);
            case PARTITION -> PartitionSearch.refusal(problem);
            case "routing" -> RouteSearch.refusal(problem);
            default -> Optional.empty();
        };
    }

    @Override
    public Map<String, Function<Settings, Strategy>> makers(Class<?> kind) {
        return kind == Strategy.class ? BY_NAME : Map.of();
    }

    @Override
    public Optional<String> tunedFor(Problem problem) {
        return Optional.of(choose(problem, any -> false).name());
    }

    @Override
    public Optional<Plan> firstPlan(Problem problem, Budget budget, Dice dice) {
        return FixedSearch.suits(problem)
                ? Optional.of(FixedSearch.construct(problem, budget, dice))
                : Optional.empty();
    }
}
