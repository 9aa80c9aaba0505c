package org.carerota.model.punctuality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Overruns;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The chances are the normal distribution's, from a table: P(factor > x) = P(z > (ln x + sigma^2 / 2) / sigma). */
class LatenessTest {
    private static final double NOISE = 0.005;

    @Test
    void aVisitThatOverrunsMakesTheNextLate() {
        Sketch day =
                Sketch.bare().visit("08:00", 60).visit("09:00", 30).leg(0, 1, 0).caregiver();

        Lateness lateness = play(day, "V0 K0", "V1 K0");

        // 75 minutes of 60: z > 1.216
        assertThat(lateness.chance(1)).isCloseTo(0.112, within(NOISE));
        assertThat(lateness.chance(0)).isZero();
        assertThat(lateness.share())
                .isEqualTo(lateness.chance(1) / 2)
                .isEqualTo(play(day, "V0 K0", "V1 K0").share());
    }

    @Test
    void soDoesAJourney() {
        Sketch day = Sketch.bare()
                .visit("08:00", 30)
                .visit("09:30", 30)
                .leg(0, 1, 60)
                .caregiver();

        Lateness lateness =
                Lateness.of(day.problem(), day.audit("V0 K0", "V1 K0").days(), new Overruns(0, 0.3, 15));

        // 75 minutes of 60: z > 0.894
        assertThat(lateness.chance(1)).isCloseTo(0.186, within(NOISE));
    }

    @Test
    void aDoubleUpWaitsForTheLaterOfItsCaregiversAndCountsOnce() {
        Sketch day = Sketch.bare()
                .visit("08:00", 60)
                .visit("08:00", 60)
                .visit("09:00", 30, visit -> visit.staff(2))
                .leg(0, 2, 0)
                .leg(1, 2, 0)
                .caregiver()
                .caregiver();

        Lateness lateness = play(day, "V0 K0", "V1 K1", "V2 K0", "V2 K1");

        assertThat(lateness.chance(2)).isCloseTo(1 - 0.888 * 0.888, within(NOISE));
        assertThat(lateness.share()).isEqualTo(lateness.chance(2) / 3);
    }

    @Test
    void delayIsHandedOnUntilSlackOrTheNightTakesItUp() {
        Sketch days = Sketch.bare()
                .visit("08:00", 60)
                .visit("08:50", 30)
                .visit("09:30", 30)
                .visit("10:30", 800)
                .visit("1 00:00", 30)
                .caregiver();
        Verdict hurried = days.audit("V0 K0", "V1 K0", "V2 K0", "V3 K0", "V4 K0");

        Lateness lateness = Lateness.of(days.problem(), hurried.days(), new Overruns(0, 0, 15));

        assertThat(IntStream.range(0, 5).mapToObj(lateness::chance)).containsExactly(0.0, 1.0, 1.0, 0.0, 0.0);
        assertThat(lateness.expectedIn(hurried.days().get(0))).isEqualTo(2);
        assertThat(play(days, "V3 K0", "V4 K0").share()).isZero();
    }

    @Test
    void anEmptyPlanIsNeverLate() {
        assertThat(play(Sketch.bare().visit("08:00", 60)).share()).isZero();
    }

    private static Lateness play(Sketch sketch, String... rows) {
        return Lateness.of(sketch.problem(), sketch.audit(rows).days(), Conf.defaults());
    }
}
