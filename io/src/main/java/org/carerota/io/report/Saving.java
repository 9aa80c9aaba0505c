package org.carerota.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * What a plan saves or adds against the one that it would replace: in money, and then in points. The price of
 * unassigned visits is never part of it, and a plan that drops a visit is not said to save anything.
 */
record Saving(Appraisal plan, Appraisal before, String name) {
    /** How many visits the plan leaves out that were served before. Any day of a call whose days are chosen will do. */
    int dropped() {
        Problem problem = plan.input().problem();
        Map<Object, Integer> moreMissed = new HashMap<>();
        plan.verdict().unassigned().forEach(visit -> moreMissed.merge(callOf(problem, visit), 1, Integer::sum));
        before.verdict().unassigned().forEach(visit -> moreMissed.merge(callOf(problem, visit), -1, Integer::sum));
        return moreMissed.values().stream().mapToInt(more -> Math.max(0, more)).sum();
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        boolean isReplan = plan.input().previous().isPresent();
        flaws(before.verdict())
                .ifPresent(flaws -> sentences.add(
                        (isReplan ? "As things stand, the %s %s." : "The %s %s.").formatted(name, flaws)));
        if (dropped() > 0) {
            sentences.add("This plan leaves out %s that the %s serves, so a lower cost is no saving."
                    .formatted(Figures.count(dropped(), "visit"), name));
            return sentences;
        }
        if (PayRates.haveWages(plan.input().problem())) {
            sentences.add(money());
        }
        sentences.add(isReplan ? addedPoints() : points());
        return sentences;
    }

    private String money() {
        double saved = before.payroll().total() - plan.payroll().total();
        double unpaid = Math.min(before.payroll().wages() - plan.payroll().wages(), madeUnpaid());
        String size = Figures.money(Math.abs(saved));
        return "In money it comes to %s, which is %s the %s.%s"
                .formatted(
                        Figures.money(plan.payroll().total()),
                        size.equals("0.00") ? "the same as" : size + (saved > 0 ? " less than" : " more than"),
                        name,
                        unpaid < 0.005
                                ? ""
                                : " Of the wages saved, %s is waiting that became unpaid."
                                        .formatted(Figures.money(unpaid)));
    }

    /** On each caregiver's day, the paid waiting that has gone and is now an unpaid gap, at their wage. */
    private double madeUnpaid() {
        Problem problem = plan.input().problem();
        Map<List<Integer>, WorkingDay> oldDays = before.verdict().days().stream()
                .collect(Collectors.toMap(day -> List.of(day.caregiver(), day.day()), day -> day));
        double wages = 0;
        for (WorkingDay day : plan.verdict().days()) {
            WorkingDay old = oldDays.getOrDefault(List.of(day.caregiver(), day.day()), day);
            int ticks = Math.min(paidWaiting(old) - paidWaiting(day), day.unpaid() - old.unpaid());
            wages += problem.caregiver(day.caregiver()).contract().wage()
                    * problem.horizon().minutes(Math.max(0, ticks))
                    / 60;
        }
        return plan.payroll().rates().paysVisitsAlone() ? 0 : wages;
    }

    private static int paidWaiting(WorkingDay day) {
        return day.paid() - day.care() - day.travel();
    }

    private String points() {
        double old = Measure.runningCost(before.verdict());
        double added = Measure.runningCost(plan.verdict()) - old;
        String amount = old > 0 && Math.abs(added) >= old / 1000
                ? Figures.rounded(100 * Math.abs(added) / old, 1) + "%"
                : Figures.rounded(Math.abs(added), 3);
        int gained = before.verdict().unassigned().size()
                - plan.verdict().unassigned().size();
        return "%s costs %s the %s%s."
                .formatted(
                        PayRates.haveWages(plan.input().problem()) ? "In points it" : "It",
                        amount.equals("0") ? "the same as" : amount + (added < 0 ? " less than" : " more than"),
                        name,
                        gained > 0 ? ", and serves " + Figures.count(gained, "more visit") : "");
    }

    private String addedPoints() {
        double old = Measure.runningCost(before.verdict());
        double added = Measure.runningCost(plan.verdict()) - old;
        String size = Measure.COST.spell(Math.abs(added));
        String amount = size + " points"
                + (old > 0 ? " (%s%%)".formatted(Figures.rounded(100 * Math.abs(added) / old, 1)) : "");
        return "This plan %s the cost of %s."
                .formatted(
                        size.equals("0")
                                ? "adds nothing to"
                                : added > 0 ? "adds " + amount + " to" : "takes " + amount + " off",
                        before.verdict().unassigned().isEmpty() ? "the " + name : "what is left of it");
    }

    private static Optional<String> flaws(Verdict verdict) {
        List<String> flaws = new ArrayList<>();
        if (!verdict.unassigned().isEmpty()) {
            flaws.add("leaves " + Figures.count(verdict.unassigned().size(), "visit") + " unassigned");
        }
        if (!verdict.valid()) {
            flaws.add("has " + Figures.count(verdict.faults().size(), "broken rule"));
        }
        return flaws.isEmpty() ? Optional.empty() : Optional.of(Figures.listed(flaws));
    }

    private static Object callOf(Problem problem, int index) {
        Visit visit = problem.visit(index);
        return visit.choice() == null ? index : visit.choice();
    }
}
