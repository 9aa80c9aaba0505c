package org.carerota.model.audit;

import java.util.List;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SkillNames;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** Each caregiver on a visit has its skills, serves its area, and is welcome there. */
final class Suitability implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (Stop stop : schedule.rota().stops()) {
            Visit visit = problem.visit(stop.visit());
            Caregiver caregiver = problem.caregiver(stop.caregiver());
            int level = problem.affinity().level(visit.client(), stop.caregiver());
            List<Integer> only = visit.only();
            ledger.add(Term.AFFINITY_SHORTFALL, Affinity.BEST - level);
            if (level == Affinity.REFUSED) {
                ledger.count(Term.INCOMPABILITIES, fault("refused caregiver", visit, stop, "their affinity is 0"));
            }
            if (!caregiver.isQualifiedFor(visit)) {
                ledger.count(
                        Term.QUALIFICATION,
                        fault(
                                "skill missing",
                                visit,
                                stop,
                                "needs " + SkillNames.lacking(visit.skills(), caregiver.skills())));
            }
            if (!visit.favourites().isEmpty() && !visit.favourites().contains(stop.caregiver())) {
                ledger.count(
                        Term.CAREGIVER_PREFERENCES,
                        fault("not a preferred caregiver", visit, stop, "the client asks for others"));
            }
            if (problem.objective().counts(Term.OUTSIDE_AREA)) {
                ledger.add(Term.OUTSIDE_AREA, caregiver.covers(visit.area()) ? 0 : 1);
            } else if (!caregiver.covers(visit.area())) {
                ledger.fault(fault("outside the area", visit, stop, "the caregiver does not serve " + visit.area()));
            }
            if (only != null && !only.contains(stop.caregiver())) {
                ledger.fault(fault("kept for others", visit, stop, "only other caregivers may serve it"));
            }
        }
    }

    private static Fault fault(String rule, Visit visit, Stop stop, String detail) {
        return new Fault(rule, stop.caregiver(), visit.day(), List.of(stop.visit()), detail);
    }
}
