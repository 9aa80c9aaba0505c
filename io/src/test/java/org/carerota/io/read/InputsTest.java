package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;
import org.junit.jupiter.api.Test;

class InputsTest extends InWeek {
    private static final String AT_PLACES =
            "visit,client,day,start,minutes,place\na,A,Mon,09:00,30,P\nb,B,Mon,10:00,30,Q\n";

    @Test
    void readsEveryColumnOfAVisit() {
        Input input = week.with("visits.csv", """
                        visit,client,day,start,end,earliest,latest,prefer_from,prefer_to,minutes,staff,skills,group,after,min_gap,max_gap,caregiver,priority,area,lat,lon,Key safe
                        pm,Ann,Tue,,,13:00,14:00,13:15,13:30,45,2,hoist;Nursing:2,g,AM,120,300,k2,2.5,North,45.5,9.2,"1,2"
                        am,ann,Mon,09:00,09:30,,,,,,,,G,,,,,,,45.50,9.20,
                        """).read();

        assertThat(input.problem().visits())
                .containsExactly(
                        Visit.named("am")
                                .starts(Window.at(540))
                                .duration(30)
                                .group(0)
                                .build(),
                        Visit.named("pm")
                                .day(1)
                                .starts(new Window(2220, 2280))
                                .preferred(new Window(2235, 2250))
                                .duration(45)
                                .staff(2)
                                .skills(Map.of("hoist", 1, "nursing", 2))
                                .group(0)
                                .link(Link.gap(0, 120, 300))
                                .pinned(List.of(1))
                                .priority(2.5)
                                .area("north")
                                .build());
        assertThat(input.problem().clients()).containsExactly("Ann");
        assertThat(input.problem().places()).hasSize(1);
        assertThat(input.carried()).isEqualTo(Map.of("Key safe", List.of("", "1,2")));
    }

    @Test
    void readsEveryColumnOfACaregiver() {
        Problem problem = week.with("caregivers.csv", """
                        caregiver,from,to,days,min_day_hours,max_day_hours,min_week_hours,max_week_hours,contract_hours,mode,lat,lon,skills,areas,pay
                        K1,07:00,15:00,Tue-Fri,1,8.2,4,48,37:30,Bike,45.5,9.25,nursing:3,North; South,1.2
                        """)
                .with("affinity.csv", "client,caregiver,level\nzoë,k1,5\n")
                .problem();

        assertThat(problem.caregivers())
                .containsExactly(Caregiver.named("K1")
                        .shifts(List.of(new Shift(1, 1860, 2340)))
                        .hours(new Hours(60, 492, 240, 2880, 2250))
                        .mode(Mode.BIKE)
                        .home(0)
                        .finish(0)
                        .skills(Map.of("nursing", 3))
                        .areas(Set.of("north", "south"))
                        .pay(1.2)
                        .build());
        assertThat(problem.visit(0).place()).isZero();
        assertThat(problem.affinity().level(problem.visit(0).client(), 0)).isEqualTo(5);
    }

    @Test
    void nightsRunPastMidnight() {
        week.with("visits.csv", """
                        visit,client,day,earliest,latest,prefer_from,prefer_to,minutes,lat,lon
                        late,A,Mon,23:00,01:00,00:15,00:30,30,45,9
                        """)
                .with("shifts.csv", "caregiver,day,from,to\nK1,Mon,22:00,06:00\nK2,Sun,22:00,06:00\n")
                .with("current.csv", "visit,caregiver,start\nlate,K1,00:20\n");

        Input input = week.read();

        assertThat(input.problem().visit(0).starts()).isEqualTo(new Window(1380, 1500));
        assertThat(input.problem().visit(0).preferred()).isEqualTo(new Window(1455, 1470));
        assertThat(input.problem().caregiver(0).shifts()).containsExactly(new Shift(0, 1320, 1800));
        assertThat(input.problem().caregiver(1).shifts()).containsExactly(new Shift(0, 0, 360));
        assertThat(input.current().orElseThrow().stops()).containsExactly(new Rota.Stop(0, 0, 1460, 1490));
    }

