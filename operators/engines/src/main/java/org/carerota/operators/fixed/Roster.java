package org.carerota.operators.fixed;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.travel.Mode;

/** The state of the search: who has which bundles, and what that costs. */
final class Roster {
    final Bundles bundles;
    final Contracts contracts;
    final Eligibility fit;

    private final Problem problem;
    private final Map<Mode, Clashes> byMode = new EnumMap<>(Mode.class);
    private final Clashes[] clashes;
    private final Load[] loads;
    private final Subsets[] subsets;
    private final int[] owners;
    private final long[] bits;
    private final long[] outline;
    private long price;
    private long broken;

    /** A roster in which nobody has anything. */
    Roster(Problem problem) {
        this.problem = problem;
        bundles = new Bundles(problem);
        contracts = new Contracts(problem, bundles);
        fit = new Eligibility(problem, bundles);
        outline = bundles.blankOutline();
        owners = new int[bundles.count()];
        Arrays.fill(owners, Plan.NOBODY);
        clashes = problem.caregivers().stream()
                .map(caregiver -> byMode.computeIfAbsent(caregiver.mode(), mode -> new Clashes(problem, bundles, mode)))
                .toArray(Clashes[]::new);
        loads = new Load[clashes.length];
        subsets = new Subsets[loads.length];
        bits = new long[owners.length];
        for (int caregiver = 0; caregiver < loads.length; caregiver++) {
            loads[caregiver] = new Load();
            subsets[caregiver] = new Subsets();
            subsets[caregiver].redraw(loads[caregiver], bundles);
        }
    }

    /** Gives each bundle to a caregiver who serves one of its visits in the plan, and may serve all of them. */
    static Roster of(Problem problem, Plan plan) {
        Roster roster = new Roster(problem);
        int[] owners = new int[roster.bundles.count()];
        Arrays.setAll(
                owners,
                bundle -> Arrays.stream(roster.bundles.visits(bundle))
                        .map(visit -> plan.caregivers()[visit])
                        .filter(caregiver ->
                                caregiver != Plan.NOBODY && roster.fit.price(bundle, caregiver) < Eligibility.BARRED)
                        .findFirst()
                        .orElse(Plan.NOBODY));
        roster.deal(owners);
        return roster;
    }

    /** Gives each bundle to its new owner, who may be nobody. */
    void deal(int[] newOwners) {
        Load[] given = new Load[loads.length];
        Arrays.setAll(given, caregiver -> new Load());
        for (int bundle = 0; bundle < newOwners.length; bundle++) {
            if (newOwners[bundle] != Plan.NOBODY) {
                given[newOwners[bundle]].add(bundle);
            }
        }
        Arrays.fill(owners, Plan.NOBODY);
        for (int caregiver = 0; caregiver < given.length; caregiver++) {
            appraise(given[caregiver], caregiver);
            assign(given[caregiver], caregiver);
        }
    }

    int caregivers() {
        return loads.length;
    }

    int owner(int bundle) {
        return owners[bundle];
    }

    Load load(int caregiver) {
        return loads[caregiver];
    }

    Clashes clashes(int caregiver) {
        return clashes[caregiver];
    }

    long broken() {
        return broken;
    }

    /** The audit's score, less what no choice of caregivers changes. */
    long score() {
        return price + broken * problem.objective().price(Term.BROKEN_MINUTES);
    }

    /** Those of the mode that is listed first, which is usually the quickest. */
    Clashes quickestClashes() {
        return byMode.values().iterator().next();
    }

    Subsets subsets(int caregiver) {
        return subsets[caregiver];
    }

    /** The set of its owner's load that holds only this bundle; empty if no set can name it. */
    long bit(int bundle) {
        return bits[bundle];
    }

    /** Prices any load as this caregiver's. */
    void appraise(Load load, int caregiver) {
        bundles.outline(load, outline);
        appraiseHours(load, outline, caregiver);
        appraiseFit(load, caregiver);
        load.tangled = clashes[caregiver].among(load);
        if (load.tangled) {
            load.broken += clashes[caregiver].overlap(load);
        }
    }

    /** The first step in pricing a load in which nothing clashes. It needs only the outline. */
    void appraiseHours(Load load, long[] itsOutline, int caregiver) {
        load.price = contracts.price(itsOutline, caregiver);
        load.broken = contracts.broken();
        load.tangled = false;
    }

    /** The second and last step. */
    void appraiseFit(Load load, int caregiver) {
        load.price += fit.price(load.members, load.count, caregiver);
    }

    /** Makes a copy of an appraised load the caregiver's. Whoever had its bundles gets a new load too. */
    void assign(Load load, int caregiver) {
        Load own = loads[caregiver];
        price += load.price - own.price;
        broken += load.broken - own.broken;
        own.copy(load);
        for (int i = 0; i < load.count; i++) {
            owners[load.members[i]] = caregiver;
            bits[load.members[i]] = i < Long.SIZE ? 1L << i : 0;
        }
        subsets[caregiver].redraw(own, bundles);
    }

    void copyOwners(int[] copy) {
        System.arraycopy(owners, 0, copy, 0, owners.length);
    }

    Plan plan() {
        return planOf(owners);
    }

    Plan planOf(int[] someOwners) {
        Plan plan = Plan.empty(problem);
        for (int bundle = 0; bundle < someOwners.length; bundle++) {
            for (int visit : bundles.visits(bundle)) {
                plan.caregivers()[visit] = someOwners[bundle];
            }
        }
        return plan;
    }
}
