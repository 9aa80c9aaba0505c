package org.carerota.operators.fixed;

/**
 * The move: two caregivers trade bundles. Some are picked to change hands, and whatever they clash with goes the other
 * way, and so on (a Kempe chain), so that no overlap arises.
 */
final class BundleExchange {
    private final Roster roster;
    private final Load giverNext = new Load();
    private final Load takerNext = new Load();
    private final long[] giverOutline;
    private final long[] takerOutline;
    private int giver;
    private int taker;
    private long given;
    private long takenBack;

    BundleExchange(Roster roster) {
        this.roster = roster;
        giverOutline = roster.bundles.blankOutline();
        takerOutline = roster.bundles.blankOutline();
    }

    /** Begins a trade of a set of the giver's load for a set of the taker's. */
    void open(int newGiver, long giverSet, int newTaker, long takerSet) {
        giver = newGiver;
        taker = newTaker;
        given = giverSet;
        takenBack = takerSet;
    }

    /** Follows the chain of clashes. Gives up, and returns false, if it reaches a set of the taker's that must stay. */
    boolean untangle(long mustStay) {
        Load giverHas = roster.load(giver);
        Load takerHas = roster.load(taker);
        takenBack |= roster.clashes(taker).with(giverHas, given, takerHas);
        for (long fresh = takenBack; fresh != 0 && (takenBack & mustStay) == 0; takenBack |= fresh) {
            long alsoGiven = roster.clashes(giver).with(takerHas, fresh, giverHas) & ~given;
            given |= alsoGiven;
            fresh = roster.clashes(taker).with(giverHas, alsoGiven, takerHas) & ~takenBack;
        }
        return (takenBack & mustStay) == 0 && (given != giverHas.all() || takenBack != takerHas.all());
    }

    /**
     * Makes the trade if it adds no more than the allowance to the cost. Most trades fail on paid time alone.
     *
     * @param untangled whether no bundle that changes hands clashes with one that stays
     * @param penalty the price of a broken tick
     */
    boolean settle(boolean untangled, double allowance, double penalty) {
        Load giverHas = roster.load(giver);
        Load takerHas = roster.load(taker);
        Subsets giverSubsets = roster.subsets(giver);
        Subsets takerSubsets = roster.subsets(taker);
        int paid = Subsets.join(giverSubsets, giverHas.all() ^ given, takerSubsets, takenBack, giverOutline)
                + Subsets.join(takerSubsets, takerHas.all() ^ takenBack, giverSubsets, given, takerOutline);
        double limit = giverHas.cost(penalty) + takerHas.cost(penalty) + allowance;
        if (paid * Math.min(roster.contracts.tickPrice(giver), roster.contracts.tickPrice(taker)) > limit) {
            return false;
        }
        boolean clean = untangled
                && !giverHas.tangled
                && !takerHas.tangled
                && giverHas.count + takerHas.count <= Long.SIZE
                && roster.clashes(giver) == roster.clashes(taker);
        return assignIfWithin(giver, taker, clean, limit, penalty)
                || (!roster.contracts.areAlike(giver, taker) && assignIfWithin(taker, giver, clean, limit, penalty));
    }

    /** Tries the giver's new load on one caregiver, and the taker's on the other. */
    private boolean assignIfWithin(int one, int other, boolean clean, double limit, double penalty) {
        roster.appraiseHours(giverNext, giverOutline, one);
        roster.appraiseHours(takerNext, takerOutline, other);
        if (giverNext.cost(penalty) + takerNext.cost(penalty) > limit && clean) {
            return false;
        }
        deal(giverNext, roster.load(giver), given, roster.load(taker), takenBack);
        deal(takerNext, roster.load(taker), takenBack, roster.load(giver), given);
        if (clean) {
            roster.appraiseFit(giverNext, one);
            roster.appraiseFit(takerNext, other);
        } else {
            roster.appraise(giverNext, one);
            roster.appraise(takerNext, other);
        }
        if (Math.max(giverNext.price, takerNext.price) >= Eligibility.BARRED
                || giverNext.cost(penalty) + takerNext.cost(penalty) > limit) {
            return false;
        }
        roster.assign(giverNext, one);
        roster.assign(takerNext, other);
        return true;
    }

    private static void deal(Load next, Load own, long leaving, Load other, long arriving) {
        next.keep(own, own.all() ^ leaving);
        next.add(other, arriving);
    }
}
