package org.carerota.operators.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.travel.Place;
import org.carerota.operators.search.Dice;

class VicinityTest {
    private static final int SIDE = 12;
    private static final int KEPT = 5;
    /** Places are the corners of a grid of streets. */
    private static final IntBinaryOperator BLOCKS =
            (from, to) -> Math.abs(from / SIDE - to / SIDE) + Math.abs(from % SIDE - to % SIDE);

    @Property(tries = 200, seed = "1")
    void itFindsWhatLookingAtEverySiteFinds(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int[] sites = IntStream.range(0, dice.below(40))
                .map(site -> dice.chance(0.1) ? Place.NOWHERE : dice.below(SIDE * SIDE))
                .toArray();
        int place = dice.below(SIDE * SIDE);
        int[] nearest = IntStream.range(0, sites.length)
                .filter(site -> sites[site] != Place.NOWHERE)
                .boxed()
                .sorted(Comparator.comparingInt(site -> BLOCKS.applyAsInt(place, sites[site])))
                .limit(KEPT)
                .mapToInt(site -> site)
                .toArray();

        assertThat(new Vicinity(BLOCKS, SIDE * SIDE, sites, KEPT).of(place)).isEqualTo(nearest);
    }
}
