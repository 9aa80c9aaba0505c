package org.carerota.model.audit;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** The length of each day's round has a price, from door to door. A shared journey is the driver's. */
final class Mileage implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (WorkingDay day : schedule.days()) {
            Caregiver caregiver = problem.caregiver(day.caregiver());
            int at = caregiver.home();
            for (int stop = 0; stop < day.stops().size(); stop++) {
                int place = problem.visit(day.stops().get(stop).visit()).place();
                ledger.addLength(Term.DISTANCE_KM, day.ridesTo(stop) ? 0 : problem.metres(caregiver, at, place));
                at = place;
            }
            ledger.addLength(Term.DISTANCE_KM, problem.metres(caregiver, at, caregiver.finish()));
        }
    }
}
