package org.carerota.operators.usual;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Construction;
import org.carerota.operators.state.IdleStates;

/**
 * A first plan for a week of series that should start at steady times. Left to itself, a search has to find each good round again on every day.
 * So one usual day is annealed, for a seventh of the work, and its rounds are repeated.
 */
public final class UsualDay {
    /** A search of a smaller week soon makes up for any start. */
    private static final int FEWEST_CALLS = 100;

    private static final double SHARE_FOR_ANNEALING = 0.8;
    /** More would be lost again when the whole week is annealed. */
    private static final int MOST_EVALUATIONS_PER_CALL = 600;

    private static final int USUAL_WORKING_DAYS = 5;
    /** A face is paid for once in a week, and a day off is seldom saved by one day's plan. */
    private static final List<Term> SPREAD_OVER_THE_WEEK =
            List.of(Term.CAREGIVERS_PER_CLIENT, Term.NEW_FACES, Term.WORKING_DAYS);

    private static final double ONE_DAYS_PART = 0.25;
    private static final List<Term> NEED_A_WHOLE_WEEK =
            List.of(Term.SHORT_MINUTES, Term.UNUSED_GUARANTEE_MINUTES, Term.UNEVEN_HOURS);

    private static final Settings SETTINGS = Conf.defaults()
            .with("anneal.hot", 0.25)
            .with("anneal.cold", 0.05)
            .with("anneal.loyalty", 0)
            .with("anneal.share.exchange_every_day", 0)
            .with("anneal.share.exchange_two_days", 0);

    private UsualDay() {}

    /** Empty unless most visits recur. The plan keeps every rule, and leaves out the visits that fit no round. */
    public static Optional<Plan> repeated(Problem problem, Budget budget, Dice dice) {
        // Where starts need not be steady, the best rounds differ from day to day.
        if (!problem.counts(Term.START_SPREAD_MINUTES) || problem.rules().limitsPriced()) {
            return Optional.empty();
        }
        RecurringCalls calls = RecurringCalls.of(problem);
        if (calls.count() < FEWEST_CALLS
                || 2 * calls.visitsInAll() < problem.visits().size()) {
            return Optional.empty();
        }
        Problem day = dayOf(problem, calls);
        Toolkit kit = new Toolkit(IdleStates.take(day, Plan.empty(day)), dice);
        new Construction(kit).serveAll(budget, Construction.TO_THE_END);
        Plan first = kit.state.plan();
        IdleStates.giveBack(kit.state);
        Budget annealing = budget.part(SHARE_FOR_ANNEALING, (long) MOST_EVALUATIONS_PER_CALL * calls.count());
        Plan rounds = new Annealer(SETTINGS).improve(day, first, annealing, dice);
        return Optional.of(new RepeatedRounds(problem, calls, rounds, dice).overAllDays(budget));
    }

    private static Problem dayOf(Problem problem, RecurringCalls calls) {
        int[] kept = calls.onBusiestDay();
        List<Visit> visits = Arrays.stream(kept)
                .mapToObj(visit -> alone(problem.visit(visit), kept))
                .toList();
        int[] paid = paidOnOtherDays(problem);
        Surroundings around = problem.surroundings();
        return problem.with(visits, problem.caregivers())
                .with(problem.objective()
                        .scaled(SPREAD_OVER_THE_WEEK, ONE_DAYS_PART)
                        .scaled(NEED_A_WHOLE_WEEK, 0))
                .with(new Surroundings(paid, new int[paid.length], Map.of(), around.calls(), around.now()));
    }

    /** Without what ties it to other days, or holds on this one only. */
    private static Visit alone(Visit visit, int[] kept) {
        Link link = visit.link();
        int after = link == null ? -1 : Arrays.binarySearch(kept, link.after());
        return visit.edit()
                .link(link == null || after < 0 ? null : link.to(after))
                .series(Visit.NO_SERIES)
                .spacing(null)
                .pinned(List.of())
                .build();
    }

    /** By caregiver and week: so much that a round of more than a day's share of their hours is overtime. */
    private static int[] paidOnOtherDays(Problem problem) {
        int weeks = problem.horizon().weeks();
        return IntStream.range(0, problem.caregivers().size() * weeks)
                .map(week -> {
                    Caregiver caregiver = problem.caregiver(week / weeks);
                    int hours = Math.min(
                            caregiver.hours().contract(), caregiver.hours().maxWeek());
                    int days = (int) caregiver.shifts().stream()
                            .mapToInt(Shift::day)
                            .distinct()
                            .limit(USUAL_WORKING_DAYS)
                            .count();
                    return hours >= Horizon.NEVER || days == 0 ? 0 : hours - hours / days;
                })
                .toArray();
    }
}
