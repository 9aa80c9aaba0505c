package org.carerota.io.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Spacing;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static final Visit VISIT =
            Visit.named("v").starts(Window.at(600)).duration(30).build();
    private static final Caregiver CAREGIVER = Caregiver.named("K").build();

    @Test
    void eachLaterPartGivesAnotherFingerprint() {
        Problem plain = problem(Map.of());
        List<Problem> problems = new ArrayList<>(List.of(
                plain,
                with(VISIT.edit().choice(new DayChoice(0, 1, 1))),
                with(VISIT.edit().choice(new DayChoice(0, 1, 2))),
                with(VISIT.edit().maxCaregivers(2)),
                with(CAREGIVER.edit().needsLunch(true)),
                with(VISIT.edit().preferredSkills(Map.of("hoist", 1))),
                with(CAREGIVER.edit().preferredAreas(Set.of("north"))),
                with(CAREGIVER.edit().visitPay(9)),
                with(VISIT.edit().crewNeeds(new CrewNeeds(Gender.FEMALE, Set.of(), Set.of(), Map.of()))),
                with(VISIT.edit().crewNeeds(new CrewNeeds(Gender.UNSTATED, Set.of(), Set.of(), Map.of("peg", 1)))),
                with(VISIT.edit().dose(Dose.apart(240))),
                with(VISIT.edit().spacing(new Spacing(0, 3, 1))),
                problem(Map.of("rules.commute_is_work", "true")),
                problem(Map.of("rules.weekly_rest_hours", "35")),
                problem(Map.of("weight.uneven_hours", "1")),
                problem(Map.of("weight.distance_km", "1")),
                with(CAREGIVER.edit().contract(new Contract(Map.of(), Map.of(0, 60), List.of(), 0))),
                with(CAREGIVER.edit().contract(new Contract(Map.of(), Map.of(), List.of(new Leave(0, 9, 5)), 0))),
                plain.with(Surroundings.NONE.withCalls(List.of(OutsideCall.made(0, 0, -1, -90, -60)))),
                plain.with(Surroundings.NONE.withNow(500)),
                problem(Map.of("search.start_step_minutes", "5")),
                problem(Map.of("weight.working_days", "1")),
                problem(Map.of("weight.close_call_minutes", "1")),
                problem(Map.of("weight.close_call_minutes", "1", "rules.call_gap_minutes", "30"))));
        Problem steady = problem(Map.of("weight.start_spread_minutes", "1"));
        problems.addAll(
                List.of(steady, steady.with(List.of(VISIT.edit().series(0).build()), steady.caregivers())));
        for (Clause clause : Clause.values()) {
            problems.add(problem(Map.of(clause.setting(), "3")));
        }

        assertThat(problems.stream().map(Fingerprint::of)).doesNotHaveDuplicates();
    }

    @Test
    void whatBearsOnNoPlanLeavesNoTrace() {
        assertThat(List.of(
                        problem(Map.of("weight.new_faces", "7", "weight.unused_guarantee_minutes", "7")),
                        problem(Map.of("rules.call_gap_minutes", "30")),
                        with(VISIT.edit().series(0)),
                        with(VISIT.edit().spacing(Spacing.of(0, 3))),
                        with(CAREGIVER.edit().gender(Gender.MALE)),
                        problem(Map.of("weight.split_days", "9", "rules.weekly_rest_hours", "24")),
                        with(CAREGIVER.edit().contract(new Contract(Map.of(), Map.of(), List.of(), 13)))))
                .extracting(Fingerprint::of)
                .containsOnly(Fingerprint.of(problem(Map.of())));
    }

    @Test
    void theOrderOfTheHistoryDoesNotMatter() {
        OutsideCall one = OutsideCall.made(0, 0, -1, -90, -60);
        OutsideCall other = OutsideCall.made(0, 0, -1, -50, -20);

        assertThat(Fingerprint.of(problem(Map.of()).with(Surroundings.NONE.withCalls(List.of(one, other)))))
                .isEqualTo(Fingerprint.of(problem(Map.of()).with(Surroundings.NONE.withCalls(List.of(other, one)))));
    }

    private static Problem with(VisitBuilder visit) {
        return problem(Map.of()).with(List.of(visit.build()), List.of(CAREGIVER));
    }

    private static Problem with(CaregiverBuilder caregiver) {
        return problem(Map.of()).with(List.of(VISIT), List.of(caregiver.build()));
    }

    private static Problem problem(Map<String, String> settings) {
        return Problem.of(
                Settings.ofProfile("agency").with(settings),
                Horizon.ofWeekdays(1),
                List.of(VISIT),
                List.of(CAREGIVER),
                List.of("C"),
                List.of(Place.named("P")),
                TravelTable.forAllModes(1, new int[1]),
                Affinity.NONE);
    }
}
