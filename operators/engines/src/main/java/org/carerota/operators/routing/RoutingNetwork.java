package org.carerota.operators.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/**
 * A problem as flat arrays. Each caregiver makes one <i>round</i>, a chain of <i>nodes</i>. The visits are the first
 * nodes; then each round has one for its lunch, one for its departure and one for its finish.
 */
final class RoutingNetwork {
    static final int NONE = -1;

    final Problem problem;
    final RoundPrices prices;
    final int visits;
    final int rounds;
    final int nodes;

    /** By the place left and the place reached. The last place is nowhere. */
    final int[][] travelFrom;

    /** The same, by the place reached first, so that both ways of a visit are read along a row. */
    final int[][] travelTo;

    final int[] place;
    final int[] duration;

    /** For each window of a node: its earliest start, and the last that is not late. */
    final int[][] opens;

    final int[][] dues;
    final int[] latest;
    final long[] latePrice;

    /** A visit starts no earlier than its partner's start plus its own lag, which may be negative. */
    final int[] partner;

    final int[] lag;
    final boolean[] apart;

    /** The rounds that may hold a visit or a lunch, and by round what that costs. */
    final int[][] roundsFor;

    final long[][] seatPrice;

    RoutingNetwork(Problem problem) {
        this.problem = problem;
        prices = RoundPrices.of(problem.objective());
        visits = problem.visits().size();
        rounds = problem.caregivers().size();
        nodes = visits + 3 * rounds;
        travelFrom = new int[problem.places().size() + 1][problem.places().size() + 1];
        travelTo = new int[travelFrom.length][travelFrom.length];
        place = new int[nodes];
        duration = new int[nodes];
        opens = new int[nodes][];
        dues = new int[nodes][];
        latest = new int[nodes];
        latePrice = new long[nodes];
        partner = new int[nodes];
        lag = new int[nodes];
        apart = new boolean[nodes];
        roundsFor = new int[visits + rounds][];
        seatPrice = new long[visits + rounds][rounds];
        Arrays.fill(partner, NONE);
        Arrays.fill(latest, Horizon.NEVER);
        tabulateTravel();
        IntStream.range(0, visits).forEach(this::addVisit);
        IntStream.range(0, rounds).forEach(this::addRound);
    }

    int lunch(int round) {
        return visits + round;
    }

    int departure(int round) {
        return visits + rounds + round;
    }

    int finish(int round) {
        return visits + 2 * rounds + round;
    }

    boolean isVisit(int node) {
        return node < visits;
    }

    boolean isLunch(int node) {
        return node >= visits && node < visits + rounds;
    }

    /** A visit or a lunch. */
    boolean isStop(int node) {
        return node < visits + rounds;
    }

    boolean allows(int stop, int round) {
        return Arrays.binarySearch(roundsFor[stop], round) >= 0;
    }

    int shiftStart(int round) {
        return opens[departure(round)][0];
    }

    int shiftEnd(int round) {
        return dues[finish(round)][0];
    }

    /** How soon a caregiver may stop for lunch, if it can be eaten at the end of the leg to the next node. */
    int lunchOpens(int next, int leg) {
        Window starts = problem.rules().lunchStarts();
        return isVisit(next) && leg <= starts.to() - starts.from() ? starts.from() - leg : starts.from();
    }

    /** The last of a node's windows that is open by then, or the first. */
    int windowAt(int node, int start) {
        int window = opens[node].length - 1;
        while (window > 0 && opens[node][window] > start) {
            window--;
        }
        return window;
    }

    private void tabulateTravel() {
        Mode mode = problem.caregiver(0).mode();
        for (int from = 0; from < problem.places().size(); from++) {
            for (int to = 0; to < problem.places().size(); to++) {
                travelFrom[from][to] = problem.travel().ticks(mode, from, to);
                travelTo[to][from] = travelFrom[from][to];
            }
        }
    }

    private void addVisit(int node) {
        Visit visit = problem.visit(node);
        List<Window> windows = visit.due().isEmpty() ? List.of(Window.ALWAYS) : visit.due();
        int before = problem.rules().dueAtEnd() ? visit.duration() : 0;
        place[node] = row(visit.place());
        duration[node] = visit.duration();
        opens[node] = windows.stream()
                .mapToInt(window -> Math.max(window.from(), visit.starts().from()))
                .toArray();
        opens[node][0] = visit.starts().from();
        dues[node] = windows.stream().mapToInt(window -> window.to() - before).toArray();
        latest[node] = visit.starts().to();
        latePrice[node] = prices.tardiness();
        roundsFor[node] = IntStream.range(0, rounds)
                .filter(round -> problem.allows(visit, round))
                .toArray();
        for (int round : roundsFor[node]) {
            seatPrice[node][round] = priceOfSeat(visit, round);
        }
        Link link = visit.link();
        if (link != null && RoutingScope.binds(link)) {
            pair(node, link.after(), link.minGap(), link.apart());
            pair(link.after(), node, -link.maxGap(), link.apart());
        }
    }

    private void pair(int node, int other, int leastGap, boolean needsTwo) {
        partner[node] = other;
        lag[node] = leastGap;
        apart[node] = needsTwo;
    }

    private long priceOfSeat(Visit visit, int round) {
        Objective objective = problem.objective();
        boolean unqualified = !problem.caregiver(round).isQualifiedFor(visit);
        boolean refused = problem.affinity().level(visit.client(), round) == Affinity.REFUSED;
        boolean unasked = !visit.favourites().isEmpty() && !visit.favourites().contains(round);
        return objective.price(Term.WORKING_TIME) * visit.duration()
                + (unqualified ? objective.price(Term.QUALIFICATION) : 0)
                + (refused ? objective.price(Term.INCOMPABILITIES) : 0)
                + (unasked ? objective.price(Term.CAREGIVER_PREFERENCES) : 0);
    }

    private void addRound(int round) {
        Caregiver caregiver = problem.caregiver(round);
        Shift shift = caregiver.shifts().get(0);
        setWindow(departure(round), shift.from(), Horizon.NEVER);
        place[departure(round)] = row(caregiver.home());
        setWindow(finish(round), 0, shift.to());
        place[finish(round)] = row(caregiver.finish());
        latePrice[finish(round)] = prices.extraTime();
        setWindow(lunch(round), problem.rules().lunchStarts().from(), Horizon.NEVER);
        latest[lunch(round)] = problem.rules().lunchStarts().to();
        duration[lunch(round)] = problem.rules().lunchLength();
        roundsFor[lunch(round)] = new int[] {round};
    }

    private void setWindow(int node, int from, int due) {
        opens[node] = new int[] {from};
        dues[node] = new int[] {due};
    }

    private int row(int somewhere) {
        return somewhere == Place.NOWHERE ? problem.places().size() : somewhere;
    }
}
