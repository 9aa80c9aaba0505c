package org.carerota.operators.moves;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.model.plan.Plan;
import org.carerota.model.travel.Travel;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/**
 * Serves a visit that fits only together with others, as in a round whose parts have no way home. It tries the ways to
 * share a few visits among a few caregivers, and asks whether the plan is valid only when all are placed.
 */
@API(status = INTERNAL)
public final class Backtrack implements Move {
    private static final int MOST_VISITS = 10;
    private static final int MOST_STEPS = 200;
    private static final int SPARE_CAREGIVERS = 2;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Dice dice;
    private final IndexSet staff;

    /** In the order in which they are placed, and the start that each is tried at. */
    private int[] pool = {};

    private int[] aims = {};
    private int wanted;
    private long limit;
    private int steps;

    public Backtrack(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        dice = kit.dice;
        staff = new IndexSet(state.problem.caregivers().size());
    }

    /** The visit is one that is left out. */
    @Override
    public boolean attempt(int visit, long highest) {
        wanted = visit;
        limit = highest;
        steps = 0;
        chooseStaff(visit);
        choosePool(visit);
        Arrays.stream(pool).forEach(routes::leaveOut);
        state.settle();
        return place(0, 0);
    }

    private void chooseStaff(int visit) {
        staff.clear();
        int size = visits.staff(visit) + dice.below(1 + SPARE_CAREGIVERS);
        int[] order = dice.order(state.problem.caregivers().size());
        for (int i = 0; i < order.length && staff.size() < visits.staff(visit); i++) {
            if (canServe(visit, order[i])) {
                staff.add(order[i]);
            }
        }
        for (int i = 0; i < order.length && staff.size() < size; i++) {
            staff.add(order[i]);
        }
    }

    /** Its neighbours, or any visits within a day of it, that are left out, and at times those that the staff have. */
    private void choosePool(int visit) {
        double shareOfServed = dice.flip() ? 0 : dice.flip() ? 1 : dice.fraction();
        int day = state.problem.horizon().midnight(1);
        IntStream around = dice.flip()
                ? Arrays.stream(kit.neighbours.near(visit))
                : IntStream.generate(() -> dice.below(visits.count))
                        .limit(4L * MOST_VISITS)
                        .distinct()
                        .filter(other -> Math.abs(visits.earliest[other] - visits.earliest[visit]) < day);
        IntStream others = around.filter(other -> other != visit
                && (routes.serves(other)
                        ? staff.contains(routes.caregiver(visits.firstSeat[other])) && dice.chance(shareOfServed)
                        : state.rules.advice.isWanted(other)));
        long[] byAim = IntStream.concat(IntStream.of(visit), others)
                .limit(dice.between(2, MOST_VISITS))
                .mapToLong(member -> (long) anyStart(member) << 32 | member)
                .sorted()
                .toArray();
        pool = Arrays.stream(byAim).mapToInt(key -> (int) key).toArray();
        aims = Arrays.stream(byAim).mapToInt(key -> (int) (key >> 32)).toArray();
        for (int member : pool) {
            for (int seat = visits.firstSeat[member];
                    routes.serves(member) && seat < visits.firstSeat[member + 1];
                    seat++) {
                staff.add(routes.caregiver(seat));
            }
            state.problem.visit(member).pinned().forEach(staff::add);
        }
    }

    private int anyStart(int visit) {
        int earliest = visits.earliest[visit];
        int latest = Math.min(
                visits.latest[visit], earliest + state.problem.horizon().midnight(1));
        int start = dice.flip() ? earliest : dice.flip() ? latest : dice.between(earliest, latest);
        int onStep = state.rules.advice.down(Math.min(latest, state.rules.advice.up(start)));
        return onStep >= earliest ? onStep : start;
    }

    /** Places the visits from a position in the pool on; the first of them among the staff from a position on. */
    private boolean place(int position, int fromMember) {
        if (position == pool.length) {
            return kit.finisher.finish(limit);
        }
        int visit = pool[position];
        int seat = routes.seatOf(visit, Plan.NOBODY);
        if (seat == Routes.NONE) {
            return place(position + 1, 0);
        }
        boolean isFirst = !routes.serves(visit);
        int mark = state.mark();
        for (int member = fromMember; member < staff.size() && steps < MOST_STEPS; member++) {
            if (canServe(visit, staff.get(member))) {
                steps++;
                if (join(seat, staff.get(member), isFirst ? aims[position] : routes.start(visit))
                        && place(position, member + 1)) {
                    return true;
                }
                state.undo(mark);
            }
        }
        return isFirst && visit != wanted && steps++ < MOST_STEPS && place(position + 1, 0);
    }

    /** The way on to the next visit need not exist yet, since another may come between. */
    private boolean join(int seat, int caregiver, int start) {
        int visit = routes.visit(seat);
        routes.setStart(visit, start);
        routes.fill(seat, caregiver);
        int next = routes.visit(routes.next(seat));
        boolean leadsNowhere = next != Routes.NONE && state.legs.between(caregiver, visit, next) >= Travel.UNREACHABLE;
        boolean fits = leadsNowhere
                ? (kit.pushes.enterShift(seat) && kit.pushes.separate(routes.previous(seat), seat, 0))
                : kit.pushes.fit(seat);
        if (fits) {
            kit.finisher.settle(0);
            state.settle();
        }
        return fits;
    }

    private boolean canServe(int visit, int caregiver) {
        return state.seatPrices.allows(visit, caregiver)
                && state.shifts.nearest(state.shifts.routeFor(visit, caregiver), visit, 0) != ShiftTable.NONE;
    }
}
