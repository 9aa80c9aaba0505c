package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

import java.util.Arrays;

/** The nodes of all rounds as linked lists in one array, with a trail by which changes are taken back. */
final class NodeLists {
    static final int NEXT = 0;
    static final int PREVIOUS = 1;
    static final int ROUND = 2;
    static final int PLACE = 3;

    /** The travel to the next node. */
    static final int LEG = 4;

    static final int START = 5;

    /** The two ends of the window that the node was put in. */
    static final int OPENS = 6;

    static final int DUE = 7;
    private static final int FIELDS = 8;

    private final int[] cells;

    /** By round plus one, so that a node in no round needs no branch. */
    private final boolean[] changed;

    private int[] trail = new int[1024];
    private int length;

    NodeLists(RoutingNetwork network) {
        cells = new int[network.nodes * FIELDS];
        changed = new boolean[network.rounds + 1];
        Arrays.fill(cells, NONE);
    }

    int get(int node, int field) {
        return cells[node * FIELDS + field];
    }

    void set(int node, int field, int value) {
        if (length == trail.length) {
            trail = Arrays.copyOf(trail, 2 * length);
        }
        int cell = node * FIELDS + field;
        trail[length++] = cell;
        trail[length++] = cells[cell];
        cells[cell] = value;
        changed[get(node, ROUND) + 1] = true;
    }

    /** Whether a round has changed since this was last asked. */
    boolean takeChange(int round) {
        boolean was = changed[round + 1];
        changed[round + 1] = false;
        return was;
    }

    int mark() {
        return length;
    }

    void undo(int mark) {
        for (; length > mark; length -= 2) {
            int cell = trail[length - 2];
            cells[cell] = trail[length - 1];
            changed[cells[(cell & -FIELDS) + ROUND] + 1] = true;
        }
    }

    void forget() {
        length = 0;
    }
}
