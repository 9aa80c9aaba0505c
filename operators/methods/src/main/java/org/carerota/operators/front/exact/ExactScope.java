package org.carerota.operators.front.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.rules.RuleKind;
import org.carerota.operators.rules.Support;

/** Which problems the exact method takes. */
record ExactScope(int mostVisits, int mostCaregivers) {
    private static final Set<Term> MODELLED = EnumSet.of(
            Term.CAREGIVERS,
            Term.PAID_MINUTES,
            Term.CARE_MINUTES,
            Term.OVERHEAD_MINUTES,
            Term.TRAVEL_MINUTES,
            Term.COMMUTE_MINUTES,
            Term.OVERTIME_MINUTES,
            Term.SHORT_MINUTES,
            Term.OFF_PREFERENCE_MINUTES,
            Term.CAREGIVERS_PER_CLIENT,
            Term.AFFINITY_SHORTFALL,
            Term.UNASSIGNED,
            Term.CHANGED_CAREGIVERS,
            Term.MOVED_VISITS,
            Term.REQUIRED_LEFT_OUT,
            Term.QUALIFICATION,
            Term.INCOMPABILITIES,
            Term.CAREGIVER_PREFERENCES,
            Term.MISSED_LUNCH_BREAK);

    private static final Support SUPPORT = new Support(
            RuleKind.basicAnd(RuleKind.CHANGES, RuleKind.GROUPS, RuleKind.LINKS, RuleKind.CONTINUITY, RuleKind.BREAKS),
            MODELLED,
            List.of(
                    Map.entry("rules.limits_priced", problem -> !problem.rules().limitsPriced()),
                    Map.entry(
                            "fractions of a minute",
                            problem -> problem.horizon().ticksPerMinute() == 1),
                    Map.entry(
                            "shifts.max_hours",
                            problem -> problem.caregivers().stream()
                                    .allMatch(caregiver ->
                                            caregiver.contract().maxPaidByDay().isEmpty())),
                    Map.entry(
                            "a weight on skills, refusals or favourites",
                            problem -> Stream.of(Term.QUALIFICATION, Term.INCOMPABILITIES, Term.CAREGIVER_PREFERENCES)
                                    .allMatch(term -> problem.objective().isHard(term) || !problem.counts(term)))));

    static ExactScope from(Settings settings) {
        return new ExactScope(settings.whole("augmecon2.most_visits"), settings.whole("augmecon2.most_caregivers"));
    }

    void require(Problem problem) {
        if (problem.visits().size() > mostVisits || problem.caregivers().size() > mostCaregivers) {
            throw new BadInput(("augmecon2 is exact, and so takes at most %d visits and %d caregivers"
                            + " (augmecon2.most_visits, augmecon2.most_caregivers). This input has %d and %d."
                            + " Leave --strategy out, or give bialns.")
                    .formatted(
                            mostVisits,
                            mostCaregivers,
                            problem.visits().size(),
                            problem.caregivers().size()));
        }
        SUPPORT.refusal(problem).ifPresent(stranger -> {
            throw new BadInput("augmecon2 knows the rules and terms of the profiles agency and cost-welfare, but not "
                    + stranger + ". Leave --strategy out, or give bialns.");
        });
    }
}
