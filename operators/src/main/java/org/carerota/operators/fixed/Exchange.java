package org.carerota.operators.fixed;

/**
 * The move: two caregivers trade bundles. Some are picked to change hands, and whatever they clash with goes the other
 * way, and so on (a Kempe chain), so that no overlap arises.
 */
final class Exchange {
    private final Roster roster;
    private final Side giver;
    private final Side taker;

    /** One of the two. The members of their hand that leave come first. */
    private final class Side {
        final Load next = new Load();
        final long[] outline = roster.bundles.blankOutline();
        final int[] hand = new int[roster.bundles.count()];
        int caregiver;
        int count;
        int leaving;

        void open(int who) {
            Load load = roster.load(who);
            caregiver = who;
            count = load.count;
            leaving = 0;
            for (int i = 0; i < count; i++) {
                hand[i] = load.members[i];
            }
        }

        /** Takes 1 for yes and 0 for no, and does not branch on it: the processor could not guess. */
        void leaveIf(int yes, int position) {
            int bundle = hand[position];
            hand[position] = hand[leaving];
            hand[leaving] = bundle;
            leaving += yes;
        }

        void pick(int from, int to, long days) {
            for (int i = leaving; i < count; i++) {
                int bundle = hand[i];
                leaveIf(bundle >= from & bundle <= to & (roster.bundles.days(bundle) & days) != 0 ? 1 : 0, i);
            }
        }

        void makeRoomFor(int bundle) {
            Clashes clashes = roster.clashes(caregiver);
            for (int i = leaving; i < count; i++) {
                leaveIf(clashes.between(bundle, hand[i]), i);
            }
        }

        /** Returns the paid ticks of the new load. */
        int receive(Side other) {
            next.reserve(count + other.leaving);
            int size = 0;
            for (int i = leaving; i < count; i++) {
                next.members[size++] = hand[i];
            }
            for (int i = 0; i < other.leaving; i++) {
                next.members[size++] = other.hand[i];
            }
            next.count = size;
            return roster.bundles.outline(next.members, size, outline);
        }
    }

    Exchange(Roster roster) {
        this.roster = roster;
        giver = new Side();
        taker = new Side();
    }

    void open(int from, int to) {
        giver.open(from);
        taker.open(to);
    }

    /** Picks the giver's bundles with numbers in a range, both ends included, and a visit on one of these days. */
    void give(int from, int to, long days) {
        giver.pick(from, to, days);
    }

    /** The same for the taker's bundles. */
    void takeBack(int from, int to, long days) {
        taker.pick(from, to, days);
    }

    /** Follows the chain of clashes. Returns false if it takes in everything, so that no two bundles part or meet. */
    boolean untangle() {
        int given = 0;
        int takenBack = 0;
        while (given < giver.leaving || takenBack < taker.leaving) {
            while (given < giver.leaving) {
                taker.makeRoomFor(giver.hand[given++]);
            }
            while (takenBack < taker.leaving) {
                giver.makeRoomFor(taker.hand[takenBack++]);
            }
        }
        return giver.leaving < giver.count || taker.leaving < taker.count;
    }

    /**
     * Makes the trade if it adds no more than the allowance to the cost.
     *
     * @param untangled whether no bundle that changes hands clashes with one that stays
     * @param penalty the price of a broken tick
     */
    boolean settle(boolean untangled, double allowance, double penalty) {
        int one = giver.caregiver;
        int other = taker.caregiver;
        Load oneHas = roster.load(one);
        Load otherHas = roster.load(other);
        double limit = oneHas.cost(penalty) + otherHas.cost(penalty) + allowance;
        long paid = giver.receive(taker) + taker.receive(giver);
        if (paid * Math.min(roster.contracts.tickPrice(one), roster.contracts.tickPrice(other)) > limit) {
            return false;
        }
        boolean clean =
                untangled && !oneHas.tangled && !otherHas.tangled && roster.clashes(one) == roster.clashes(other);
        return assignIfWithin(one, other, clean, limit, penalty)
                || (!roster.contracts.areAlike(one, other) && assignIfWithin(other, one, clean, limit, penalty));
    }

    private boolean assignIfWithin(int one, int other, boolean clean, double limit, double penalty) {
        roster.appraiseUntangled(giver.next, giver.outline, one);
        roster.appraiseUntangled(taker.next, taker.outline, other);
        if (!isWithin(limit, penalty)) {
            return false;
        }
        if (!clean) {
            roster.measureOverlap(giver.next, one);
            roster.measureOverlap(taker.next, other);
            if (!isWithin(limit, penalty)) {
                return false;
            }
        }
        roster.assign(giver.next, one);
        roster.assign(taker.next, other);
        return true;
    }

    private boolean isWithin(double limit, double penalty) {
        return Math.max(giver.next.price, taker.next.price) < Fit.BARRED
                && giver.next.cost(penalty) + taker.next.cost(penalty) <= limit;
    }
}
