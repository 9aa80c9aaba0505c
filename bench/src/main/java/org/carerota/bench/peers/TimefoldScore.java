package org.carerota.bench.peers;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** The weekly profile's cost, kept incrementally, which is Timefold's fastest way: a change reprices two caregivers. */
@SuppressWarnings("NullAway.Init") // Timefold resets it before any other call.
public class TimefoldScore implements IncrementalScoreCalculator<TimefoldWeek, SimpleLongScore> {
    private Problem problem;
    /** By caregiver and day, in order of time. */
    private List<List<Visit>> days;

    private long[] prices;
    private long total;

    @Override
    public void resetWorkingSolution(TimefoldWeek week) {
        problem = Objects.requireNonNull(week.problem);
        prices = new long[problem.caregivers().size()];
        days = Stream.<List<Visit>>generate(ArrayList::new)
                .limit((long) prices.length * problem.horizon().days())
                .toList();
        total = 0;
        week.groups.forEach(group -> afterVariableChanged(group, ""));
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {
        update((TimefoldWeek.Group) entity, false);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        update((TimefoldWeek.Group) entity, true);
    }

    @Override
    public SimpleLongScore calculateScore() {
        return SimpleLongScore.of(-total / problem.objective().unitsPerCost());
    }

    // Groups are neither added nor removed while it solves.
    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}

    private void update(TimefoldWeek.Group group, boolean joins) {
        if (group.caregiver == null) {
            return;
        }
        int caregiver = group.caregiver;
        for (int index : group.visits) {
            Visit visit = problem.visit(index);
            List<Visit> day = days.get(caregiver * problem.horizon().days() + visit.day());
            int at = 0;
            while (at < day.size() && isBefore(day.get(at), visit)) {
                at++;
            }
            if (joins) {
                day.add(at, visit);
            } else {
                day.remove(at);
            }
        }
        total -= prices[caregiver];
        prices[caregiver] = price(caregiver);
        total += prices[caregiver];
    }

    private static boolean isBefore(Visit one, Visit other) {
        int later = other.starts().from() - one.starts().from();
        int longer = other.duration() - one.duration();
        return later != 0 ? later > 0 : longer != 0 ? longer > 0 : one.id().compareTo(other.id()) < 0;
    }

    private long price(int index) {
        Caregiver caregiver = problem.caregiver(index);
        Hours hours = caregiver.hours();
        int paid = 0;
        int broken = 0;
        for (int day = 0; day < problem.horizon().days(); day++) {
            List<Visit> visits = days.get(index * problem.horizon().days() + day);
            int end = 0;
            for (int i = 0; i < visits.size(); i++) {
                Visit visit = visits.get(i);
                int ends = visit.starts().from() + visit.duration();
                end = Math.max(end, ends);
                if (i + 1 < visits.size()) {
                    Visit next = visits.get(i + 1);
                    broken += Math.max(
                            0,
                            ends
                                    + problem.leg(caregiver, visit.place(), next.place())
                                    - next.starts().from());
                }
            }
            if (!visits.isEmpty()) {
                int span = end - visits.get(0).starts().from();
                paid += span;
                broken += Math.max(0, hours.minDay() - span) + Math.max(0, span - hours.maxDay());
            }
        }
        broken += Math.max(0, hours.minWeek() - paid) + Math.max(0, paid - hours.maxWeek());
        Objective objective = problem.objective();
        return paid == 0
                ? 0
                : objective.price(Term.CAREGIVERS)
                        + objective.price(Term.PAID_MINUTES) * paid
                        + objective.price(Term.BROKEN_MINUTES) * broken;
    }
}
