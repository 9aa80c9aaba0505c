package org.carerota.model.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;

/** The draws that random problems are made of. */
final class Luck {
    private final SplittableRandom random;
    private final Map<String, Boolean> switches = new HashMap<>();

    Luck(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    int below(int count) {
        return random.nextInt(count);
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** Whether the problem has a feature at all: tossed once, and then remembered. */
    boolean has(String feature) {
        return switches.computeIfAbsent(feature, unused -> random.nextBoolean());
    }

    /** True for a share of the calls, if the problem has the feature. */
    boolean uses(String feature, double share) {
        return has(feature) && chance(share);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Different numbers below a bound, in order; fewer if there are not so many. */
    List<Integer> some(int count, int bound) {
        return random.ints(0, bound)
                .distinct()
                .limit(Math.min(count, bound))
                .sorted()
                .boxed()
                .toList();
    }

    /** Places in a square about 7 km wide. */
    List<Place> town(int count) {
        return ids("P", count).stream()
                .map(id -> new Place(id, 52 + 0.06 * random.nextDouble(), 5 + 0.1 * random.nextDouble()))
                .toList();
    }

    /** Neither symmetric nor shortest by the direct way. */
    int[] table(int places, int longest, double unreachable) {
        return IntStream.range(0, places * places)
                .map(cell -> cell / places == cell % places
                        ? 0
                        : chance(unreachable) ? Travel.UNREACHABLE : between(1, longest))
                .toArray();
    }

    /** An id that sorts as its number does. */
    static String id(String prefix, int number) {
        return prefix + String.valueOf(100_000 + number).substring(1);
    }

    static List<String> ids(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(number -> id(prefix, number)).toList();
    }
}
