package org.carerota.job.master;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;
import org.carerota.operators.region.Shape;
import org.carerota.operators.region.Territory;
import org.carerota.operators.rules.RuleKind;
import org.carerota.operators.search.Strategies;

/** Into how many regions a problem is cut, and of what shape at each point of the run. */
final class RegionLayout {
    /** How often in a run the shapes take their turns. Leases of one shape pack well, so each keeps on for a while. */
    private static final int CYCLES = 12;
    /** One slot searches a plan whole up to this many times the largest region: cutting it would gain too little. */
    private static final double WHOLE_UP_TO = 1.5;

    private final int visits;
    private final int days;
    private final double largest;
    private final int mostRegions;
    private final boolean indivisible;
    private final double leased;
    private final double wholeWeeks;
    private final double halfWeeks;

    /** Regions that could not hold this many whole days always span the week. */
    private final double leastWholeDays;

    /** @param inTeams of annealers on the clock, whose batches are long enough for far larger regions */
    RegionLayout(Problem problem, Settings settings, boolean inTeams) {
        visits = problem.visits().size();
        days = problem.horizon().days();
        String tuned = Strategies.tunedFor(problem);
        double fixedFactor = settings.number("search.region_visits.fixed_factor", 0.01, 1000);
        double factor = tuned.equals("fixed") ? fixedFactor : 1;
        double usualLargest = factor * settings.whole("search.region_visits.max", 1, Integer.MAX_VALUE);
        largest = usualLargest * (inTeams ? settings.number("search.region_visits.team_factor", 1, 1000) : 1);
        double smallest =
                Math.min(usualLargest, factor * settings.whole("search.region_visits.min", 1, Integer.MAX_VALUE));
        leased = 1 - settings.number("search.reserve", 0, 0.9);
        // A group that is cut keeps its caregivers, so where groups prevail only whole weeks can change anything.
        long grouped = problem.visits().stream()
                .filter(visit -> visit.group() != Visit.NO_GROUP)
                .count();
        wholeWeeks = Math.max(2 * grouped > visits ? 1 : 0, settings.number("search.whole_weeks", 0, 1));
        halfWeeks = settings.number("search.half_weeks", 0, 1);
        // Parts of one day scatter a client's visits over more caregivers than whole weeks can gather in again.
        double wholeDays = settings.number("search.whole_days.min", 0, Territory.MOST_DAYS);
        leastWholeDays = problem.objective().price(Term.CAREGIVERS_PER_CLIENT) > 0 ? wholeDays : 0;
        indivisible = RuleKind.reachOf(problem) == RuleKind.Reach.PLAN
                || days > Territory.MOST_DAYS
                || problem.caregivers().isEmpty();
        mostRegions = indivisible
                ? 1
                : Math.min(
                        (int) Math.round(leased * visits / smallest),
                        problem.caregivers().size() / 2);
    }

    /** As many as are wanted, if they would not be too small. */
    int regions(int wanted) {
        return Math.max(1, Math.min(wanted, mostRegions));
    }

    boolean isWhole(int regions) {
        return regions == 1 && (indivisible || visits <= WHOLE_UP_TO * largest);
    }

    Shape shape(int regions, double progress) {
        double share = Math.min(leased / regions, largest / visits);
        double turn = progress * CYCLES % 1;
        boolean spansWeek = turn >= 1 - wholeWeeks || share * days < leastWholeDays;
        int leastDays = spansWeek ? days : turn >= 1 - wholeWeeks - halfWeeks ? days / 2 : 1;
        return new Shape(share, leastDays, share * regions);
    }
}
