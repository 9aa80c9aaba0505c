package org.carerota.operators.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.carerota.model.travel.Place;
import org.carerota.operators.search.Dice;
import org.jspecify.annotations.Nullable;

/** A point quadtree of visits. Taking its leaves in depth-first order gives visits that lie close together. */
final class Quadtree {
    private final int visit;
    private final double lat;
    private final double lon;
    private final @Nullable Quadtree[] quadrants = new Quadtree[4];

    private Quadtree(int visit, double lat, double lon) {
        this.visit = visit;
        this.lat = lat;
        this.lon = lon;
    }

    /**
     * The order in which the visits leave when the first leaf is taken again and again. The root is their centre, and
     * they are added at random. Places without coordinates spread at random, which keeps the tree shallow.
     */
    static List<Integer> leafOrder(int[] visits, IntFunction<Place> placeOf, Dice dice) {
        List<Place> onMap =
                Arrays.stream(visits).mapToObj(placeOf).filter(Place::isOnMap).toList();
        Quadtree root = new Quadtree(
                -1,
                onMap.stream().mapToDouble(Place::lat).average().orElse(0),
                onMap.stream().mapToDouble(Place::lon).average().orElse(0));
        int[] shuffled = visits.clone();
        dice.shuffle(shuffled, shuffled.length);
        for (int visit : shuffled) {
            Place place = placeOf.apply(visit);
            root.add(new Quadtree(visit, place.lat(), place.lon()), dice);
        }
        List<Integer> order = new ArrayList<>();
        root.collectBelow(order);
        return order;
    }

    private void add(Quadtree leaf, Dice dice) {
        boolean north = isBeyond(leaf.lat, lat, dice);
        boolean east = isBeyond(leaf.lon, lon, dice);
        int quadrant = east ? (north ? 0 : 1) : (north ? 3 : 2);
        Quadtree child = quadrants[quadrant];
        if (child == null) {
            quadrants[quadrant] = leaf;
        } else {
            child.add(leaf, dice);
        }
    }

    private static boolean isBeyond(double degrees, double border, Dice dice) {
        return degrees > border || (!(degrees < border) && dice.flip());
    }

    private void collectBelow(List<Integer> order) {
        for (Quadtree child : quadrants) {
            if (child != null) {
                child.collectBelow(order);
                order.add(child.visit);
            }
        }
    }
}
