package org.carerota.model.audit;

import java.util.List;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.travel.Travel;

/** Travel has a price, and there is a way and time enough from each visit to the next, also across midnight. */
final class Journeys implements AuditRule.OfRounds {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        WorkingDay previous = null;
        for (WorkingDay day : schedule.days()) {
            List<Stop> stops = day.stops();
            ledger.add(Term.TRAVEL_MINUTES, day.travel());
            ledger.add(Term.COMMUTE_MINUTES, day.commute());
            for (int i = 0; i <= stops.size(); i++) {
                if (day.legs().get(i) >= Travel.UNREACHABLE) {
                    List<Integer> ends = day.visits().subList(Math.max(0, i - 1), Math.min(stops.size(), i + 1));
                    String detail = "the travel table has no way "
                            + (ends.size() == 2 ? "between them" : i == 0 ? "from home" : "home");
                    ledger.fault(new Fault("unreachable", day.caregiver(), day.day(), ends, detail));
                } else if (i > 0 && i < stops.size()) {
                    checkTime(
                            problem,
                            day,
                            stops.get(i - 1),
                            stops.get(i),
                            day.legs().get(i),
                            ledger);
                }
            }
            if (previous != null && previous.caregiver() == day.caregiver() && previous.day() == day.day() - 1) {
                Stop last = previous.stops().get(previous.stops().size() - 1);
                int leg = schedule.itinerary()
                        .orHome(day.caregiver(), last.visit(), stops.get(0).visit());
                checkTime(problem, day, last, stops.get(0), problem.horizon().overnight(leg), ledger);
            }
            previous = day;
        }
    }

    private static void checkTime(Problem problem, WorkingDay day, Stop from, Stop to, int leg, Ledger ledger) {
        int lacking = from.end() + leg - to.start();
        if (lacking > problem.rules().tolerance()) {
            Horizon horizon = problem.horizon();
            String detail = "one ends at %s and the next starts at %s, with %s of travel between"
                    .formatted(horizon.clock(from.end()), horizon.clock(to.start()), horizon.spell(leg));
            ledger.add(Term.TIME_CONFLICTS, 1);
            ledger.overstep(
                    lacking,
                    new Fault(
                            "no time to travel",
                            day.caregiver(),
                            day.day(),
                            List.of(from.visit(), to.visit()),
                            detail));
        }
    }
}
