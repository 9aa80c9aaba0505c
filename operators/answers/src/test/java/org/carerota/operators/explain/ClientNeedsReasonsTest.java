package org.carerota.operators.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Link;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class ClientNeedsReasonsTest {
    private static final CrewNeeds A_WOMAN = new CrewNeeds(Gender.FEMALE, Set.of(), Set.of(), Map.of());
    private static final CrewNeeds A_NURSE = new CrewNeeds(Gender.UNSTATED, Set.of(), Set.of(), Map.of("nursing", 1));

    private final Sketch week = Sketch.of("agency");

    /** The reason for V0, in a plan of these rows. */
    private String reason(String... rows) {
        return Reasons.of(week.problem(), week.plan(rows)).get(0);
    }

    @Test
    void neverProposesAManToAClientWhoAsksForAWoman() {
        week.visit("08:00", 30, visit -> visit.crewNeeds(A_WOMAN))
                .caregiver(caregiver -> caregiver.gender(Gender.MALE));
        assertThat(reason()).isEqualTo("Nobody can serve it: no caregiver is female as the client asks.");

        week.caregiver(caregiver -> caregiver.gender(Gender.FEMALE).shifts(List.of(shift("08:15", "12:00"))));
        assertThat(reason()).endsWith("K1 could, if the shift began 15 minutes earlier.");
    }

    @Test
    void asksForAGenderThatIsNotGiven() {
        week.visit("08:00", 30, visit -> visit.crewNeeds(A_WOMAN)).caregiver();

        assertThat(reason()).endsWith("K0 could, if K0 is female and the column gender said so.");
    }

    @Test
    void neverProposesSomeoneWhoIsExcluded() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.crewNeeds(new CrewNeeds(Gender.UNSTATED, Set.of("K0"), Set.of(), Map.of())))
                .caregiver();

        assertThat(reason())
                .isEqualTo("Nobody can serve it: no caregiver is accepted by the client (excluded_caregivers).");
    }

    @Test
    void namesTheHazard() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.crewNeeds(
                                new CrewNeeds(Gender.UNSTATED, Set.of(), Set.of("dog", "smoker"), Map.of())))
                .caregiver(caregiver -> caregiver.avoids(Set.of("dog")));

        assertThat(reason())
                .isEqualTo("Nobody can serve it: no caregiver can work with the home's hazards (dog, smoker)."
                        + " K0 could, if K0 could be kept safe from the hazard (dog).");
    }

    @Test
    void findsALeadBeforeItAsksForTraining() {
        week.visit("08:00", 30, visit -> visit.staff(2).crewNeeds(A_NURSE))
                .caregiver()
                .caregiver();
        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: no caregiver has nursing to lead it. K0 and K1 could, if one of them had nursing.");

        week.caregiver(caregiver -> caregiver.skills(Map.of("nursing", 1)).shifts(List.of(shift("08:10", "12:00"))));
        assertThat(reason()).endsWith("K0 and K2 could, if K2's shift began 10 minutes earlier.");
    }

    @Test
    void movesADoseAndNeverShortensItsGap() {
        week.visit("12:00", 30, visit -> visit.dose(Dose.apart(240)))
                .visit(
                        "08:00",
                        30,
                        visit ->
                                visit.client(0).starts(window("08:00", "10:00")).dose(Dose.apart(240)))
                .caregiver();

        assertThat(reason("V1 K0 09:30"))
                .isEqualTo("Crowded out. K0 could, if the dose V1 (C00000, Mon 09:30) were given 90 minutes earlier.");
    }

    @Test
    void namesTheCompanionThatNobodyCanServe() {
        week.visit("08:00", 30)
                .visit("09:00", 30, visit -> visit.crewNeeds(A_WOMAN).link(new Link(0, 0, 60, false, true)))
                .caregiver();

        assertThat(reason())
                .startsWith("Nobody can serve it: it goes with V1 (C00001, Mon 09:00), which nobody can serve.");
    }

    @Test
    void waitsForTheLastDoseOfTheHistory() {
        week.visit("06:00", 30, visit -> visit.dose(new Dose(480, 480, at("06:20"))))
                .caregiver();

        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: no caregiver may give the dose before 06:20, so soon after the last one before the plan."
                                + " K0 could at 06:20, if it could start 20 minutes outside its window.");
    }

    @Test
    void neverProposesSomeoneWhoIsAwayForTheWholePlan() {
        week.visit("08:00", 30)
                .caregiver(caregiver -> caregiver.contract(
                        new Contract(Map.of(), Map.of(), List.of(new Leave(0, at("7 00:00"), 0)), 0)));

        assertThat(reason()).isEqualTo("Nobody can serve it: no caregiver is free of leave then.");
    }
}
