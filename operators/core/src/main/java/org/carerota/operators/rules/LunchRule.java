package org.carerota.operators.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.carerota.model.plan.Lunches;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Whoever needs a lunch has room for one, within its hours. */
final class LunchRule implements Rule.OfDay, Hints.Unguessable {
    private static final Remedy NO_LUNCH = new Remedy("no lunch", 120, need -> need.whose() + " day needed no lunch");

    private final RuleContext context;
    private final boolean[] isOwed;

    /** A benchmark's day may have no room for lunch even without visits, so the search must be able to pay for that. */
    private final boolean mayBeMissed;

    LunchRule(RuleContext context) {
        this.context = context;
        Problem problem = context.problem;
        isOwed = new boolean[problem.caregivers().size() * context.days];
        for (int route = 0; route < isOwed.length; route++) {
            isOwed[route] = Lunches.isOwed(problem, route / context.days, route % context.days);
        }
        mayBeMissed =
                problem.rules().shiftCoversCommute() || !problem.objective().isHard(Term.MISSED_LUNCH_BREAK);
    }

    static boolean isOn(Problem problem) {
        return problem.caregivers().stream().anyMatch(Caregiver::needsLunch);
    }

    static Optional<Rota.Lunch> lunchOf(RuleContext context, Workday day) {
        PlanView plan = context.plan;
        List<Stop> stops = new ArrayList<>();
        for (int seat = plan.first(day.route); seat != PlanView.NONE; seat = plan.next(seat)) {
            int visit = plan.visit(seat);
            stops.add(new Stop(visit, day.caregiver, plan.start(visit), plan.end(visit)));
        }
        return Lunches.fitDay(context.problem, context.legs, day.caregiver, day.route % context.days, stops);
    }

    @Override
    public long price(Workday day) {
        if (!isOwed[day.route] || lunchOf(context, day).isPresent()) {
            return 0;
        }
        long refusal = context.priceOrObject(Term.MISSED_LUNCH_BREAK, NO_LUNCH, day.caregiver);
        return mayBeMissed || day.visits == 0 ? context.price(Term.MISSED_LUNCH_BREAK) : refusal;
    }

    @Override
    public boolean defiesGuesses() {
        return mayBeMissed;
    }
}
