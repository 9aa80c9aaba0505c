package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/**
 * What a special engine can search. It refuses all that is not listed, and so also every rule that is added later.
 *
 * @param terms those that it prices, and those that none of its choices changes
 * @param limits what else it needs of a problem, each under the words for the opposite
 */
public record Support(Set<RuleKind> rules, Set<Term> terms, List<Map.Entry<String, Predicate<Problem>>> limits) {
    /** The first thing in a problem that it does not support, as that follows "it does not support". */
    public Optional<String> refusal(Problem problem) {
        return Arrays.stream(Term.values())
                .filter(term -> !terms.contains(term) && problem.counts(term))
                .map(Term::setting)
                .findFirst()
                .or(() -> RuleKind.inForce(problem)
                        .filter(kind -> !rules.contains(kind))
                        .map(kind -> "the rule on " + kind.words())
                        .findFirst())
                .or(() -> limits.stream()
                        .filter(limit -> !limit.getValue().test(problem))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }
}
