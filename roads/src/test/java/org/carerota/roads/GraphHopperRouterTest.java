package org.carerota.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.carerota.model.travel.Mode.BIKE;
import static org.carerota.model.travel.Mode.CAR;
import static org.carerota.model.travel.Mode.TRANSIT;
import static org.carerota.model.travel.Mode.WALK;
import static org.carerota.roads.Measured.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphHopperRouterTest {
    private static final Offset<Double> CLOSE = within(0.02);
    /** At 30 km/h. */
    private static final double MINUTES_A_STEP = 2.2239;

    @TempDir
    Path folder;

    private Measured measure(TinyMap map, Set<Mode> modes, Place... places) throws IOException {
        return Measured.on(map.saveAs(folder.resolve("map.osm.pbf")), Measured.cachingIn(folder), modes, places);
    }

    @Test
    void eachModeTakesTheWaysThatAreOpenToIt() throws IOException {
        Measured found = measure(TinyMap.square(), Set.of(CAR, BIKE, WALK), at("A", 0, 0), at("B", 1, 0));

        assertThat(found.steps(CAR, 0, 1)).isCloseTo(3, CLOSE);
        assertThat(found.minutes(CAR, 0, 1)).isCloseTo(3 * MINUTES_A_STEP * 1.4 + 2, CLOSE);
        assertThat(found.steps(BIKE, 0, 1)).isCloseTo(1, CLOSE);
        assertThat(found.minutes(BIKE, 0, 1)).as("at 18 km/h").isCloseTo(3.71, CLOSE);
        assertThat(found.steps(WALK, 1, 0)).isCloseTo(1, CLOSE);
        assertThat(found.minutes(WALK, 1, 0)).as("at 5 km/h").isCloseTo(13.34, CLOSE);
        assertThat(found.warnings).isEmpty();
    }

    @Test
    void trafficAndParkingSlowOnlyTheCar() throws IOException {
        Settings busy = Measured.cachingIn(folder).with("roads.traffic", 2).with("roads.parking_minutes", 5);
        Path map = TinyMap.square().saveAs(folder.resolve("map.osm.pbf"));

        Measured found = Measured.on(map, busy, Set.of(CAR, WALK), at("A", 0, 0), at("B", 1, 0));

        assertThat(found.minutes(CAR, 0, 1)).isCloseTo(3 * MINUTES_A_STEP * 2 + 5, CLOSE);
        assertThat(found.minutes(WALK, 0, 1)).isCloseTo(13.34, CLOSE);
    }

    @Test
    void aPrivateLaneLeadsToItsOwnHousesAndIsNoShortCut() throws IOException {
        TinyMap map = new TinyMap()
                .way("highway=residential", 0, 0, 0, 1, 1, 1, 1, 0)
                .way("highway=residential access=private", 0, 0, 1, 0);

        Measured found = measure(map, Set.of(CAR, BIKE, WALK), at("A", 0, 0), at("B", 1, 0), at("Lane", 0.25, 0));

        for (Mode mode : List.of(CAR, BIKE, WALK)) {
            assertThat(found.steps(mode, 0, 2)).isCloseTo(0.25, CLOSE);
            assertThat(found.steps(mode, 0, 1)).isCloseTo(3, CLOSE);
        }
        assertThat(found.warnings).isEmpty();
    }

    @Test
    void trafficDoesNotSlowAFerry() throws IOException {
        Path map = TinyMap.square()
                .way("route=ferry duration=00:30 motor_vehicle=yes", 0, 0, 0, -12)
                .way("highway=residential", 0, -12, 0, -13)
                .saveAs(folder.resolve("map.osm.pbf"));
        Settings settings = Measured.cachingIn(folder);
        Place[] places = {at("Quay", 0, 0), at("Isle", 0, -13)};

        double free = Measured.on(map, settings.with("roads.traffic", 1), Set.of(CAR), places)
                .minutes(CAR, 0, 1);
        double busy = Measured.on(map, settings.with("roads.traffic", 3), Set.of(CAR), places)
                .minutes(CAR, 0, 1);

        assertThat(free)
                .as("the crossing, its wait, a street and parking")
                .isCloseTo(42 + MINUTES_A_STEP + 2, within(3.0));
        assertThat(busy - free).isCloseTo(2 * MINUTES_A_STEP, CLOSE);
    }

    @Test
    void aOneWayStreetIsDrivenOneWayAlsoBetweenTwoOfItsHouses() throws IOException {
        TinyMap map = TinyMap.square().way("highway=residential oneway=yes", 0, 0, 0, -1, 1, -1, 1, 0);

        Measured found = measure(map, Set.of(CAR), at("A", 0.25, -1), at("B", 0.75, -1));

        assertThat(found.steps(CAR, 0, 1)).isCloseTo(0.5, CLOSE);
        assertThat(found.steps(CAR, 1, 0)).isCloseTo(5.5, CLOSE);
    }

    @Test
    void theWayToTheRoadCountsButNotBetweenPeopleAtOneAddress() throws IOException {
        Measured found = measure(TinyMap.square(), Set.of(CAR), at("A", 0, 0), at("B", -0.1, 0.5), at("C", -0.1, 0.5));

        assertThat(found.steps(CAR, 0, 1)).isCloseTo(0.6, CLOSE);
        assertThat(found.minutes(CAR, 0, 1)).isCloseTo((0.5 * 1.4 + 0.1) * MINUTES_A_STEP + 2, CLOSE);
        assertThat(found.steps(CAR, 1, 2)).isZero();
        assertThat(found.minutes(CAR, 1, 2)).isZero();
    }

    @Test
    void placesOffTheRoadsAndTransitAreNamedAndEstimated() throws IOException {
        TinyMap map = TinyMap.square()
                .way("highway=residential", 0, 2, 0, 3, 1, 3, 1, 2)
                .way("highway=residential", 0, 5, 1, 5);
        map.way("highway=residential", 0, 0, 0, -1).way("highway=residential", 0, 0, -1, 0);

        Measured found = measure(
                map,
                Set.of(CAR, TRANSIT),
                at("A", 0, 0),
                at("B", 1, 0),
                at("Farm", 2, 0),
                at("Isle", 0, 3),
                at("Quay", 0, 2));

        assertThat(found.warnings)
                .satisfiesExactly(
                        far -> assertThat(far).contains("car", "far from any road", ": 'Farm'."),
                        cutOff -> assertThat(cutOff).contains("car", "cut-off", ": 'Isle', 'Quay'."),
                        transit -> assertThat(transit).contains("transit", "estimates"));
        assertThat(found.steps(CAR, 0, 2))
                .as("to the nearest road, then straight")
                .isCloseTo(3 + 1, CLOSE);
        assertThat(found.steps(CAR, 4, 0)).as("from the nearest joined road").isCloseTo(1 + 1, CLOSE);
        assertThat(found.minutes(CAR, 3, 0)).as("with none within 2 km").isCloseTo(3 * 1.3 * MINUTES_A_STEP + 2, CLOSE);
        assertThat(found.minutes(TRANSIT, 0, 1)).as("1.3 steps at 18 km/h").isCloseTo(4.82, CLOSE);
    }

    @Test
    void aLargeIslandKeepsItsOwnRoads() throws IOException {
        TinyMap map = new TinyMap();
        // GraphHopper drops an island of under 200 streets, so each of these two is a comb of 300.
        for (int tooth = 0; tooth < 150; tooth++) {
            for (int shore : new int[] {0, 5}) {
                map.way("highway=residential", shore + 1, tooth, shore, tooth, shore, tooth + 1);
            }
        }

        Measured found =
                measure(map, Set.of(CAR), at("A", 0, 0), at("B", 0, 1), at("C", 0, 2), at("X", 6, 0), at("Y", 6, 1));

        assertThat(found.warnings).singleElement().asString().contains("cut-off", ": 'X', 'Y'.");
        assertThat(found.steps(CAR, 3, 4)).isCloseTo(3, CLOSE);
        assertThat(found.steps(CAR, 0, 3)).isCloseTo(6 * 1.3, CLOSE);
    }

    @Test
    void aMapOfSomewhereElseIsRefused() {
        assertThatThrownBy(() -> measure(TinyMap.square(), Set.of(CAR), at("A", 500, 0), at("B", 501, 0)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("none of the places is on this map, which covers lat 0.00 to 0.01");
    }
}
