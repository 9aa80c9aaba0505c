package org.carerota.operators.region;

import java.util.Arrays;
import java.util.BitSet;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.search.Dice;

/** Gives each visit that nobody serves to one region at a time, so that no two take it on. */
final class Unassigned {
    /** A region gets more than its share of them, as the next may be the better place for any. */
    private static final double GENEROSITY = 1.5;

    private static final int LEAST_QUOTA = 20;

    private final Problem problem;
    private final RegionTables tables;
    private final Workloads workloads;
    private final BitSet given = new BitSet();

    Unassigned(Problem problem, RegionTables tables, Workloads workloads) {
        this.problem = problem;
        this.tables = tables;
        this.workloads = workloads;
    }

    /** Those of the region's own clients and of those nearby; a client's go together, to keep groups and links whole. */
    int[] give(Plan plan, int[] caregivers, Cutter.Choice choice, Dice dice) {
        int[] all = workloads.unassigned();
        if (all.length == 0) {
            return all;
        }
        BitSet known = clientsOf(caregivers);
        long salt = dice.next();
        int[] candidates = Cutter.ranked(
                Arrays.stream(all)
                        .filter(visit -> !given.get(visit) && isInReach(visit, caregivers, choice))
                        .filter(visit -> holdsItsGroup(plan, visit, choice)),
                index -> {
                    Visit visit = problem.visit(index);
                    double luck = new Dice(salt + visit.client()).fraction();
                    return luck * (known.get(visit.client()) ? 1 : 1 + tables.distance(choice.centre(), visit.place()));
                });
        int count = Math.min(candidates.length, LEAST_QUOTA + (int) (GENEROSITY * choice.share() * all.length));
        while (count < candidates.length && clientOf(candidates[count]) == clientOf(candidates[count - 1])) {
            count++;
        }
        int[] chosen = Arrays.copyOf(candidates, count);
        Arrays.stream(chosen).forEach(given::set);
        return chosen;
    }

    void takeBack(Region region) {
        Arrays.stream(region.unassigned()).forEach(given::clear);
    }

    private int clientOf(int visit) {
        return tables.clientOf[visit];
    }

    private BitSet clientsOf(int[] caregivers) {
        BitSet clients = new BitSet();
        for (int caregiver : caregivers) {
            workloads.forEachVisit(caregiver, visit -> clients.set(clientOf(visit)));
        }
        return clients;
    }

    /** Only those who serve the rest of its group may take a visit, so any other region would keep it from them. */
    private boolean holdsItsGroup(Plan plan, int visit, Cutter.Choice choice) {
        int group = problem.visit(visit).group();
        return group == Visit.NO_GROUP
                || Arrays.stream(tables.visitsOfClient[clientOf(visit)])
                        .filter(other ->
                                plan.serves(other) && problem.visit(other).group() == group)
                        .allMatch(other ->
                                Arrays.stream(plan.crew(other)).anyMatch(caregiver -> choice.days()[caregiver] != 0));
    }

    /** Whether the region holds its day, or a night shift that it fits into. */
    private boolean isInReach(int index, int[] caregivers, Cutter.Choice choice) {
        Visit visit = problem.visit(index);
        return Arrays.stream(caregivers)
                .anyMatch(caregiver -> Region.has(
                        choice.days()[caregiver], problem.caregiver(caregiver).workingDay(visit)));
    }
}
