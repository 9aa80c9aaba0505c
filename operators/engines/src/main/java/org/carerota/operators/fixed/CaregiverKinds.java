package org.carerota.operators.fixed;

import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The caregivers, sorted into kinds within which any load costs the same. */
final class CaregiverKinds {
    private final int[][] caregivers;
    private final int[] kinds;

    CaregiverKinds(Contracts contracts, int caregiverCount) {
        caregivers = IntStream.range(0, caregiverCount)
                .boxed()
                .collect(Collectors.groupingBy(contracts::firstAlike, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> alike.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        kinds = new int[caregiverCount];
        for (int kind = 0; kind < caregivers.length; kind++) {
            for (int caregiver : caregivers[kind]) {
                kinds[caregiver] = kind;
            }
        }
    }

    int count() {
        return caregivers.length;
    }

    int of(int caregiver) {
        return kinds[caregiver];
    }

    int[] caregivers(int kind) {
        return caregivers[kind];
    }
}
