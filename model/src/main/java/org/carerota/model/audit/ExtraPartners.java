package org.carerota.model.audit;

import java.util.HashSet;
import java.util.Set;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Each colleague beyond the first with whom a caregiver shares visits on a day has a price. */
final class ExtraPartners implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        Set<Integer> partners = new HashSet<>();
        for (WorkingDay day : schedule.days()) {
            partners.clear();
            day.stops()
                    .forEach(stop ->
                            schedule.crews().get(stop.visit()).forEach(member -> partners.add(member.caregiver())));
            partners.remove(day.caregiver());
            ledger.add(Term.EXTRA_PARTNERS, Math.max(0, partners.size() - 1));
        }
    }
}
