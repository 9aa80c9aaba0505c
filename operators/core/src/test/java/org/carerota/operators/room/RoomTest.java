package org.carerota.operators.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Mending;
import org.carerota.operators.start.Start;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoomTest {
    private static final int PLACES = 40;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void servesADayThatIsMadeOfRoundsWithoutAGap(long seed) {
        Problem day = tightDay(seed, 16, 0);

        assertThat(Audit.of(day, first(day, seed)).unassigned()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void leavesOutNoMoreThanTheCallsThatNobodyHasHandsFor(long seed) {
        // All caregivers are on a call at 07:00, and three more calls want them then.
        Problem day = tightDay(seed, 16, 3);

        Verdict verdict = Audit.of(day, first(day, seed));

        assertThat(verdict.valid()).isTrue();
        assertThat(verdict.unassigned()).hasSize(3);
    }

    @Test
    void aRoundThatOwesARestLeavesOutItsLeastCall() {
        // Four calls follow each other with ten minutes between them, or fifty where one is skipped.
        RoundGraph.Waits waits = (earlier, later) -> 40 * (later - earlier) - 30;
        int[] calls = {0, 1, 2, 3};
        double[] worth = {1, 3, 2, 1};

        assertThat(new RoundGraph(calls, call -> 0, waits, 0).best(worth)).containsExactly(3, 2, 1, 0);
        assertThat(new RoundGraph(calls, call -> 0, waits, 20).best(worth)).containsExactly(3, 1, 0);
    }

    @Test
    void aDoubleUpGivesWayToTwoCalls() {
        Sketch day = Sketch.of("agency")
                .visit("08:00", 30, visit -> visit.staff(2))
                .visit("08:00", 30)
                .visit("08:00", 30)
                .caregiver()
                .caregiver();

        assertThat(withRoom(day.problem(), day.plan("V0 K0", "V0 K1"), 1).unassigned())
                .containsExactly(0);
    }

    @Test
    void anUrgentDoubleUpTakesThePlaceOfTwoCalls() {
        Sketch day = Sketch.of("agency")
                .visit("08:00", 30, visit -> visit.staff(2).priority(3))
                .visit("08:00", 30)
                .visit("08:00", 30)
                .caregiver()
                .caregiver();

        assertThat(withRoom(day.problem(), day.plan("V1 K0", "V2 K1"), 1).unassigned())
                .containsExactly(1, 2);
    }

    @Property(tries = 60, seed = "1")
    void keepsEveryRuleAndNeverLeavesMoreOut(@ForAll long seed) {
        Problem problem = seed % 2 == 0 ? RandomProblems.draw(seed, 30, 3) : RandomProblems.drawEmployer(seed, 30, 3);
        Toolkit kit = new Toolkit(State.of(problem, RandomProblems.anyPlan(problem, seed)), new Dice(seed));
        Mending.mend(kit);
        Plan before = kit.state.plan();

        Plan after = withRoom(problem, before, seed);

        assertThat(State.of(problem, after).isValid()).isTrue();
        assertThat(Room.priceOfAbsences(problem, after)).isLessThanOrEqualTo(Room.priceOfAbsences(problem, before));
    }

    private static Plan first(Problem problem, long seed) {
        return Start.from(problem, Optional.empty(), Budget.ofWork(100_000), new Dice(seed));
    }

    private static Plan withRoom(Problem problem, Plan plan, long seed) {
        return Room.madeIn(problem, plan, Budget.ofWork(10_000), new Dice(seed));
    }

    /** Each caregiver's shift is filled from 07:00 with calls that have just their travel between them. */
    private static Problem tightDay(long seed, int caregivers, int spareCalls) {
        Dice dice = new Dice(seed);
        int[] legs = IntStream.range(0, PLACES * PLACES)
                .map(cell -> 5 * (Math.abs(cell / PLACES - cell % PLACES) + 9) / 10)
                .toArray();
        List<VisitBuilder> calls = new ArrayList<>();
        List<Caregiver> staff = new ArrayList<>();
        for (int caregiver = 0; caregiver < caregivers + spareCalls; caregiver++) {
            int time = Sketch.at("07:00");
            int place = dice.below(PLACES);
            int end = time;
            for (int left = caregiver < caregivers ? dice.between(7, 9) : 1; left > 0; left--) {
                int minutes = dice.pick(new int[] {10, 15, 20, 30});
                int next = Math.floorMod(place + dice.between(-8, 8), PLACES);
                calls.add(Visit.named("V" + calls.size())
                        .client(place)
                        .place(place)
                        .starts(Window.at(time))
                        .duration(minutes));
                end = time + minutes;
                time = end + legs[place * PLACES + next];
                place = next;
            }
            staff.add(Caregiver.named("K" + caregiver)
                    .shifts(List.of(new Shift(0, Sketch.at("07:00"), end)))
                    .build());
        }
        List<String> names =
                IntStream.range(0, PLACES).mapToObj(place -> "C" + place).toList();
        return Problem.of(
                Settings.ofProfile("agency"),
                Horizon.ofWeekdays(1),
                calls.stream().map(VisitBuilder::build).toList(),
                staff.subList(0, caregivers),
                names,
                names.stream().map(Place::named).toList(),
                TravelTable.forAllModes(PLACES, legs),
                new Affinity(Map.of()));
    }
}
