package org.carerota.job.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Wishes the batches of a lease on to as few executors as possible, where they work as teams. Spark would spread them.
 * It is only a wish: a batch that finds its executor busy runs on any other.
 */
final class Placement {
    /** By executor, the batches that were wished there and have not ended. */
    private final Map<String, Integer> taken = new HashMap<>();

    /**
     * An executor for each batch; fewer if the rest have no slot free.
     *
     * @param slots by executor
     */
    synchronized List<String> take(int batches, Map<String, Integer> slots) {
        Map<String, Integer> free = new TreeMap<>(slots);
        free.replaceAll((executor, own) -> own - taken.getOrDefault(executor, 0));
        free.values().removeIf(count -> count <= 0);
        List<String> wishes = new ArrayList<>();
        while (wishes.size() < batches && !free.isEmpty()) {
            int wanted = batches - wishes.size();
            // The fullest that has room, so that a small team leaves whole executors to large ones.
            String chosen = free.entrySet().stream()
                    .filter(executor -> executor.getValue() >= wanted)
                    .min(Map.Entry.comparingByValue())
                    .orElseGet(() -> Collections.max(free.entrySet(), Map.Entry.comparingByValue()))
                    .getKey();
            wishes.addAll(Collections.nCopies(Math.min(wanted, free.remove(chosen)), chosen));
        }
        wishes.forEach(executor -> taken.merge(executor, 1, Integer::sum));
        return wishes;
    }

    synchronized void giveBack(List<String> wishes) {
        wishes.forEach(executor -> taken.computeIfPresent(executor, (unused, count) -> count == 1 ? null : count - 1));
    }
}
