package org.carerota.operators.routing;

import java.util.Arrays;
import org.carerota.operators.search.Dice;

/** Puts the pool back greedily, in one of several orders, and leaves out what is not worth its place. */
final class Recreation {
    private static final int TIE_BREAKS = 4096;

    private enum Order {
        RANDOM,
        EARLIEST_FIRST,
        LATEST_FIRST,
        LONGEST_FIRST,
        FARTHEST_FIRST,
        FEWEST_CAREGIVERS_FIRST
    }

    private static final Order[] ORDERS = Order.values();
    private static final double SHARE_OF_RANDOM_ORDERS = 0.3;

    /**
     * What a bundle is worth, as a multiple of the price of leaving it out. A worth that varies lets in the first of two
     * patients who are only worth the way together.
     */
    private static final double LEAST_WORTH = 0.6;

    private static final double MOST_WORTH = 2;

    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final PatientBundles bundles;
    private final Inserter inserter;
    private final Dice dice;
    private final long[] queue;

    Recreation(RoutingNetwork network, DraftRounds rounds, PatientBundles bundles, Inserter inserter, Dice dice) {
        this.network = network;
        this.rounds = rounds;
        this.bundles = bundles;
        this.inserter = inserter;
        this.dice = dice;
        queue = new long[bundles.of.length];
    }

    /** Goes through the day in order, which is the surest way to serve everyone. */
    void construct(RemovedBundles pool) {
        Arrays.stream(bundles.all).forEach(pool::takeAll);
        refill(pool, Order.EARLIEST_FIRST, RoundPrices.UNLIMITED);
    }

    /** Gives up, and returns false, as soon as the running cost passes the ceiling. */
    boolean refill(RemovedBundles pool, long ceiling) {
        return refill(
                pool, dice.chance(SHARE_OF_RANDOM_ORDERS) ? Order.RANDOM : ORDERS[dice.below(ORDERS.length)], ceiling);
    }

    private boolean refill(RemovedBundles pool, Order order, long ceiling) {
        for (int i = 0; i < pool.size(); i++) {
            long rank = (long) key(order, pool.get(i)) * TIE_BREAKS + dice.below(TIE_BREAKS);
            queue[i] = rank * queue.length + pool.get(i);
        }
        Arrays.sort(queue, 0, pool.size());
        for (int i = 0; i < pool.size(); i++) {
            if (!putBack(Math.floorMod(queue[i], queue.length), ceiling) || rounds.cost() > ceiling) {
                return false;
            }
        }
        return true;
    }

    private int key(Order order, int bundle) {
        int size = bundles.members[bundle].length;
        return switch (order) {
            case RANDOM -> 0;
            case EARLIEST_FIRST -> network.opens[bundle][0];
            case LATEST_FIRST -> -network.opens[bundle][0];
            case LONGEST_FIRST -> -network.duration[bundle] * size;
            case FARTHEST_FIRST -> -network.travelFrom[network.place[network.departure(0)]][network.place[bundle]];
            case FEWEST_CAREGIVERS_FIRST -> network.roundsFor[bundle].length / size;
        };
    }

    /** Fails if a part of the bundle is in a round and the rest finds no place. */
    private boolean putBack(int bundle, long ceiling) {
        boolean isWhole = true;
        for (int member : bundles.members[bundle]) {
            isWhole &= !rounds.holds(member);
        }
        long worth = isWhole
                ? (long) (bundles.price[bundle] * (LEAST_WORTH + dice.fraction() * (MOST_WORTH - LEAST_WORTH)))
                : RoundPrices.UNLIMITED;
        rounds.begin();
        if (insertMissing(bundle, Math.min(worth, ceiling - rounds.cost()) + 1)) {
            rounds.keep();
            return true;
        }
        rounds.undo();
        rounds.charge(bundles.price[bundle]);
        return isWhole;
    }

    private boolean insertMissing(int bundle, long limit) {
        long left = Math.min(limit, RoundPrices.UNLIMITED);
        int[] members = bundles.members[bundle];
        int offset = members.length == 1 ? 0 : dice.below(members.length);
        for (int i = 0; i < members.length; i++) {
            int member = members[(offset + i) % members.length];
            long price = rounds.holds(member) ? 0 : inserter.insert(member, left);
            if (price == RoundPrices.UNLIMITED) {
                return false;
            }
            left = Math.min(left - price, RoundPrices.UNLIMITED);
        }
        return true;
    }
}
