package org.carerota.operators.state;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** Prices a visit: its crew, its start and its links, or its absence. Also checks its group. */
public final class VisitMeter {
    private static final int UNPROMISED = Integer.MIN_VALUE;

    private final Problem problem;
    private final VisitTable visits;
    private final Routes routes;
    private final SeatPrices seatPrices;
    private final long offPreferencePrice;
    private final int preferenceCap;
    private final long outsideWindowPrice;
    private final long tardinessPrice;
    private final long movedPrice;
    private final int tolerance;
    private final long[] absencePrice;
    private final int[] promisedStart;
    private final boolean[] hasPins;
    private final IndexSet groupCrew;

    VisitMeter(Problem problem, VisitTable visits, Routes routes, SeatPrices seatPrices) {
        this.problem = problem;
        this.visits = visits;
        this.routes = routes;
        this.seatPrices = seatPrices;
        Objective objective = problem.objective();
        offPreferencePrice = objective.price(Term.OFF_PREFERENCE_MINUTES);
        preferenceCap = problem.rules().preferenceCap();
        outsideWindowPrice = objective.price(Term.OUTSIDE_WINDOW_SQUARED);
        tardinessPrice = objective.price(Term.TOTAL_TARDINESS);
        movedPrice = objective.price(Term.MOVED_VISITS);
        tolerance = problem.rules().tolerance();
        absencePrice = new long[visits.count];
        promisedStart = new int[visits.count];
        hasPins = new boolean[visits.count];
        groupCrew = new IndexSet(problem.caregivers().size());
        for (int index = 0; index < visits.count; index++) {
            Visit visit = problem.visit(index);
            Promise promise = visit.promise();
            promisedStart[index] = promise == null ? UNPROMISED : promise.start();
            hasPins[index] = !visit.pinned().isEmpty();
            absencePrice[index] = objective.price(Term.UNASSIGNED, visit.priority())
                    + (visit.isCompanion() ? 0 : objective.price(Term.OPTIONAL_PATIENTS))
                    + (problem.rules().requires(visit) ? objective.price(Term.REQUIRED_LEFT_OUT) : 0);
        }
    }

    public long absencePrice(int visit) {
        return absencePrice[visit];
    }

    /** What a start costs by itself: off the preferred one, late, or not the one promised. */
    public long priceOfStart(int visit, int start) {
        long price = offPreferencePrice * Math.min(preferenceCap, visits.offPreference(visit, start));
        if (outsideWindowPrice != 0) {
            long minutes = problem.rules().outsideWindow(problem.visit(visit), start)
                    / problem.horizon().ticksPerMinute();
            price += outsideWindowPrice * minutes * minutes;
        }
        if (tardinessPrice != 0) {
            price += tardinessPrice
                    * problem.rules().lateness(problem.visit(visit), start, start + visits.duration[visit]);
        }
        boolean moved = promisedStart[visit] != UNPROMISED && promisedStart[visit] != start;
        return moved ? price + movedPrice * visits.staff(visit) : price;
    }

    /** The start that was promised, or else the preferred one nearest to a time. */
    public int wishedStart(int visit, int near) {
        int wish = promisedStart[visit] != UNPROMISED
                ? promisedStart[visit]
                : Math.max(visits.preferFrom[visit], Math.min(visits.preferTo[visit], near));
        return Math.max(visits.earliest[visit], Math.min(visits.latest[visit], wish));
    }

    long price(int visit) {
        int firstSeat = visits.firstSeat[visit];
        boolean served = routes.serves(visit);
        long price = 0;
        for (int seat = firstSeat; seat < visits.firstSeat[visit + 1]; seat++) {
            int caregiver = routes.caregiver(seat);
            if (served != (caregiver != Plan.NOBODY)) {
                return State.BROKEN;
            }
            if (served) {
                long ofSeat = seatPrices.of(visit, caregiver);
                if (ofSeat == State.BROKEN || (seat > firstSeat && routes.seatOf(visit, caregiver) != seat)) {
                    return State.BROKEN;
                }
                price += ofSeat;
            }
        }
        if (visits.ties[visit].length > 0 && !keepsLink(visit)) {
            return State.BROKEN;
        }
        if (!served) {
            return absencePrice[visit];
        }
        int start = routes.start(visit);
        boolean inWindow = visits.earliest[visit] - tolerance <= start && start <= visits.latest[visit] + tolerance;
        return inWindow && keepsPins(visit) ? price + priceOfStart(visit, start) : State.BROKEN;
    }

    boolean keepsGroup(int group) {
        int largestCrew = 0;
        groupCrew.clear();
        for (int visit : visits.groups[group]) {
            largestCrew = Math.max(largestCrew, visits.staff(visit));
            for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
                if (routes.route(seat) != Routes.NONE) {
                    groupCrew.add(routes.caregiver(seat));
                }
            }
        }
        return groupCrew.size() <= largestCrew;
    }

    private boolean keepsPins(int visit) {
        for (int i = 0; hasPins[visit] && i < problem.visit(visit).pinned().size(); i++) {
            if (routes.seatOf(visit, problem.visit(visit).pinned().get(i)) == Routes.NONE) {
                return false;
            }
        }
        return true;
    }

    /** A link is charged to the visit that names it. */
    private boolean keepsLink(int visit) {
        Link link = problem.visit(visit).link();
        if (link == null) {
            return true;
        }
        if (!routes.serves(visit) || !routes.serves(link.after())) {
            return !link.together() || routes.serves(visit) == routes.serves(link.after());
        }
        for (int seat = visits.firstSeat[visit]; link.apart() && seat < visits.firstSeat[visit + 1]; seat++) {
            if (routes.seatOf(link.after(), routes.caregiver(seat)) != Routes.NONE) {
                return false;
            }
        }
        int gap = routes.start(visit) - routes.start(link.after());
        return link.minGap() - tolerance <= gap && gap <= link.maxGap() + tolerance;
    }
}
