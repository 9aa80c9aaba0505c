package org.carerota.operators.routing;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;

/** The problems that {@link RouteSearch} models in full. */
final class Scope {
    /** The search keeps two dense tables of travel. */
    private static final int MOST_PLACES = 3000;

    private static final Set<Term> MODELLED = EnumSet.range(Term.TRAVEL_TIME, Term.OPTIONAL_PATIENTS);

    private Scope() {}

    static boolean holds(Problem problem) {
        Rules rules = problem.rules();
        return problem.horizon().days() == 1
                && rules.shiftCoversCommute()
                && !rules.limitsPriced()
                && rules.breakLength() == 0
                && !problem.caregivers().isEmpty()
                && problem.caregivers().size() <= Scout.MOST_ROUNDS
                && Arrays.stream(Term.values())
                        .filter(problem.objective()::counts)
                        .allMatch(Scope::isModelled)
                && problem.caregivers().stream().allMatch(caregiver -> makesOneRound(problem, caregiver))
                && problem.visits().stream().allMatch(Scope::isPlain)
                && linksArePlain(problem)
                && travelIsPlain(problem);
    }

    /** Whether a link says more than that both visits are served, or neither. */
    static boolean binds(Link link) {
        return link.apart() || link.minGap() > -Horizon.NEVER || link.maxGap() < Horizon.NEVER;
    }

    private static boolean isModelled(Term term) {
        return MODELLED.contains(term) || term == Term.UNASSIGNED || term == Term.REQUIRED_LEFT_OUT;
    }

    private static boolean isPlain(Visit visit) {
        return visit.staff() == 1
                && visit.group() == Visit.NO_GROUP
                && visit.due().size() <= Scout.MOST_WINDOWS;
    }

    private static boolean makesOneRound(Problem problem, Caregiver caregiver) {
        return caregiver.shifts().size() == 1
                && caregiver.hours().equals(Hours.UNLIMITED)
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
