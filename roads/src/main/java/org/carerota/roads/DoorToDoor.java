package org.carerota.roads;

import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.RoadRouter.Departures;

/** Door-to-door journeys by one mode: to the road, along it, and from it; or an estimate where no road joins them. */
final class DoorToDoor {
    private final Mode mode;
    private final GreatCircle straight;
    private final double offRoadMinutesPerKm;
    private final double parkingMinutes;

    DoorToDoor(Mode mode, GreatCircle straight, RoadSettings settings) {
        this.mode = mode;
        this.straight = straight;
        this.offRoadMinutesPerKm = 60 / settings.offRoadKmh()[mode.ordinal()];
        this.parkingMinutes = mode == Mode.CAR ? settings.parkingMinutes() : 0;
    }

    /** As a plan without a table travel has them, but for the parking. */
    Departures estimated(int from) {
        int places = straight.points().length / 3;
        Departures all = new Departures(mode, from, new double[places], new double[places]);
        for (int to = 0; to < places; to++) {
            double radians = straight.radians(from, to);
            all.km()[to] = straight.km(mode, from, to);
            all.minutes()[to] =
                    radians == 0 ? 0 : radians * straight.minutesPerRadian()[mode.ordinal()] + parkingMinutes;
        }
        return all;
    }

    Departures onRoads(int from, RoadNetwork network) {
        Departures all = estimated(from);
        network.route(from, (to, minutes, km) -> {
            double offRoad = network.kmToRoad(from) + network.kmToRoad(to);
            // Neighbours who are nearer to each other than to the road do not go by it.
            if (all.km()[to] > offRoad) {
                all.km()[to] = km + offRoad;
                all.minutes()[to] = minutes + offRoad * offRoadMinutesPerKm + parkingMinutes;
            }
        });
        return all;
    }
}
