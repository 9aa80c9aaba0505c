package org.carerota.roads;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.GraphHopper;
import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.isochrone.algorithm.ShortestPathTree.IsoLabel;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.PMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/** The roads that one mode may use, with the places set on them. Several threads may route at once. */
final class RoadNetwork {
    private static final double MILLIS_PER_MINUTE = 60_000;
    /** Maps are full of yards and paths that were left unjoined. One so near a joined road is no obstacle. */
    private static final double GAP_METRES = 100;

    /** Takes the way to a place, from the point on the road where it begins to that where it ends. */
    interface Arrival {
        void at(int place, double minutes, double km);
    }

    private final Mode mode;
    private final List<Place> places;
    private final RoadFinder finder;
    private final QueryGraph graph;
    private final Weighting weighting;
    /** By place, for those that have a road near. */
    private final Map<Integer, Snap> snaps = new TreeMap<>();
    /** By place: all those that it can reach and be reached from, itself among them. */
    private final Map<Integer, List<Integer>> pieces = new HashMap<>();

    RoadNetwork(GraphHopper hopper, Mode mode, List<Place> places, double traffic) {
        this.mode = mode;
        this.places = places;
        Weighting onMap = hopper.createWeighting(hopper.getProfile(mode.key()), new PMap());
        this.finder = new RoadFinder(hopper, mode, onMap);
        for (int place = 0; place < places.size(); place++) {
            int index = place;
            finder.joinedRoad(places.get(place)).ifPresent(snap -> snaps.put(index, snap));
        }
        this.graph = QueryGraph.create(hopper.getBaseGraph(), List.copyOf(snaps.values()));
        this.weighting = graph.wrapWeighting(new InTraffic(onMap, hopper.getEncodingManager(), traffic));
        findPieces();
    }

    /** Reports each place that roads join to this one. */
    void route(int from, Arrival arrival) {
        List<Integer> piece = pieces.getOrDefault(from, List.of());
        if (!piece.isEmpty()) {
            IntObjectHashMap<IsoLabel> reached = search(from, piece, false);
            for (int to : piece) {
                IsoLabel way = reached.get(node(to));
                arrival.at(to, way.time / MILLIS_PER_MINUTE, way.distance / 1000);
            }
        }
    }

    double kmToRoad(int place) {
        return snap(place).getQueryDistance() / 1000;
    }

    List<String> warnings(double maxMetresToRoad) {
        List<Integer> largest = snaps.keySet().stream()
                .map(place -> pieces.getOrDefault(place, List.of()))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        double[] toAnyRoad =
                places.stream().mapToDouble(finder::metresToAnyRoad).toArray();
        String far = names(place -> toAnyRoad[place] > maxMetresToRoad);
        String cutOff = names(place -> toAnyRoad[place] <= maxMetresToRoad
                && (!largest.contains(place) || snap(place).getQueryDistance() > toAnyRoad[place] + GAP_METRES));
        List<String> warnings = new ArrayList<>();
        if (!far.isEmpty()) {
            warnings.add(
                    "By %s, these places are far from any road on the map, so their journeys are estimates: %s. Check where they are, or use a larger map."
                            .formatted(mode.key(), far));
        }
        if (!cutOff.isEmpty()) {
            warnings.add(
                    "By %s, these places are on a cut-off piece of the map, so their journeys to the others are estimates: %s. A larger map may join them."
                            .formatted(mode.key(), cutOff));
        }
        return warnings;
    }

    private String names(IntPredicate chosen) {
        return IntStream.range(0, places.size())
                .filter(chosen)
                .mapToObj(place -> "'" + places.get(place).name().replaceAll("\\p{Cc}", " ") + "'")
                .collect(Collectors.joining(", "));
    }

    /** Done once, since a search for a place that cannot be reached goes over the whole map. */
    private void findPieces() {
        List<Integer> left = new ArrayList<>(snaps.keySet());
        while (!left.isEmpty()) {
            IntObjectHashMap<IsoLabel> there = search(left.get(0), left, false);
            IntObjectHashMap<IsoLabel> back = search(left.get(0), left, true);
            List<Integer> piece = left.stream()
                    .filter(place -> there.containsKey(node(place)) && back.containsKey(node(place)))
                    .toList();
            piece.forEach(place -> pieces.put(place, piece));
            left.removeIf(pieces::containsKey);
        }
    }

    /** The best ways to the targets, by node. The search ends at the last of them, so the map's size matters little. */
    private IntObjectHashMap<IsoLabel> search(int from, List<Integer> targets, boolean backwards) {
        IntHashSet wanted = new IntHashSet(targets.size());
        targets.forEach(place -> wanted.add(node(place)));
        IntObjectHashMap<IsoLabel> reached = new IntObjectHashMap<>(targets.size());
        ShortestPathTree tree = new ShortestPathTree(graph, weighting, backwards, TraversalMode.NODE_BASED) {
            @Override
            protected boolean finished() {
                return reached.size() == wanted.size() || super.finished();
            }
        };
        tree.setWeightLimit(Double.MAX_VALUE);
        tree.search(node(from), label -> {
            if (wanted.contains(label.node)) {
                reached.put(label.node, label);
            }
        });
        return reached;
    }

    private int node(int place) {
        return snap(place).getClosestNode();
    }

    private Snap snap(int place) {
        return Objects.requireNonNull(snaps.get(place));
    }
}
