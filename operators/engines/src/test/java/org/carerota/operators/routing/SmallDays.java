package org.carerota.operators.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.search.Dice;

/** Days of a few visits in whole minutes, on places that lie along a road, with the office at the first. */
final class SmallDays {
    private static final int PLACES = 6;

    private SmallDays() {}

    static Settings settings() {
        return Conf.defaults()
                .with("rules.shift_covers_commute", true)
                .with("weight.travel_time", 2)
                .with("weight.total_tardiness", 3)
                .with("weight.highest_tardiness", 1)
                .with("weight.total_extra_time", 1)
                .with("weight.caregiver_preferences", 5)
                .with("weight.optional_patients", 15);
    }

    /** It lasts two minutes, and may start at any time from when it is first due. */
    static VisitBuilder visit(int index, int place, Window... due) {
        return Visit.named("V" + index)
                .client(index)
                .place(place)
                .duration(2)
                .due(List.of(due))
                .starts(new Window(due[0].from(), Horizon.NEVER))
                .required(true);
    }

    static CaregiverBuilder caregiver(int index, int shiftEnd) {
        return Caregiver.named("K" + index)
                .shifts(List.of(new Shift(0, 0, shiftEnd)))
                .home(0)
                .finish(0);
    }

    static Problem of(Settings settings, List<Visit> visits, List<Caregiver> caregivers) {
        int[] minutes = IntStream.range(0, PLACES * PLACES)
                .map(cell -> Math.abs(cell / PLACES - cell % PLACES))
                .toArray();
        return Problem.of(
                settings,
                Horizon.ofWeekdays(1),
                visits,
                caregivers,
                visits.stream().map(Visit::id).toList(),
                IntStream.range(0, PLACES)
                        .mapToObj(place -> Place.named("P" + place))
                        .toList(),
                TravelTable.forAllModes(PLACES, minutes),
                Affinity.NONE);
    }

    /** Four visits, two of them partners, with so few starts that brute force can try them all. */
    static Problem tiny(long seed) {
        Dice dice = new Dice(seed);
        List<Visit> visits = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            int opens = index == 3 ? visits.get(2).starts().from() : dice.between(3, 14);
            visits.add(visit(index, dice.between(1, PLACES - 1), new Window(opens, opens + dice.below(2)))
                    .starts(new Window(opens, opens + 3))
                    .required(false)
                    .favourites(dice.flip() ? List.of() : List.of(dice.below(2)))
                    .link(index == 3 ? new Link(2, dice.below(2), dice.between(1, 2), true, true) : null)
                    .build());
        }
        return of(
                settings().with("weight.unassigned", 8).with("weight.max_idle_time", dice.below(2)),
                visits,
                List.of(caregiver(0, 16).build(), caregiver(1, 20).build()));
    }
}
