package org.carerota.job.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Map<String, Integer> SLOTS = Map.of("a", 2, "b", 3);

    @Test
    void aLeaseFillsOneExecutorBeforeTheNextAndWishesForNoSlotThatIsTaken() {
        Placement placement = new Placement();

        assertThat(placement.take(4, SLOTS)).containsExactly("b", "b", "b", "a");
        assertThat(placement.take(2, SLOTS)).containsExactly("a");
        assertThat(placement.take(1, SLOTS)).isEmpty();
    }

    @Test
    void aSmallTeamLeavesTheLargerExecutorWhole() {
        Placement placement = new Placement();

        assertThat(placement.take(2, SLOTS)).containsExactly("a", "a");
        assertThat(placement.take(3, SLOTS)).containsExactly("b", "b", "b");
    }

    @Test
    void theNextLeaseTakesTheExecutorThatTheLastHasLeft() {
        Placement placement = new Placement();
        placement.take(3, SLOTS);
        List<String> ended = placement.take(2, SLOTS);

        placement.giveBack(ended);

        assertThat(placement.take(2, SLOTS)).containsExactly("a", "a");
    }
}
