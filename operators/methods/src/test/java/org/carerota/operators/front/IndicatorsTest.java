package org.carerota.operators.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
    /** Scaled, these are (0, 1), (0.4, 0.4) and (1, 0). */
    private static final List<Point> REFERENCE = List.of(at(100, 50), at(140, 20), at(200, 0));

    @Test
    void theReferenceIsAtNoDistanceFromItself() {
        assertIndicators(REFERENCE, 0, 0, 0, 0, 1.1 * 0.1 + 0.7 * 0.6 + 0.1 * 0.4);
    }

    @Test
    void aFrontWithOnePointOnTheReferenceAndOneBehindIt() {
        // (0.7, 0.8) is 0.5 from (0.4, 0.4), and the root of 0.73 from (1, 0), which it covers only after moving by
        // 0.8.
        assertIndicators(
                List.of(at(100, 50), at(170, 40)),
                0.5,
                0.5 / 2,
                (0.5 + Math.sqrt(0.73)) / 3,
                0.8,
                1.1 * 0.1 + 0.4 * 0.2);
    }

    @Test
    void theUsualReferenceIsWhatNoFrontDominates() {
        assertThat(Indicators.nonDominated(
                        List.of(at(200, 0), at(140, 30), at(100, 50), at(140, 20), at(200, 0), new Point(1, 0, 0))))
                .isEqualTo(REFERENCE);
    }

    private static void assertIndicators(List<Point> front, double... expected) {
        Indicators found = Indicators.of(front, REFERENCE);
        assertThat(new double[] {
                    found.coverage(),
                    found.generationalDistance(),
                    found.invertedDistance(),
                    found.epsilon(),
                    found.hypervolume()
                })
                .containsExactly(expected, within(1e-12));
    }

    private static Point at(long cost, long welfare) {
        return new Point(0, cost, welfare);
    }
}
