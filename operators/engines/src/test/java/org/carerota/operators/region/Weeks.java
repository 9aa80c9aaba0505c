package org.carerota.operators.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;

/** Small weeks at one address, so that hours can be added up by hand. */
final class Weeks {
    static final int DAY = 24 * 60;

    private Weeks() {}

    /** An hour's visit that starts between two full hours. */
    static VisitBuilder visit(String id, int day, int fromHour, int toHour) {
        return Visit.named(id)
                .day(day)
                .duration(60)
                .starts(new Window(day * DAY + fromHour * 60, day * DAY + toHour * 60));
    }

    /** With the same shift on each of three days. */
    static CaregiverBuilder caregiver(String id, int fromHour, int toHour) {
        return Caregiver.named(id)
                .shifts(IntStream.range(0, 3)
                        .mapToObj(day -> new Shift(day, day * DAY + fromHour * 60, day * DAY + toHour * 60))
                        .toList());
    }

    static Problem of(List<VisitBuilder> visits, CaregiverBuilder... caregivers) {
        return Problem.of(
                Settings.ofProfile("agency"),
                Horizon.ofWeekdays(3),
                visits.stream().map(VisitBuilder::build).toList(),
                Arrays.stream(caregivers).map(CaregiverBuilder::build).toList(),
                List.of("client"),
                List.of(Place.named("flat")),
                TravelTable.forAllModes(1, new int[] {0}),
                Affinity.NONE);
    }

    /** Every visit at its earliest start. */
    static Plan plan(Problem problem, int... caregiversBySeat) {
        Plan empty = Plan.empty(problem);
        return new Plan(empty.firstSeat(), caregiversBySeat, empty.starts());
    }
}
