package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Window;
import org.carerota.operators.rules.Need;
import org.carerota.operators.rules.Remedy;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;

/** Puts a visit into the plan with no other visit moved, hears what the rules object, and takes it out again. */
final class Trial {
    /** A night shift that misses a visit by more than this is not the one that the visit would join. */
    private static final int NEARLY_MINUTES = 180;

    private final State state;
    private final Routes routes;
    private final Problem problem;

    Trial(State state) {
        this.state = state;
        routes = state.routes;
        problem = state.problem;
    }

    /** The crew may be a part of one. Empty if nothing that can be asked for would make it fit. */
    Optional<Fix> of(int visit, List<Integer> crew, int start) {
        if (start < problem.surroundings().now()
                || crew.stream().anyMatch(member -> isNightOfLeave(visit, member, start))) {
            return Optional.empty();
        }
        int mark = state.mark();
        routes.setStart(visit, start);
        for (int i = 0; i < crew.size(); i++) {
            int route = route(visit, crew.get(i), start);
            routes.fillAfter(state.visits.firstSeat[visit] + i, route, routes.seatBefore(route, visit));
        }
        List<Need> needs = new ArrayList<>(ofSeats(visit, crew));
        List<Need> heard = state.rules.context.listen(visit, state::settle);
        // A visit that is freed goes to somebody else, so what ties this one to it still holds.
        heard.stream()
                .filter(need ->
                        need.caregiver() == Plan.NOBODY && needs.stream().noneMatch(need::isTwinOf))
                .forEach(needs::add);
        // Whatever is in the way goes first, since the day is another without it.
        for (List<Need> clashes = clashes(heard); !clashes.isEmpty(); clashes = clashes(heard)) {
            needs.addAll(clashes);
            clashes.forEach(clash -> routes.vacate(routes.seatOf(clash.other(), clash.caregiver())));
            routes.setStart(visit, start);
            heard = state.rules.context.listen(visit, state::settle);
        }
        state.undo(mark);

        heard.removeIf(need -> needs.stream().anyMatch(need::isTwinOf));
        needs.addAll(heard);
        return canBeMet(needs) ? Optional.of(new Fix(visit, crew, start, needs)) : Optional.empty();
    }

    /** Whether anything that can be asked for would let a caregiver serve a visit, time aside. */
    boolean isConceivable(int visit, int caregiver) {
        return canBeMet(ofSeats(visit, List.of(caregiver)));
    }

    /** The caregiver's route for the visit; where no shift holds it, that of a night shift which nearly does. */
    int route(int visit, int caregiver, int start) {
        int route = state.shifts.routeFor(visit, caregiver);
        int least = state.shifts.nearest(route, visit, start) == ShiftTable.NONE
                ? problem.horizon().ticks(NEARLY_MINUTES)
                : 0;
        for (Shift shift : problem.caregiver(caregiver).shifts()) {
            int miss = miss(shift, Window.at(start), state.visits.duration[visit]);
            if (miss < least) {
                least = miss;
                route = caregiver * state.shifts.days + shift.day();
            }
        }
        return route;
    }

    /** Leave is cut out of the shifts, so beside a night shift nobody knows to which working day a visit would belong. */
    private boolean isNightOfLeave(int visit, int caregiver, int start) {
        return problem.caregiver(caregiver).contract().isOnLeave(start, start + state.visits.duration[visit])
                && route(visit, caregiver, start) != state.shifts.routeFor(visit, caregiver);
    }

    /** By how much a shift misses a visit that starts in a window: 0 if it holds it. */
    static int miss(Shift shift, Window starts, int duration) {
        return Math.max(0, Math.max(shift.from(), starts.from()) - Math.min(shift.to() - duration, starts.to()));
    }

    private List<Need> ofSeats(int visit, List<Integer> crew) {
        return state.rules.context.listen(
                visit, () -> crew.forEach(caregiver -> state.rules.priceOfSeat(problem.visit(visit), caregiver)));
    }

    private static List<Need> clashes(List<Need> needs) {
        return needs.stream().filter(need -> need.remedy().equals(Remedy.FREED)).toList();
    }

    private static boolean canBeMet(List<Need> needs) {
        return needs.stream().noneMatch(need -> need.remedy().equals(Remedy.NONE));
    }
}
