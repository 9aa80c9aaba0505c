package org.carerota.roads;

import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.AbstractAdjustedWeighting;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;

/** The same routes, with the time on roads stretched. A ferry keeps its time, in which GraphHopper allows for the wait. */
final class InTraffic extends AbstractAdjustedWeighting {
    private final EnumEncodedValue<RoadEnvironment> environment;
    private final double factor;

    InTraffic(Weighting freeFlowing, EncodingManager values, double factor) {
        super(freeFlowing);
        this.environment = values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        this.factor = factor;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        long millis = super.calcEdgeMillis(edge, reverse);
        return edge.get(environment) == RoadEnvironment.FERRY ? millis : Math.round(factor * (double) millis);
    }

    @Override
    public String getName() {
        return "in_traffic";
    }
}
