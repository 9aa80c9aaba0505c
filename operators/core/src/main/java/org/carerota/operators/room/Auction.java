package org.carerota.operators.room;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Geometric;

/**
 * Shares calls among rounds by prices. In turn, each caregiver takes the round that pays best. A call that nobody takes
 * pays more next time, up to what it is worth, and one that too many take pays less. This is the alternating direction
 * method of multipliers, with a longest path for each caregiver.
 */
final class Auction {
    // What a caregiver too many or too few on a call is charged, in ordinary calls: it falls in each cycle of sweeps.
    private static final double FIRST_CHARGE = 0.03;
    private static final double LAST_CHARGE = 0.002;
    private static final int SWEEPS_PER_CYCLE = 400;

    /** By so much of the charge a price moves. */
    private static final double STEP = 0.7;

    private static final double FIRST_PRICE = 0.5;
    private static final int STEPS_PER_EVALUATION = 600;

    private final RoundGraph[] graphs;
    private final int[] staff;
    private final double[] worth;
    private final Dice dice;
    private final int[][] rounds;

    // By call: its price, how many are wanted at that price, how many have taken it, and what it pays one more.
    private final double[] price;
    private final int[] wanted;
    private final int[] taken;
    private final double[] pay;
    private double charge;

    /**
     * @param worth by call, where an ordinary one is worth 1
     * @param rounds by caregiver, the calls that they have at first
     */
    Auction(RoundGraph[] graphs, int[] staff, double[] worth, int[][] rounds, Dice dice) {
        this.graphs = graphs;
        this.staff = staff;
        this.worth = worth;
        this.rounds = rounds.clone();
        this.dice = dice;
        price = IntStream.range(0, staff.length)
                .mapToDouble(call -> FIRST_PRICE * Math.min(1, worth[call]) / staff[call])
                .toArray();
        wanted = staff.clone();
        taken = new int[staff.length];
        Arrays.stream(rounds).flatMapToInt(Arrays::stream).forEach(call -> taken[call]++);
        pay = new double[staff.length];
    }

    /**
     * The rounds that leave least out, if they leave out less than the first. Several may hold the same call.
     *
     * @param patience it ends after so many sweeps without a gain
     */
    Optional<int[][]> run(Budget budget, int patience) {
        Optional<int[][]> best = Optional.empty();
        double least = missed();
        int[] order = dice.order(graphs.length);
        long work = 1 + Arrays.stream(graphs).mapToLong(graph -> graph.size).sum() / STEPS_PER_EVALUATION;
        for (int sweep = 0, gainedAt = 0; least > 0 && sweep < gainedAt + patience && !budget.isSpent(); sweep++) {
            double cooled = (double) (sweep % SWEEPS_PER_CYCLE) / SWEEPS_PER_CYCLE;
            charge = Geometric.between(FIRST_CHARGE, LAST_CHARGE, cooled);
            correctPrices();
            dice.shuffle(order, order.length);
            for (int caregiver : order) {
                count(rounds[caregiver], -1);
                rounds[caregiver] = graphs[caregiver].best(pay);
                count(rounds[caregiver], 1);
            }
            if (missed() < least - 1e-9) {
                least = missed();
                best = Optional.of(rounds.clone());
                gainedAt = sweep;
            }
            budget.count(work);
        }
        return best;
    }

    private void correctPrices() {
        for (int call = 0; call < staff.length; call++) {
            double step = STEP * charge * (0.5 + dice.fraction());
            price[call] = Math.max(0, price[call] + step * (wanted[call] - taken[call]));
            double ifServed = worth[call] - staff[call] * (price[call] + charge * (staff[call] - 2 * taken[call]));
            wanted[call] = ifServed > 0 ? staff[call] : 0;
            notePay(call);
        }
    }

    private void count(int[] round, int more) {
        for (int call : round) {
            taken[call] += more;
            notePay(call);
        }
    }

    private void notePay(int call) {
        pay[call] = price[call] + charge * (2 * (wanted[call] - taken[call]) - 1);
    }

    private double missed() {
        double missed = 0;
        for (int call = 0; call < staff.length; call++) {
            missed += taken[call] < staff[call] ? worth[call] : 0;
        }
        return missed;
    }
}
