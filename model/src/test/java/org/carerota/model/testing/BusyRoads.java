package org.carerota.model.testing;

import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Traffic;

/** Adds to a problem rush hours, and caregivers who take lifts. */
record BusyRoads(Luck luck) {
    Problem addTo(Problem problem) {
        return problem.with(
                problem.visits().stream()
                        .map(visit -> visit.edit()
                                .traffic(
                                        luck.uses("traffic", 0.5)
                                                ? new Traffic(Map.of(
                                                        luck.oneOf(List.of(Mode.CAR, Mode.CAR, Mode.BIKE)), 1_400_000))
                                                : Traffic.NONE)
                                .build())
                        .toList(),
                problem.caregivers().stream()
                        .map(caregiver -> luck.uses("lifts", 0.5)
                                ? caregiver
                                        .edit()
                                        .takesLifts(true)
                                        .mode(luck.oneOf(List.of(Mode.values())))
                                        .build()
                                : caregiver)
                        .toList());
    }
}
