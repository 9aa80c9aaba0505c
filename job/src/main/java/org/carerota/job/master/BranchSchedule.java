package org.carerota.job.master;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Shares the slots and the time of one run among branches, by their size. Any thread may call it.
 *
 * <p>With a slot for each, all begin at once. Otherwise they take turns, the smallest first, so that the slots which
 * move on at the end go to those that can use them best.
 */
@API(status = INTERNAL)
public final class BranchSchedule {
    /** Enough to read a small branch, search it briefly and write it. */
    private static final double LEAST_SECONDS = 3;

    private final Map<String, Integer> sizes;
    private final Deque<String> waiting;
    private final Map<String, Turn> running = new TreeMap<>();
    private final boolean repeatable;
    private Map<String, Integer> shares = Map.of();
    private int slotsShared;

    /** A branch's time, by the run's clock. */
    public record Turn(String branch, double begins, double ends) {
        double shareLeft(double now) {
            return ends <= now ? 0 : (ends - now) / (ends - begins);
        }
    }

    /**
     * @param sizes the visits of each branch
     * @param repeatable a branch's slots must not depend on when the others end, so they never move on to it
     */
    public BranchSchedule(Map<String, Integer> sizes, boolean repeatable) {
        this.sizes = new TreeMap<>(sizes);
        this.repeatable = repeatable;
        waiting = this.sizes.keySet().stream()
                .sorted(Comparator.comparingInt(this::size))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Begins all the branches for which there is room. */
    public synchronized List<Turn> begin(int slots, double now, double runEnds) {
        List<Turn> begun = new ArrayList<>();
        while (!waiting.isEmpty() && running.size() < atOnce(slots)) {
            begun.add(beginNext(slots, now, runEnds));
        }
        return begun;
    }

    private Turn beginNext(int slots, double now, double runEnds) {
        double left = Math.max(0, runEnds - now);
        double visitsLeft = waiting.stream().mapToDouble(this::size).sum()
                + running.values().stream()
                        .mapToDouble(turn -> size(turn.branch()) * turn.shareLeft(now))
                        .sum();
        int rounds = rounds(slots);
        int abreast = rounds == 1 ? slots : atOnce(slots);
        String branch = waiting.remove();
        double bySize = left * abreast * size(branch) / visitsLeft;
        double seconds = waiting.isEmpty() ? left : Math.max(bySize, Math.min(LEAST_SECONDS, left / rounds));
        Turn turn = new Turn(branch, now, now + Math.min(left, seconds));
        running.put(branch, turn);
        if (repeatable && shares.isEmpty()) {
            shares = bySize(sizes.keySet(), slots);
        }
        slotsShared = 0;
        return turn;
    }

    public synchronized void end(String branch) {
        running.remove(branch);
        slotsShared = 0;
    }

    /** How many of so many slots a branch in progress has now: at least one. */
    public synchronized int slotsOf(String branch, int slots) {
        if (!repeatable && slots != slotsShared) {
            shares = bySize(running.keySet(), slots);
            slotsShared = slots;
        }
        return shares.getOrDefault(branch, 1);
    }

    public synchronized int inProgress() {
        return running.size();
    }

    public synchronized int unfinished() {
        return waiting.size() + running.size();
    }

    /** Rounds are of equal size: a last branch that was left alone with all the slots could not use them. */
    private int atOnce(int slots) {
        int rounds = rounds(slots);
        return repeatable ? slots : (unfinished() + rounds - 1) / rounds;
    }

    private int rounds(int slots) {
        return Math.max(1, (unfinished() + slots - 1) / slots);
    }

    /** One each, and then each slot to whoever has the most visits for the slots that it would then have. */
    private Map<String, Integer> bySize(Set<String> branches, int slots) {
        Map<String, Integer> given = new TreeMap<>();
        branches.forEach(branch -> given.put(branch, 1));
        for (int spare = slots - given.size(); spare > 0 && !given.isEmpty(); spare--) {
            Map.Entry<String, Integer> neediest = Collections.max(
                    given.entrySet(),
                    Comparator.comparingDouble(share -> size(share.getKey()) / (share.getValue() + 0.5)));
            neediest.setValue(neediest.getValue() + 1);
        }
        return given;
    }

    private int size(String branch) {
        return Math.max(1, sizes.getOrDefault(branch, 1));
    }
}
