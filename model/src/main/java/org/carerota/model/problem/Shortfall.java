package org.carerota.model.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the visits that a plan owes. */
final class Shortfall {
    private Shortfall() {}

    static IntStream of(List<Visit> visits, IntPredicate isServed) {
        BitSet missed = new BitSet();
        Map<DayChoice, List<Integer>> choices = new HashMap<>();
        for (int index = 0; index < visits.size(); index++) {
            DayChoice choice = visits.get(index).choice();
            if (choice == null || visits.get(index).required()) {
                missed.set(index, !isServed.test(index));
            }
            if (choice != null) {
                choices.computeIfAbsent(choice, key -> new ArrayList<>()).add(index);
            }
        }
        choices.forEach(
                (choice, members) -> standIns(visits, choice, members, isServed).forEach(missed::set));
        return missed.stream();
    }

    /** The earliest days that are far enough from the others, and then any. */
    private static List<Integer> standIns(
            List<Visit> visits, DayChoice choice, List<Integer> members, IntPredicate isServed) {
        members.sort(Comparator.comparing(
                visits::get, Comparator.comparing(Visit::followsHistoryTooSoon).thenComparingInt(Visit::day)));
        List<Integer> taken = new ArrayList<>(members.stream()
                .filter(member -> isServed.test(member) || visits.get(member).required())
                .toList());
        int settled = taken.size();
        for (int apart : new int[] {choice.minDaysApart(), 0}) {
            for (int member : members) {
                int day = visits.get(member).day();
                if (taken.size() < choice.times()
                        && !taken.contains(member)
                        && taken.stream()
                                .allMatch(other -> Math.abs(visits.get(other).day() - day) >= apart)) {
                    taken.add(member);
                }
            }
        }
        return taken.subList(settled, taken.size());
    }
}
