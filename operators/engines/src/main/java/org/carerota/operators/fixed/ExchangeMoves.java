package org.carerota.operators.fixed;

import org.carerota.operators.search.Dice;

/** Draws exchanges, and makes those that the temperature allows. */
final class ExchangeMoves {
    /** How many moves {@link #offer} tries. */
    static final int PER_OFFER = 5;

    /** One in so many of the moves that may leave an overlap does not follow the chain of clashes. */
    private static final int CARELESS_ONE_IN = 8;

    private final Roster roster;
    private final NearBundles neighbours;
    private final BundleExchange exchange;
    private final Dice dice;
    private double temperature;
    private double penalty;
    private boolean overlapsWelcome;

    ExchangeMoves(Roster roster, NearBundles neighbours, Dice dice) {
        this.roster = roster;
        this.neighbours = neighbours;
        this.dice = dice;
        exchange = new BundleExchange(roster);
    }

    /** @param mayOverlap whether someone who breaks a limit may trade it for an overlap */
    void setAcceptance(double newTemperature, double newPenalty, boolean mayOverlap) {
        temperature = newTemperature;
        penalty = newPenalty;
        overlapsWelcome = mayOverlap;
    }

    /** Tries several new places for one bundle in a row, while what they need is in the processor's cache. */
    void offer(int bundle) {
        join(bundle, neighbours.pick(bundle, dice));
        splice(bundle, neighbours.pick(bundle, dice));
        join(bundle, neighbours.pick(bundle, dice));
        splice(bundle, neighbours.pick(bundle, dice));
        int anyone = dice.below(roster.caregivers());
        if (dice.below(4) > 0) {
            trade(roster.owner(bundle), roster.bit(bundle), anyone, 0, 0);
        } else {
            swap(bundle, anyone);
        }
    }

    /** Like {@link #offer}, but also brings others to the bundle's caregiver, who may have too few hours. */
    void mend(int bundle) {
        if (dice.flip()) {
            offer(bundle);
            return;
        }
        join(neighbours.pick(bundle, dice), bundle);
        splice(neighbours.pick(bundle, dice), bundle);
        swap(bundle, dice.below(roster.caregivers()));
        for (int i = 0; i < 2; i++) {
            int any = dice.below(roster.bundles.count());
            trade(roster.owner(any), roster.bit(any), roster.owner(bundle), 0, 0);
        }
    }

    /** The bundle goes to its neighbour's caregiver. */
    private void join(int bundle, int neighbour) {
        trade(roster.owner(bundle), roster.bit(bundle), roster.owner(neighbour), 0, roster.bit(neighbour));
    }

    /** The bundle and the rest of its day, away from the neighbour, take the place of the rest of the neighbour's. */
    private void splice(int bundle, int neighbour) {
        int from = roster.owner(bundle);
        int to = roster.owner(neighbour);
        long own = roster.bit(bundle);
        long theirs = roster.bit(neighbour);
        long given =
                (bundle > neighbour ? -own : 2 * own - 1) & roster.load(from).all();
        long takenBack = (bundle > neighbour ? -2 * theirs : theirs - 1)
                & roster.load(to).all();
        if (roster.load(from).count > 2 * Load.BLOCK) {
            // So long a load is of single visits, whose days are better traded one by one.
            given &= onDaysOf(bundle, from);
            takenBack &= onDaysOf(bundle, to);
        }
        trade(from, given, to, takenBack, theirs);
    }

    /** Two caregivers trade their whole loads, or what they have on the bundle's days. */
    private void swap(int bundle, int to) {
        int from = roster.owner(bundle);
        if (roster.load(from).count > 2 * Load.BLOCK && dice.flip()) {
            trade(from, onDaysOf(bundle, from), to, onDaysOf(bundle, to), 0);
        } else if (from != to && (!roster.contracts.areAlike(from, to) || roster.fit.matters())) {
            exchange.open(from, roster.load(from).all(), to, roster.load(to).all());
            exchange.settle(true, allowance(), penalty);
        }
    }

    private void trade(int from, long given, int to, long takenBack, long mustStay) {
        if (from == to) {
            return;
        }
        exchange.open(from, given, to, takenBack);
        Load load = roster.load(from);
        boolean careless = (load.tangled || (overlapsWelcome && load.broken > 0)) && dice.below(CARELESS_ONE_IN) == 0;
        if (careless || exchange.untangle(mustStay)) {
            exchange.settle(!careless, allowance(), penalty);
        }
    }

    private long onDaysOf(int bundle, int caregiver) {
        Load load = roster.load(caregiver);
        long set = 0;
        for (int i = 0; i < Math.min(Long.SIZE, load.count); i++) {
            set |= -(roster.bundles.days(load.members[i]) & roster.bundles.days(bundle)) >>> 63 << i;
        }
        return set;
    }

    /** How far uphill a move may go. Exponentially distributed, near enough: a float's bits are about its logarithm. */
    private double allowance() {
        int halvings = Float.floatToRawIntBits(0x1p63f) - Float.floatToRawIntBits((float) (dice.next() >>> 1));
        return temperature * halvings * (Math.log(2) / (1 << 23));
    }
}
