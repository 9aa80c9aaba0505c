package org.carerota.operators.routing;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.rules.RuleKind;
import org.carerota.operators.rules.Support;

/** The problems that {@link RouteSearch} models in full. */
final class RoutingScope {
    /** The search keeps two dense tables of travel. */
    private static final int MOST_PLACES = 3000;

    static final Support SUPPORT = new Support(
            RuleKind.basicAnd(RuleKind.SOFT_WINDOWS, RuleKind.LINKS, RuleKind.LUNCHES, RuleKind.ROUNDS),
            Stream.concat(
                            EnumSet.range(Term.TRAVEL_TIME, Term.OPTIONAL_PATIENTS).stream(),
                            Stream.of(Term.UNASSIGNED, Term.REQUIRED_LEFT_OUT))
                    .collect(Collectors.toSet()),
            List.of(
                    Map.entry("more than one day", problem -> problem.horizon().days() == 1),
                    Map.entry(
                            "shifts that do not begin at the door",
                            problem -> problem.rules().shiftCoversCommute()),
                    Map.entry("rules.limits_priced", problem -> !problem.rules().limitsPriced()),
                    Map.entry("so many caregivers, or their shifts, hours or modes", RoutingScope::staffIsPlain),
                    Map.entry(
                            "double-ups or so many windows",
                            problem -> problem.visits().stream().allMatch(RoutingScope::isPlain)),
                    Map.entry("links other than between one patient's services", RoutingScope::linksArePlain),
                    Map.entry(
                            "so many places, or journeys that are not in the travel table",
                            RoutingScope::travelIsPlain)));

    private RoutingScope() {}

    private static boolean staffIsPlain(Problem problem) {
        return !problem.caregivers().isEmpty()
                && problem.caregivers().size() <= PositionFinder.MOST_ROUNDS
                && problem.caregivers().stream().allMatch(caregiver -> makesOneRound(problem, caregiver));
    }

    /** Whether a link says more than that both visits are served, or neither. */
    static boolean binds(Link link) {
        return link.apart() || link.minGap() > -Horizon.NEVER || link.maxGap() < Horizon.NEVER;
    }

    private static boolean isPlain(Visit visit) {
        return visit.staff() == 1 && visit.due().size() <= PositionFinder.MOST_WINDOWS;
    }

    private static boolean makesOneRound(Problem problem, Caregiver caregiver) {
        return caregiver.shifts().size() == 1
                && caregiver.hours().equals(Hours.UNLIMITED)
                && caregiver.contract().maxPaidByDay().isEmpty()
                && caregiver.mode() == problem.caregiver(0).mode();
    }

    /** Links join the services of one patient to the first, and at most one of them ties it in time. */
    private static boolean linksArePlain(Problem problem) {
        Set<Integer> tied = new HashSet<>();
        for (Visit visit : problem.visits()) {
            Link link = visit.link();
            if (link != null
                    && (!link.together()
                            || problem.visit(link.after()).link() != null
                            || (binds(link) && !tied.add(link.after())))) {
                return false;
            }
        }
        return true;
    }

    private static boolean travelIsPlain(Problem problem) {
        int places = problem.places().size();
        if (places > MOST_PLACES) {
            return false;
        }
        if (!(problem.travel() instanceof TravelTable table)) {
            return true;
        }
        Mode mode = problem.caregiver(0).mode();
        return Arrays.stream(table.byMode()[mode.ordinal()]).allMatch(ticks -> ticks < Travel.UNREACHABLE)
                && IntStream.range(0, places).allMatch(place -> table.ticks(mode, place, place) == 0);
    }
}
