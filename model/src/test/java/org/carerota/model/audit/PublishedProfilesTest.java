package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.junit.jupiter.api.Test;

/** Small days, priced by hand from the formulas of each profile's paper. */
class PublishedProfilesTest {
    private static final Horizon DAY = Horizon.ofWeekdays(1);

    @Test
    void multimodalIsAMeanOfCappedPenalties() {
        Verdict verdict = audit(multimodal(), new int[][] {{0, 0, 570}, {1, 0, 900}});

        // Visit 0 is 30 minutes late, and 60 off its preferred start. Visit 1 is 240 early and 270 off: both capped.
        assertThat(verdict.terms())
                .containsEntry(Term.OUTSIDE_WINDOW_SQUARED, 30.0 * 30 + 180 * 180)
                .containsEntry(Term.OFF_PREFERENCE_MINUTES, 60.0 + 60)
                .containsEntry(Term.INCOMPABILITIES, 1.0)
                .containsEntry(Term.PAID_MINUTES, 390.0)
                .containsEntry(Term.DAILY_OVERTIME_MINUTES, 90.0);
        double client = 0.1998 + 0.048 + 0.06;
        double work = 0.078 + 0.009 + 0.002 + 0.002;
        assertThat(verdict.cost()).isCloseTo((client + work) / 2, within(1e-12));
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void multimodalAddsOneForEachBrokenRule() {
        // Visit 1 is left out, and visit 0 has a caregiver without its skill and off duty.
        Verdict verdict = audit(multimodal(), new int[][] {{0, 1, 510}});

        assertThat(verdict.faults())
                .extracting(Fault::rule)
                .containsExactlyInAnyOrder("required visit left out", "skill missing", "outside the shift");
        assertThat(verdict.cost()).isCloseTo(3 + (0.012 + 0.002) / 2, within(1e-12));
    }

    @Test
    void officeRoutesPriceTheRoundAndTheOverflow() {
        // Five visits of 60 + 15 minutes, six legs of 10, and lunch: back at 15:45.
        Verdict verdict = audit(officeRoutes(), round(490, 575, 660, 775, 860));

        assertThat(verdict.valid()).isTrue();
        assertThat(verdict.cost()).isEqualTo(60 + 10_000);
    }

    @Test
    void officeRoutesLeaveTimeForParkingLunchAndTheWayBack() {
        assertThat(audit(officeRoutes(), round(490, 574)).faults())
                .extracting(Fault::rule)
                .containsExactly("no time to travel");
        assertThat(audit(officeRoutes(), round(490, 575, 660, 745, 830)).faults())
                .extracting(Fault::rule)
                .containsExactly("no break");
        // Six visits need 6 * 75 + 7 * 10 + 30 = 550 minutes, and 08:00 to 16:30 has 510.
        assertThat(audit(officeRoutes(), round(490, 575, 660, 775, 860, 945)).faults())
                .extracting(Fault::detail)
                .contains("40 minutes too late");
    }

    @Test
    void workforceAddsItsLevels() {
        Verdict verdict = audit(workforce(), new int[][] {{0, 0, 540}, {1, 0, 700}});

        double operations = 220 * 1.5 + 10 + 20;
        double preferences = 3 * 2 - (1 + 1) - (1 + 0.6) - (1 + 0);
        assertThat(verdict.cost()).isCloseTo(operations + 500 * preferences + 10_000 * 2 + 1_000_000, within(1e-6));
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void workforcePricesAClashAboveAllElse() {
        Verdict verdict = audit(workforce(), new int[][] {{0, 0, 540}, {2, 0, 570}});

        assertThat(verdict.cost()).isEqualTo(90 * 1.5 + 10 + 20 + 500 * 0.4 + 1_000_000 + 100_000_000);
        assertThat(verdict.valid()).isFalse();
    }

    private static Problem multimodal() {
        Visit morning = visit(0).starts(new Window(480, 540))
                .preferred(Window.at(510))
                .skills(Map.of("nursing", 2))
                .build();
        Visit evening = visit(1).starts(new Window(1140, 1200))
                .preferred(Window.at(1170))
                .build();
        Caregiver nurse = caregiver("nurse", 420, 1320)
                .skills(Map.of("nursing", 3))
                .hours(new Hours(0, 300, 0, Horizon.NEVER, Horizon.NEVER))
                .build();
        return problem(
                "multimodal",
                List.of(morning, evening),
                List.of(nurse, caregiver("aide", 720, 1320).build()),
                Map.of(Affinity.pair(1, 0), Affinity.REFUSED));
    }

    private static Problem officeRoutes() {
        return problem(
                "office-routes",
                IntStream.range(0, 6).mapToObj(client -> visit(client).build()).toList(),
                List.of(caregiver("driver", 480, 990).build()),
                Map.of());
    }

    private static Problem workforce() {
        return problem(
                "workforce",
                List.of(
                        visit(0).starts(Window.at(540)).area("north").build(),
                        visit(1).starts(Window.at(700)).area("south").build(),
                        visit(2).starts(Window.at(570)).area("north").build()),
                List.of(caregiver("worker", 480, 720)
                        .areas(Set.of("north"))
                        .pay(1.5)
                        .build()),
                Map.of(Affinity.pair(0, 0), Affinity.BEST));
    }

    private static VisitBuilder visit(int client) {
        return Visit.named("visit" + client).client(client).place(client + 1).duration(60);
    }

    private static CaregiverBuilder caregiver(String id, int from, int to) {
        return Caregiver.named(id)
                .shifts(List.of(new Shift(0, from, to)))
                .home(0)
                .finish(0);
    }

    /** Each visit has its own client and place, and every leg takes 10 minutes. */
    private static Problem problem(
            String profile, List<Visit> visits, List<Caregiver> caregivers, Map<Long, Integer> affinity) {
        int places = visits.size() + 1;
        int[] legs = new int[places * places];
        Arrays.setAll(legs, cell -> cell / places == cell % places ? 0 : 10);
        return Problem.of(
                Settings.ofProfile(profile),
                DAY,
                visits,
                caregivers,
                visits.stream().map(Visit::id).toList(),
                IntStream.range(0, places)
                        .mapToObj(place -> Place.named("place" + place))
                        .toList(),
                TravelTable.forAllModes(places, legs),
                new Affinity(affinity));
    }

    private static int[][] round(int... starts) {
        return IntStream.range(0, starts.length)
                .mapToObj(visit -> new int[] {visit, 0, starts[visit]})
                .toArray(int[][]::new);
    }

    /** Each row is a visit, its caregiver and its start. */
    private static Verdict audit(Problem problem, int[][] rows) {
        return Audit.of(
                problem,
                new Rota(Arrays.stream(rows)
                        .map(row -> Stop.of(problem, row[0], row[1], row[2]))
                        .toList()));
    }
}
