package org.carerota.model.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;

/** A caregiver rests from one day's last end to the next day's first start, also after the history. */
final class DailyRest implements AuditRule.OfRounds {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        Map<List<Integer>, Integer> lastEnds = new HashMap<>();
        problem.surroundings()
                .calls()
                .forEach(call -> lastEnds.merge(List.of(call.caregiver(), call.day()), call.end(), Math::max));
        schedule.days()
                .forEach(day -> lastEnds.put(
                        List.of(day.caregiver(), day.day()), day.atWork(problem).to()));
        for (WorkingDay day : schedule.days()) {
            int least = problem.caregiver(day.caregiver()).contract().get(Clause.MIN_REST_HOURS);
            Integer ended = lastEnds.get(List.of(day.caregiver(), day.day() - 1));
            int start = day.atWork(problem).from();
            if (least > 0 && ended != null && start - ended < least) {
                Horizon horizon = problem.horizon();
                String detail = "the day before ends at %s and this one starts at %s, %s too soon"
                        .formatted(horizon.clock(ended), horizon.clock(start), horizon.spell(ended + least - start));
                ledger.fault(new Fault(
                        "too little rest",
                        day.caregiver(),
                        day.day(),
                        day.visits().subList(0, 1),
                        detail + WorkingDay.commuteNote(problem)));
            }
        }
    }
}
