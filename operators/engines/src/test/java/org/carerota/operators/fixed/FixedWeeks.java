package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.search.Dice;

/** Problems of fixed starts for the tests. */
public final class FixedWeeks {
    public static final Settings WEEKLY = Settings.ofProfile("weekly");

    private static final List<Term> WEIGHTS = List.of(
            Term.CAREGIVERS,
            Term.PAID_MINUTES,
            Term.CARE_MINUTES,
            Term.OVERHEAD_MINUTES,
            Term.BROKEN_MINUTES,
            Term.OVERTIME_MINUTES,
            Term.SHORT_MINUTES,
            Term.AFFINITY_SHORTFALL,
            Term.QUALIFICATION);

    private FixedWeeks() {}

    /** A problem that suits the search, with shifts, skills, pins, modes, tables, nights and weights at random. */
    public static Problem draw(long seed, int visits, int caregivers) {
        Dice dice = new Dice(seed);
        return Stream.generate(() -> fixed(RandomProblems.draw(dice.next(), visits, caregivers), anyWeights(dice)))
                .filter(FixedSearch::suits)
                .findFirst()
                .orElseThrow();
    }

    public static Problem fixed(Problem any, Settings settings) {
        List<Visit> visits = any.visits().stream()
                .map(visit -> visit.edit()
                        .starts(Window.at(visit.starts().from()))
                        .staff(1)
                        .link(null)
                        .pinned(visit.pinned().stream().limit(1).toList())
                        .build())
                .toList();
        return Problem.of(
                settings,
                any.horizon(),
                visits,
                any.caregivers(),
                any.clients(),
                any.places(),
                any.travel(),
                any.affinity());
    }

    public static Settings anyWeights(Dice dice) {
        Settings settings = WEEKLY;
        for (Term term : WEIGHTS) {
            settings = dice.chance(0.25) ? settings.with(term.setting(), dice.below(5) * dice.below(20)) : settings;
        }
        return settings;
    }

    /** Visits of an hour on Monday, at these hours of the day, each at its own place ten minutes from the others. */
    public static Problem monday(int caregivers, Hours hours, double... starts) {
        Horizon horizon = Horizon.ofWeekdays(1);
        int count = starts.length;
        List<String> ids = IntStream.range(0, count).mapToObj(i -> "V" + i).toList();
        List<Visit> visits = IntStream.range(0, count)
                .mapToObj(i -> Visit.named(ids.get(i))
                        .client(i)
                        .place(i)
                        .duration(60)
                        .starts(Window.at((int) (60 * starts[i])))
                        .build())
                .toList();
        List<Caregiver> staff = IntStream.range(0, caregivers)
                .mapToObj(i -> Caregiver.named("K" + i)
                        .shifts(Caregiver.always(horizon))
                        .hours(hours)
                        .build())
                .toList();
        int[] legs = new int[count * count];
        Arrays.setAll(legs, pair -> pair / count == pair % count ? 0 : 10);
        return Problem.of(
                WEEKLY,
                horizon,
                visits,
                staff,
                ids,
                ids.stream().map(Place::named).toList(),
                TravelTable.forAllModes(count, legs),
                Affinity.NONE);
    }
}