    @Test
    void sevenDaysAreOneWeekAndLongerPlansFollowTheCalendar() {
        String wednesday = "client,day,start,minutes,lat,lon\nA,2027-01-06,09:00,30,45,9\n";
        assertThat(week.with("visits.csv", wednesday + "A,2027-01-12,09:00,30,45,9")
                        .problem()
                        .horizon()
                        .weeks())
                .isEqualTo(1);

        Problem problem = week.with("visits.csv", wednesday + "A,2027-01-18,09:00,30,45,9")
                .with("shifts.csv", "caregiver,day,from,to\nK1,Monday,08:00,12:00\n")
                .problem();

        assertThat(IntStream.of(4, 5, 11, 12).map(problem.horizon()::weekOf)).containsExactly(0, 1, 1, 2);
        assertThat(problem.caregiver(0).shifts()).extracting(Shift::day).containsExactly(5, 12);
        assertThat(problem.visits()).extracting(Visit::id).containsExactly("A-2027-01-06-0900", "A-2027-01-18-0900");
    }

    @Test
    void travelIsAListByMode() {
        Travel travel = week.with("visits.csv", AT_PLACES)
                .with("travel.csv", "from,to,minutes,mode\nP,Q,7.2,\nq,p,9,\nP,Q,30,walk\nP,Unused,1,\n")
                .problem()
                .travel();

        assertThat(List.of(
                        travel.ticks(Mode.CAR, 0, 1),
                        travel.ticks(Mode.CAR, 1, 0),
                        travel.ticks(Mode.WALK, 0, 1),
                        travel.ticks(Mode.WALK, 1, 0),
                        travel.ticks(Mode.CAR, 0, 0)))
                .containsExactly(8, 9, 30, 9, 0);
    }

    @Test
    void travelIsASquareWithGaps() {
        Travel travel = week.with("visits.csv", AT_PLACES)
                .with("travel.csv", "Drive times\n;Q;P\nP;4,5;\nQ;0;\n")
                .problem()
                .travel();

        assertThat(List.of(travel.ticks(Mode.CAR, 0, 1), travel.ticks(Mode.CAR, 1, 0), travel.ticks(Mode.CAR, 0, 0)))
                .containsExactly(5, Travel.UNREACHABLE, 0);
    }

    @Test
    void aJourneyInOneDirectionIsNotGuessedInTheOther() {
        Input input = week.with("visits.csv", AT_PLACES)
                .with("travel.csv", "from,to,minutes\nP,Q,7\n")
                .read();

        assertThat(input.problem().travel().ticks(Mode.CAR, 1, 0)).isEqualTo(Travel.UNREACHABLE);
        assertThat(input.warnings()).singleElement().asString().contains("input.travel_both_ways");
        assertThat(week.set("input.travel_both_ways", "true").problem().travel().ticks(Mode.CAR, 1, 0))
                .isEqualTo(7);
    }

    @Test
    void aNightOffIsLongEnoughForAnyJourney() {
        Input input = week.with("visits.csv", AT_PLACES.replace("Mon,10:00", "Tue,07:00"))
                .with("travel.csv", ",P,Q\nP,0,2000\nQ,2000,0\n")
                .with("current.csv", "visit,caregiver\na,K1\nb,K1\n")
                .read();

        assertThat(Audit.of(input.problem(), input.current().orElseThrow()).faults())
                .isEmpty();
    }

    @Test
    void theFingerprintFollowsTheProblemAndNothingElse() {
        String header = "client,day,start,minutes,lat,lon\n";
        String first = "A,Mon,09:00,30,45,9\n";
        String twin = "a,Monday,09:00,45,45.1,9\n";
        String print = week.with("visits.csv", header + first + twin).read().fingerprint();

        assertThat(week.with("visits.csv", header + twin + first).read().fingerprint())
                .isEqualTo(print);
        assertThat(week.set("input.max_rows", "99").read().fingerprint()).isEqualTo(print);
        assertThat(Set.of(
                        print,
                        week.set("weight.paid_minutes", "11").read().fingerprint(),
                        week.set("rules.break_minutes", "30").read().fingerprint(),
                        week.set("travel.detour", "1.5").read().fingerprint(),
                        week.with("caregivers.csv", "caregiver\nK1\nK2").read().fingerprint()))
                .hasSize(5);
    }

    @Test
    void aProfileMayBeAFileAndOverridesComeLast() {
        String file = week.with("ours.properties", (char) 0xFEFF + "weight.paid_minutes = 7\nweight.unassigned = 8\n")
                .path("ours.properties");

        Input input = Inputs.read(
                new Request(
                        week.path(""),
                        Optional.of(file),
                        Map.of("weight.unassigned", "9"),
                        Optional.empty(),
                        Optional.empty()),
                Week.HADOOP);

        assertThat(input.profile()).isEqualTo("ours");
        assertThat(Stream.of("weight.paid_minutes", "weight.unassigned", "weight.travel_minutes")
                        .map(input.settings()::text))
                .containsExactly("7", "9", "");
    }
}
