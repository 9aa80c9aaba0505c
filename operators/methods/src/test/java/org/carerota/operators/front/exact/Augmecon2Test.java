package org.carerota.operators.front.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Point;
import org.carerota.operators.front.TinyDays;
import org.carerota.operators.front.Tradeoff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Augmecon2Test {
    private static final Settings SETTINGS = TinyDays.SOLVER_ALONE;

    /** The second visit is wished for at 09:20, half an hour after the caregiver could be there. */
    private static final Tradeoff WAIT = Tradeoff.of(
            Sketch.of("cost-welfare")
                    .visit("08:00", 40)
                    .visit(
                            "08:50",
                            30,
                            visit -> visit.starts(Sketch.window("08:30", "10:00"))
                                    .preferred(Sketch.window("09:20", "09:30")))
                    .caregiver()
                    .affinity(0, 0, 5)
                    .affinity(1, 0, 5)
                    .problem(),
            SETTINGS);

    @Test
    void eachMinuteOfWaitingBuysAMinuteOfWelfare() {
        assertThat(TinyDays.exact(WAIT))
                .isEqualTo(IntStream.rangeClosed(0, 30)
                        .mapToObj(Augmecon2Test::waiting)
                        .toList());
    }

    @Test
    void aCoarseGridGivesTheEndsOfItsIntervals() {
        Archive archive = TinyDays.searched(WAIT, "augmecon2", SETTINGS.with("augmecon2.intervals", 3), Long.MAX_VALUE);

        assertThat(TinyDays.points(archive)).containsExactly(waiting(0), waiting(10), waiting(20), waiting(30));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void givesTheFrontThatEnumerationGives(long seed) {
        Tradeoff day = TinyDays.draw(seed, 4, 2, 3);

        assertThat(TinyDays.exact(day)).isEqualTo(TinyDays.enumerated(day));
    }

    @Property(tries = 40, seed = "1")
    void doesSoUnderEveryRuleOfAnAgency(@ForAll long seed) {
        Tradeoff week = TinyDays.underAnyRules(seed);

        assertThat(TinyDays.exact(week)).isEqualTo(TinyDays.enumerated(week));
    }

    @Test
    void plansThatWereFoundFirstHideNoneOfTheFront() {
        Tradeoff day = TinyDays.draw(1, 4, 2, 20);
        Settings scouting = SETTINGS.with("augmecon2.scouting_evaluations", 2000);

        assertThat(TinyDays.points(TinyDays.searched(day, "augmecon2", scouting, Long.MAX_VALUE)))
                .isEqualTo(TinyDays.exact(day));
    }

    @Test
    void refusesWhatItCannotSolve() {
        Augmecon2 exact = new Augmecon2(SETTINGS);
        Problem rounds = Sketch.of("agency")
                .set("weight.max_idle_time", 1)
                .visit("08:00", 30)
                .caregiver()
                .problem();

        assertThatThrownBy(() -> exact.require(Tradeoff.of(RandomProblems.agencyWeek(1, 5), SETTINGS)))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("at most 10 visits", "bialns");
        assertThatThrownBy(() -> exact.require(Tradeoff.of(rounds, SETTINGS)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not weight.max_idle_time.");
    }

    private static Point waiting(int minutes) {
        return new Point(0, 3000L * (80 + minutes), 3000L * (30 - minutes));
    }
}
