package org.carerota.model.audit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SkillNames;
import org.carerota.model.problem.Visit;

/** Each of a crew is of the gender asked for, is not excluded and avoids nothing in the home. One of them can lead. */
final class WhoMayCome implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (int index : schedule.served()) {
            Visit visit = problem.visit(index);
            CrewNeeds needs = visit.crewNeeds();
            if (needs.equals(CrewNeeds.NONE)) {
                continue;
            }
            List<Integer> crew = schedule.crew(index);
            for (int member : crew) {
                objections(needs, problem.caregiver(member))
                        .forEach((rule, detail) ->
                                ledger.fault(new Fault(rule, member, visit.day(), List.of(index), detail)));
            }
            if (crew.stream().map(problem::caregiver).noneMatch(needs::canBeLedBy)) {
                String detail = "one of its crew needs " + SkillNames.lacking(needs.leadSkills(), Map.of());
                ledger.fault(new Fault(
                        "nobody to lead",
                        visit.staff() == 1 ? crew.get(0) : Fault.NONE,
                        visit.day(),
                        List.of(index),
                        detail));
            }
        }
    }

    /** What is wrong, by rule. */
    private static Map<String, String> objections(CrewNeeds needs, Caregiver caregiver) {
        Map<String, String> found = new TreeMap<>();
        if (!needs.hasGender(caregiver)) {
            String unknown = caregiver.gender() == Gender.UNSTATED ? ", and this one has no gender" : "";
            found.put(
                    "wrong gender",
                    "the client asks for a %s caregiver%s"
                            .formatted(needs.gender().key(), unknown));
        }
        if (needs.excludes(caregiver)) {
            found.put("refused caregiver", "the client excludes them");
        }
        if (needs.endangers(caregiver)) {
            found.put("avoided hazard", "the caregiver avoids " + String.join(" and ", needs.avoidedBy(caregiver)));
        }
        return found;
    }
}
