package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.MissedLifts;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Term;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two homes are 3 km apart by road: 6 minutes by car, and 36 on foot. */
class LiftsAndTrafficTest {
    private static final String DOUBLE_UPS = """
            visit,client,day,start,minutes,staff,place
            a,Ash,Mon,08:00,45,2,A
            b,Birt,Mon,09:00,45,2,B
            """;
    private static final String TRAVEL = """
            from,to,mode,minutes,km
            A,B,car,6,3
            B,A,car,6,3
            A,B,walk,36,3
            B,A,walk,36,3
            """;
    private static final String TOGETHER =
            "visit,caregiver,start\na,Amy,08:00\na,Bev,08:00\nb,Amy,09:00\nb,Bev,09:00\n";

    private Week week;

    @BeforeEach
    void aDriverAndAWalker(@TempDir Path folder) {
        week = new Week(folder)
                .with("visits.csv", DOUBLE_UPS)
                .with("travel.csv", TRAVEL)
                .with("caregivers.csv", "caregiver,mode,place\nAmy,car,A\nBev,walk,A\n")
                .with("old.csv", TOGETHER)
                .set("weight.distance_km", "1");
    }

    @Test
    void aRotaThatNeedsLiftsNamesTheColumn() {
        assertThat(audit().faults()).extracting(Fault::rule).containsExactly("no time to travel");
        assertThat(MissedLifts.warning(week.problem(), audit()).orElseThrow()).contains("Bev", "takes_lifts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"walk,yes", "Passenger,"})
    void aPassengerIsAsQuickAsHerDriverAndTheKilometresCountOnce(String cells) {
        week.with("caregivers.csv", "caregiver,mode,takes_lifts,place\nAmy,car,,A\nBev," + cells + ",A\n");

        Verdict verdict = audit();

        assertThat(verdict.valid()).isTrue();
        assertThat(verdict.days().get(1).legs()).as("she walks home").containsExactly(0, 6, 36);
        assertThat(verdict.days().get(1).drivers()).containsExactly(Plan.NOBODY, 0);
        assertThat(verdict.amount(Term.DISTANCE_KM))
                .as("one journey, and two ways home")
                .isEqualTo(9);
    }

    @Test
    void theSettingHoldsWhereTheCellIsEmpty() {
        assertThat(week.set("rules.takes_lifts", "true").problem().caregiver(1).takesLifts())
                .isTrue();
        week.with("caregivers.csv", "caregiver,mode,takes_lifts,place\nAmy,car,,A\nBev,walk,no,A\n");
        assertThat(audit().valid()).isFalse();
    }

    @Test
    void aJourneyHasTheHighestFactorOfItsVisitRoundedUp() {
        week.with("traffic.csv", "day,from,to,factor\nMon-Fri,07:30,09:15,1.4\n,08:50,09:05,1.2\nSat,07:00,12:00,3\n");

        assertThat(audit().days()).extracting(WorkingDay::legs).containsExactly(List.of(0, 9, 9), List.of(0, 36, 36));
    }

    @Test
    void aRushEndsBeforeItsLastMinuteAndCountsForAnyStartInAWindow() {
        week.with("traffic.csv", "from,to,factor,mode\n07:30,09:00,2,car\n22:00,09:01,1.5,walk\n");
        assertThat(audit().days()).extracting(WorkingDay::legs).containsExactly(List.of(0, 6, 6), List.of(0, 54, 54));

        week.with(
                "visits.csv",
                "visit,client,day,earliest,latest,minutes,staff,place\na,Ash,Mon,08:00,08:00,45,2,A\nb,Birt,Mon,08:55,10:00,45,2,B\n");
        assertThat(audit().days().get(0).legs()).containsExactly(0, 12, 12);
    }

    @Test
    void aFactorInPercentIsRefusedByItsCell() {
        assertThat(week.with("traffic.csv", "from,to,factor\n07:30,09:00,40\n").mistakes())
                .singleElement()
                .asString()
                .contains("traffic.csv", "row 2", "factor", "write 1.4");
    }

    private Verdict audit() {
        return Audit.of(week.problem(), week.rota("old.csv"));
    }
}
