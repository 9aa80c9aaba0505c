package org.carerota.operators.improve;

import java.util.Arrays;
import org.carerota.model.plan.Plan;
import org.carerota.operators.moves.Acceptance;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * An ejection chain. It empties a seat, a stretch, a day or a series, and gives each seat a new place, which may eject
 * others in turn. It learns what each seat costs to place, and so ejects those that are easily placed.
 */
final class Chain {
    private static final int MOST_EJECTED_AT_ONCE = 2;
    private static final int MOST_EJECTED = 5;
    private static final int PLACES_KEPT = 4;
    private static final int PLACES_TRIED = 2;

    /** Besides those who serve the client or the neighbours, about so many caregivers are asked. */
    private static final int STRANGERS = 16;

    /** Among more caregivers than this, the strangers are those who live nearby. */
    private static final int ALL_ARE_NEAR = 160;

    // In stakes: by how much a guess may be too high, and the noise in choosing a place.
    private static final double HOPE = 0.3;
    private static final double NOISE = 0.15;

    /** The part of a row's price that each seat which still waits is expected to cost. */
    private static final double NEED = 0.8;

    final Vacancies vacancies;

    /** The caregivers asked so far, which is the measure of its work. */
    long asked;

    private final Toolkit kit;
    private final State state;
    private final Routes routes;
    private final Dice dice;
    private final ChangedRows changed;
    private final Stakes stakes;
    private final CheapestPlacings places;
    private final CheapestPlacings backWithGiver;
    private final IndexSet placed;
    private final IndexSet candidates;

    /** By seat: what its best place beyond the chain's own routes cost when it was last looked for, less the row's price. */
    private final long[] elsewhere;

    private int firstGiver;

    /** How far this chain believes what was learned. */
    private double trust;

    Chain(Toolkit kit, ChangedRows changed, Stakes stakes) {
        this.kit = kit;
        this.changed = changed;
        this.stakes = stakes;
        state = kit.state;
        routes = state.routes;
        dice = kit.dice;
        vacancies = new Vacancies(kit);
        places = new CheapestPlacings(kit, changed, PLACES_KEPT, this::priceOfEjecting);
        backWithGiver = new CheapestPlacings(kit, changed, 1, seat -> 0);
        placed = new IndexSet(state.visits.visitOfSeat.length);
        candidates = new IndexSet(state.problem.caregivers().size());
        elsewhere = new long[state.visits.visitOfSeat.length];
        Arrays.fill(elsewhere, (long) kit.priceOfSlip());
    }

    /** Tells whether the state ends sound and within a limit on its score with the rows' price. If not, undo it. */
    boolean attempt(int seat, long limit) {
        placed.clear();
        firstGiver = routes.caregiver(seat);
        trust = dice.flip() ? 1 : dice.fraction();
        vacancies.beginAt(seat);
        IndexSet waiting = vacancies.seats;
        int most = waiting.size() + dice.between(1, MOST_EJECTED);
        while (waiting.size() > 0) {
            int next = waiting.get(dice.below(waiting.size()));
            long room = limit
                    - scoreSoFar()
                    + (long) (HOPE * stakes.usual() - NEED * stakes.ofRow() * (waiting.size() - 1));
            int ejections = Math.min(MOST_EJECTED_AT_ONCE, most - placed.size() - waiting.size());
            if (isHopeless(next, room) || !place(next, room, ejections)) {
                return false;
            }
        }
        return changed.isSound() && changed.score() <= limit;
    }

    /** As if the seats that wait cost nothing. */
    private long scoreSoFar() {
        long score = changed.score() - vacancies.priceOfAbsences();
        for (int i = 0; i < vacancies.seats.size(); i++) {
            score -= changed.priceOf(routes.visit(vacancies.seats.get(i)), Plan.NOBODY, 0);
        }
        return score;
    }

    /** Most seats free too little to pay for a changed row, and are not worth asking anyone. */
    private boolean isHopeless(int seat, long room) {
        int visit = routes.visit(seat);
        return placed.size() == 0
                && changed.baseline.has(visit, vacancies.giver[seat], routes.start(visit))
                && room < stakes.ofRow() + trust * Math.min(elsewhere[seat], stakes.usual()) / 2;
    }

    private boolean place(int seat, long room, int ejections) {
        int visit = routes.visit(seat);
        boolean anchored = !vacancies.hasNobody(visit);
        places.begin(visit, anchored, ejections, room);
        gatherCandidates(seat);
        for (int i = 0; i < candidates.size(); i++) {
            int caregiver = candidates.get(i);
            boolean undoesChain = placed.size() == 0 && caregiver == vacancies.giver[seat];
            if (caregiver != Plan.NOBODY && !undoesChain && routes.seatOf(visit, caregiver) == Routes.NONE) {
                places.lookAt(caregiver);
            }
        }
        asked += candidates.size();
        learn(seat, room, ejections);
        for (int tries = 0; tries < Math.min(PLACES_TRIED, places.count); tries++) {
            if (take(seat, drawPlace(), anchored)) {
                return true;
            }
        }
        return false;
    }

