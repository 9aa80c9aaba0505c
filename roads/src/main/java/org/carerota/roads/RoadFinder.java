package org.carerota.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.Snap;
import java.util.List;
import java.util.Optional;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/** Finds the road on which a place lies, for one mode. */
final class RoadFinder {
    /** Nobody's door is on these. */
    private static final List<String> WITHOUT_DOORS = List.of("motorway", "tunnel", "bridge", "ferry");

    private final LocationIndex index;

    private final EdgeFilter anyRoad;
    private final EdgeFilter joinedRoad;

    RoadFinder(GraphHopper hopper, Mode mode, Weighting weighting) {
        EncodingManager values = hopper.getEncodingManager();
        this.index = hopper.getLocationIndex();

        this.anyRoad = new SnapPreventionEdgeFilter(
                edge -> Double.isFinite(
                        Math.min(weighting.calcEdgeWeight(edge, false), weighting.calcEdgeWeight(edge, true))),
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                WITHOUT_DOORS);
        EdgeFilter joined = new DefaultSnapFilter(weighting, values.getBooleanEncodedValue(Subnetwork.key(mode.key())));
        this.joinedRoad = edge -> anyRoad.accept(edge) && joined.accept(edge);
    }

    /** The nearest that is not one of a few that lead nowhere. Empty if it is too far off to say much of a journey. */
    Optional<Snap> joinedRoad(Place place) {
        return nearest(place, joinedRoad);
    }

    /** Infinite if there is none about. */
    double metresToAnyRoad(Place place) {
        return nearest(place, anyRoad).map(Snap::getQueryDistance).orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Snap> nearest(Place place, EdgeFilter roads) {
        return Optional.of(index.findClosest(place.lat(), place.lon(), roads))
                .filter(snap -> snap.isValid() && snap.getQueryDistance() <= RoadSettings.MOST_METRES_TO_ROAD);
    }
}
