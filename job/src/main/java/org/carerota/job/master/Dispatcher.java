package org.carerota.job.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;

/** Writes the orders of each lease: which strategies search it, with which seeds, and for how long. */
final class Dispatcher {
    /** It would only repeat the beginning of vns. */
    private static final String NO_CHALLENGER = "vnd";

    private final List<String> mix;
    private final Pace pace;
    private final Lineage lineage;
    private final Duels duels;
    private final Islands islands;
    private final int rounds;
    private final int longRounds;
    private final double secondsPerVisit;
    private final boolean racesAsTeam;
    private int turn;

    /** @param mayDuel whether leases have their regions to themselves, as a duel needs */
    Dispatcher(
            Mix asked, Settings settings, Course course, Pace pace, Lineage lineage, Islands islands, boolean mayDuel) {
        mix = asked.strategies();
        List<String> challengers =
                mayDuel && !asked.partitions() && course.strategies().equals(List.of(Course.AUTO))
                        ? Strategies.names().stream()
                                .filter(name -> !Mix.isTuned(name) && !name.equals(NO_CHALLENGER))
                                .toList()
                        : List.of();
        this.pace = pace;
        this.islands = islands;
        this.lineage = lineage;
        duels = new Duels(challengers, settings, pace, lineage);
        rounds = settings.whole("search.rounds", 1, Integer.MAX_VALUE);
        longRounds = settings.whole("search.long_rounds", 1, Integer.MAX_VALUE);
        secondsPerVisit = asked.secondsPerVisit();
        racesAsTeam = mix.equals(List.of("anneal"));
    }

    /** @param slots all that the run has */
    OpenLease dispatch(long ticket, SelectionScheme.Claim claim, int slots, Dice dice) {
        // Time may have run out while the region was cut. The lease is there now, so it gets its batch.
        int batches = (int) Math.max(1, Math.min(claim.offspring(), pace.batchesLeft()));
        boolean brief = !claim.racing() && Mix.anneals(mix.get(turn));
        double seconds = pace.batchSeconds(claim.sweep(), claim.visits(), claim.regions(), brief ? rounds : longRounds);
        seconds = Math.max(seconds, claim.racing() && racesAsTeam ? pace.teamSeconds() : 0);
        Stint stint =
                pace.next(Math.max(seconds, secondsPerVisit * claim.visits()), claim.sweep(), Math.max(slots, batches));
        Optional<Duels.Duel> duel = duels.due(stint, Math.max(2, batches));
        List<Order> orders = new ArrayList<>();
        if (duel.isPresent()) {
            for (int index = 0; index < Math.max(2, batches); index++) {
                String strategy = index % 2 == 0 ? mix.get(0) : duel.get().challenger();
                orders.add(new Order(
                        ticket,
                        index,
                        strategy,
                        dice.next(),
                        claim.region(),
                        duel.get().stint(),
                        true));
            }
        } else {
            Stint shared = stint.sharedBy((int) Math.ceil((double) batches / claim.slots()));
            for (int index = 0; index < batches; index++) {
                String strategy = mix.get(turn);
                turn = (turn + 1) % mix.size();
                Stint own = Mix.anneals(strategy) ? shared : shared.withoutDrift();
                Order order = new Order(ticket, index, strategy, dice.next(), claim.region(), own, claim.rivalled());
                orders.add(islands.settle(order, shared, lineage.current()));
            }
        }
        pace.begin(orders.size());
        return new OpenLease(new Lease(ticket, lineage.current(), orders), claim.slots(), claim.regions(), duel);
    }

    /** Has the offspring of an ended lease judged: as a duel, or by the selection. */
    void conclude(OpenLease leased, SelectionScheme selection) {
        duels.count(leased);
        islands.takeBack(leased);
        leased.duel().ifPresentOrElse(duel -> duels.judge(duel, leased), () -> selection.select(leased));
        selection.free(leased);
        pace.end(leased.lease().orders().size());
    }
}
