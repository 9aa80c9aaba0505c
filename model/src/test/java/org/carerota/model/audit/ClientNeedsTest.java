package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.audit.Faults.details;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Spacing;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class ClientNeedsTest {
    private final Sketch week = Sketch.of("agency");

    @Test
    void eachOfACrewHasTheGenderAskedFor() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.staff(2).crewNeeds(new CrewNeeds(Gender.FEMALE, Set.of(), Set.of(), Map.of())))
                .caregiver(caregiver -> caregiver.gender(Gender.FEMALE))
                .caregiver(caregiver -> caregiver.gender(Gender.FEMALE))
                .caregiver(caregiver -> caregiver.gender(Gender.MALE))
                .caregiver();

        assertThat(details(week.audit("V0 K0", "V0 K1"))).isEmpty();
        assertThat(details(week.audit("V0 K2", "V0 K3")))
                .containsExactly(
                        "wrong gender: the client asks for a female caregiver",
                        "wrong gender: the client asks for a female caregiver, and this one has no gender");
    }

    @Test
    void noWeightSoftensAnExclusionOrAHazard() {
        week.set("weight.incompabilities", 1)
                .visit(
                        "08:00",
                        30,
                        visit -> visit.crewNeeds(
                                new CrewNeeds(Gender.UNSTATED, Set.of("K0"), Set.of("dog", "smoker"), Map.of())))
                .caregiver()
                .caregiver(caregiver -> caregiver.avoids(Set.of("cat", "dog")))
                .caregiver(caregiver -> caregiver.avoids(Set.of("cat")));

        assertThat(details(week.audit("V0 K0"))).containsExactly("refused caregiver: the client excludes them");
        assertThat(details(week.audit("V0 K1"))).containsExactly("avoided hazard: the caregiver avoids dog");
        assertThat(details(week.audit("V0 K2"))).isEmpty();
    }

    @Test
    void oneOfACrewHasAllLeadSkills() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.staff(2)
                                .crewNeeds(new CrewNeeds(
                                        Gender.UNSTATED, Set.of(), Set.of(), Map.of("peg", 1, "nursing", 2))))
                .caregiver(caregiver -> caregiver.skills(Map.of("peg", 1, "nursing", 1)))
                .caregiver(caregiver -> caregiver.skills(Map.of("nursing", 2)))
                .caregiver(caregiver -> caregiver.skills(Map.of("peg", 1, "nursing", 3)));

        assertThat(details(week.audit("V0 K0", "V0 K1")))
                .containsExactly("nobody to lead: one of its crew needs nursing at level 2 and peg");
        assertThat(details(week.audit("V0 K0", "V0 K2"))).isEmpty();
    }

    @Test
    void dosesKeepTheGreaterGapAlsoOvernight() {
        week.visit("22:00", 30, visit -> visit.dose(Dose.apart(240)))
                .visit(
                        "1 05:00",
                        30,
                        visit -> visit.client(0)
                                .starts(window("1 05:00", "1 07:00"))
                                .dose(Dose.apart(480)))
                .visit("23:00", 30, visit -> visit.client(0))
                .caregiver();

        assertThat(details(week.audit("V0 K0", "V2 K0", "V1 K0 1 06:00"))).isEmpty();
        assertThat(week.audit("V0 K0", "V1 K0 1 05:55").faults())
                .extracting(fault -> fault.describe(week.problem()))
                .containsExactly("doses too close (Tue, V0 for C00000 on Mon at 22:00, V1 for C00000 at 05:55):"
                        + " they start 475 minutes apart, and need 480 minutes");
    }

    @Test
    void dosesThatWereGivenBeforeNowStand() {
        week.visit("08:00", 30, visit -> visit.dose(Dose.apart(240)))
                .visit("10:00", 30, visit -> visit.client(0).dose(Dose.apart(240)))
                .caregiver();
        Problem problem = week.problem();

        assertThat(List.of(at("10:00"), at("10:01")))
                .extracting(
                        now -> Audit.of(problem.with(problem.surroundings().withNow(now)), week.rota("V0 K0", "V1 K0"))
                                .valid())
                .containsExactly(false, true);
    }

    @Test
    void aCallKeepsItsDaysApartFromOneWeekToTheNext() {
        week.over(new Horizon(IntStream.range(0, 14).mapToObj(day -> "D" + day).toList(), 0, "", 1));
        List.of("6 09:00", "8 09:00", "9 09:00")
                .forEach(start -> week.visit(start, 60, visit -> visit.client(0).spacing(Spacing.of(0, 3))));
        week.caregiver();

        assertThat(details(week.audit("V0 K0", "V1 K0"))).containsExactly("days too close: they must be 3 days apart");
        assertThat(details(week.audit("V0 K0", "V2 K0"))).isEmpty();
    }

    @Test
    void aContractOfNoHoursMakesNoOvertime() {
        week.visit("08:00", 120)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 0)));

        assertThat(week.audit("V0 K0").amount(Term.OVERTIME_MINUTES)).isZero();
    }
}
