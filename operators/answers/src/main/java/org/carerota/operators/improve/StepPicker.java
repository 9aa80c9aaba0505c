package org.carerota.operators.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.operators.state.State;

/** Leads a state towards a target a part at a time: always the part that gains most for each row, and keeps the rules. */
final class StepPicker {
    /** A part of more visits than this is taken only if no smaller one keeps the rules. */
    private static final int SMALL = 12;

    /** @param gain by how much it lowers the score, with the rows' price */
    record Pick(Change change, int rows, long gain) {
        double gainPerRow() {
            return (double) gain / rows;
        }

        Pick and(Pick later) {
            Change both = new Change(
                    joined(change.visits(), later.change.visits()),
                    joined(change.caregivers(), later.change.caregivers()),
                    joined(change.starts(), later.change.starts()));
            return new Pick(both, rows + later.rows, gain + later.gain);
        }

        private static int[] joined(int[] first, int[] second) {
            return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
        }
    }

    private record Entry(int part, int weighing, Pick pick) {}

    private final ChangedRows changed;
    private final State state;
    private final Differences differences;
    private final List<int[]> parts;
    private final Map<Integer, List<Integer>> smallPartsOf = new HashMap<>();
    private final BitSet taken = new BitSet();
    private final PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.<Entry>comparingInt(
                    entry -> Math.max(SMALL, entry.pick().change().visits().length))
            .thenComparingDouble(entry -> -entry.pick().gainPerRow())
            .thenComparingInt(entry -> entry.pick().rows())
            .thenComparingInt(Entry::part));

    /** By part: how many parts had been taken when it was last weighed. */
    private final int[] weighedAt;

    private int picks;

    StepPicker(ChangedRows changed, Plan target) {
        this.changed = changed;
        state = changed.state;
        differences = new Differences(state, target);
        parts = differences.parts();
        weighedAt = new int[parts.size()];
        for (int part = 0; part < parts.size(); part++) {
            for (int visit : parts.get(part).length <= SMALL ? parts.get(part) : new int[0]) {
                smallPartsOf.computeIfAbsent(visit, unused -> new ArrayList<>()).add(part);
            }
            weigh(part);
        }
    }

    /** The best of what is left, if anything keeps the rules. */
    private Optional<Pick> best() {
        for (int part = 0; part <= parts.size(); part++) {
            while (!queue.isEmpty()) {
                Entry entry = queue.remove();
                if (entry.weighing() == picks) {
                    queue.add(entry);
                    return Optional.of(entry.pick());
                } else if (entry.weighing() == weighedAt[entry.part()]) {
                    weigh(entry.part());
                }
            }
            // What broke a rule may keep it now.
            if (part < parts.size() && weighedAt[part] < picks) {
                weigh(part);
            }
        }
        return Optional.empty();
    }

    /** Takes the best part for as long as it is wanted, and tells which was the first that was not. */
    Optional<Pick> takeWhile(Predicate<Pick> isWanted, Consumer<Pick> follower) {
        Optional<Pick> next = best();
        while (next.filter(isWanted).isPresent()) {
            take(next.get());
            follower.accept(next.get());
            next = best();
        }
        return next;
    }

    private void take(Pick pick) {
        state.apply(pick.change());
        state.settle();
        changed.commit();
        picks++;
        Arrays.stream(pick.change().visits()).forEach(taken::set);
        Arrays.stream(pick.change().visits())
                .boxed()
                .flatMap(differences::related)
                .flatMap(visit -> smallPartsOf.getOrDefault(visit, List.of()).stream())
                .filter(part -> weighedAt[part] < picks)
                .forEach(this::weigh);
    }

    private void weigh(int part) {
        weighedAt[part] = picks;
        int[] visits = Arrays.stream(parts.get(part))
                .filter(visit -> !taken.get(visit))
                .toArray();
        int rows = Arrays.stream(visits).map(visit -> differences.rows[visit]).sum();
        if (rows == 0) {
            return;
        }
        Change change = Differences.asIn(differences.target, visits);
        long before = changed.score();
        state.apply(change);
        state.settle();
        if (changed.isSound()) {
            queue.add(new Entry(part, picks, new Pick(change, rows, before - changed.score())));
        }
        state.undo(0);
        changed.commit();
    }
}
