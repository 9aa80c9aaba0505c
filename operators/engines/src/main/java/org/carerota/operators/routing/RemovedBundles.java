package org.carerota.operators.routing;

/** The bundles that are out of the rounds, in whole or in part, and wait to go back. They cost nothing meanwhile. */
final class RemovedBundles {
    private final DraftRounds rounds;
    private final PatientBundles bundles;
    private final boolean[] waits;
    private final int[] waiting;
    private int size;

    RemovedBundles(DraftRounds rounds, PatientBundles bundles) {
        this.rounds = rounds;
        this.bundles = bundles;
        waits = new boolean[bundles.of.length];
        waiting = new int[bundles.of.length];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return waiting[index];
    }

    boolean holds(int stop) {
        return waits[bundles.of[stop]];
    }

    /** Takes a stop and the rest of its bundle out of their rounds, or from among those that are left out. */
    void takeAll(int stop) {
        int bundle = bundles.of[stop];
        if (!waits[bundle] && !rounds.holds(bundle)) {
            rounds.charge(-bundles.price[bundle]);
        }
        for (int member : bundles.members[bundle]) {
            if (rounds.holds(member)) {
                rounds.remove(member);
            }
        }
        add(bundle);
    }

    /** Takes out a stop that is in a round, and leaves the rest of its bundle where it is. */
    void takeOne(int stop) {
        rounds.remove(stop);
        add(bundles.of[stop]);
    }

    void clear() {
        while (size > 0) {
            waits[waiting[--size]] = false;
        }
    }

    private void add(int bundle) {
        if (!waits[bundle]) {
            waits[bundle] = true;
            waiting[size++] = bundle;
        }
    }
}