    /** Those whom the chain has left with room, those who know the client or serve nearby, and some strangers. */
    private void gatherCandidates(int seat) {
        int visit = routes.visit(seat);
        int caregivers = state.problem.caregivers().size();
        candidates.clear();
        for (int i = 0; i < vacancies.edited.size(); i++) {
            candidates.add(state.shifts.caregiverOf[vacancies.edited.get(i)]);
        }
        int promised = changed.baseline.plan().caregivers()[seat];
        if (promised != Plan.NOBODY) {
            candidates.add(promised);
        }
        addCrews(kit.neighbours.ofClient(visit));
        addCrews(kit.neighbours.near(visit));
        int[] locals = kit.neighbours.locals(visit);
        boolean anyone = locals.length == 0 || caregivers <= ALL_ARE_NEAR;
        int pool = anyone ? caregivers : locals.length;
        int offset = dice.below(pool);
        for (int i = 0; i < Math.min(STRANGERS, pool); i++) {
            candidates.add(anyone ? (offset + i) % pool : locals[(offset + i) % pool]);
        }
    }

    private void addCrews(int[] visits) {
        for (int visit : visits) {
            for (int seat = state.visits.firstSeat[visit]; seat < state.visits.firstSeat[visit + 1]; seat++) {
                if (routes.route(seat) != Routes.NONE) {
                    candidates.add(routes.caregiver(seat));
                }
            }
        }
    }

    /** What was learned of it, unless the room that the first giver has gained is cheaper. */
    private long priceOfEjecting(int seat) {
        if (placed.contains(seat)) {
            return CheapestPlacings.PROHIBITIVE;
        }
        int visit = routes.visit(seat);
        long price = stakes.ofRow() + (changed.of(visit) > 0 ? 0 : (long) (trust * elsewhere[seat]));
        if (firstGiver == Plan.NOBODY || routes.seatOf(visit, firstGiver) != Routes.NONE) {
            return price;
        }
        backWithGiver.begin(visit, state.visits.staff(visit) > 1, 0, price);
        backWithGiver.lookAt(firstGiver);
        return backWithGiver.count > 0 ? backWithGiver.best[0].price : price;
    }

    private void learn(int seat, long room, int ejections) {
        for (int i = 0; i < places.count; i++) {
            if (!vacancies.edited.contains(places.best[i].route)) {
                elsewhere[seat] = Math.max(0, places.best[i].price - stakes.ofRow());
                return;
            }
        }
        if (places.count < PLACES_KEPT && ejections > 0) {
            elsewhere[seat] = Math.max(elsewhere[seat], Math.min(room - stakes.ofRow(), 2 * stakes.usual()));
        }
    }

    private Placing drawPlace() {
        Placing drawn = places.best[0];
        long least = Long.MAX_VALUE;
        for (int i = 0; i < places.count; i++) {
            long price = places.best[i].price - Acceptance.allowance(NOISE * stakes.usual(), dice);
            drawn = price < least ? places.best[i] : drawn;
            least = Math.min(least, price);
        }
        drawn.price = CheapestPlacings.PROHIBITIVE;
        return drawn;
    }

    private boolean take(int seat, Placing place, boolean anchored) {
        IndexSet waiting = vacancies.seats;
        int mark = state.mark();
        int faults = vacancies.otherFaults();
        int waited = waiting.size();
        for (int i = 0; i < place.ejected; i++) {
            vacancies.vacate(routes.after(place.route, place.previous));
        }
        if (!anchored) {
            routes.setStart(routes.visit(seat), place.start);
        }
        routes.fillAfter(seat, place.route, place.previous);
        if (pushAside(seat, -1) && pushAside(seat, 1)) {
            state.settle();
            if (vacancies.otherFaults() <= faults) {
                waiting.remove(seat);
                placed.add(seat);
                vacancies.edited.add(place.route);
                return true;
            }
        }
        state.undo(mark);
        while (waiting.size() > waited) {
            waiting.remove(waiting.get(waiting.size() - 1));
        }
        return false;
    }

    private boolean pushAside(int seat, int way) {
        int neighbour = routes.visit(routes.beside(seat, way));
        int overlap = neighbour == Routes.NONE ? 0 : -Gap.waitBeside(state, seat, way);
        return overlap <= 0
                || kit.pushes.moveTo(neighbour, routes.start(neighbour) + way * state.rules.advice.up(overlap));
    }
}
