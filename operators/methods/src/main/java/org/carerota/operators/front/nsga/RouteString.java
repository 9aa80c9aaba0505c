package org.carerota.operators.front.nsga;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Jobs;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;

/**
 * The routes of a plan as a permutation. Day follows day, and a day lists each caregiver's slots in order, closed by a
 * separator of its own; after the last separator come the slots that are left out. A gene is a slot's number, or the
 * number of slots plus a separator's. Each day takes the same positions in every plan, so no operator moves a visit to
 * another day.
 */
final class RouteString {
    private final Jobs jobs;
    private final int caregivers;
    private final int days;

    /** Who fills each slot, and after which other. */
    private record Places(int[] caregiverOf, int[] previousOf) {}

    RouteString(Draft draft) {
        jobs = draft.jobs;
        caregivers = draft.caregivers();
        days = draft.problem.horizon().days();
    }

    int[] encode(Plan plan) {
        long[] routeOf = new long[jobs.slots() + days * caregivers];
        int[] startOf = new int[routeOf.length];
        for (int job = 0; job < jobs.count(); job++) {
            int[] crew = jobs.crewIn(plan, job);
            for (int place = 0; place < crew.length; place++) {
                routeOf[jobs.firstSlot(job) + place] =
                        route(jobs.day(job), crew[place] == Plan.NOBODY ? caregivers : crew[place]);
                startOf[jobs.firstSlot(job) + place] = plan.starts()[jobs.firstVisit(job)];
            }
        }
        for (int separator = 0; separator < days * caregivers; separator++) {
            routeOf[jobs.slots() + separator] = route(separator / caregivers, separator % caregivers);
            startOf[jobs.slots() + separator] = Integer.MAX_VALUE;
        }
        return IntStream.range(0, routeOf.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(gene -> routeOf[gene])
                        .thenComparingInt(gene -> startOf[gene]))
                .mapToInt(gene -> gene)
                .toArray();
    }

    /** Swaps a slot with any gene of its day. */
    void mutate(int[] genes, Dice dice) {
        int slot = dice.below(jobs.slots());
        int[] ofDay = IntStream.range(0, genes.length)
                .filter(position -> dayOf(genes[position]) == dayOf(slot))
                .toArray();
        int one = Arrays.stream(ofDay)
                .filter(position -> genes[position] == slot)
                .findFirst()
                .orElseThrow();
        int other = dice.pick(ofDay);
        genes[one] = genes[other];
        genes[other] = slot;
    }

    /**
     * Turns the draft, which holds the plan of {@code parent}, into the valid plan nearest to {@code child}. A job that
     * does not fit where its genes say goes elsewhere in that route, or else to whoever is cheapest.
     */
    void decode(Draft draft, int[] parent, int[] child) {
        Places old = placesIn(parent);
        Places wanted = placesIn(child);
        int[] moved = Arrays.stream(child)
                .filter(gene -> gene < jobs.slots()
                        && (old.caregiverOf()[gene] != wanted.caregiverOf()[gene]
                                || old.previousOf()[gene] != wanted.previousOf()[gene]))
                .map(jobs::ofSlot)
                .distinct()
                .toArray();
        int[] removed = Arrays.stream(moved).filter(draft::remove).toArray();
        int[] homeless =
                Arrays.stream(removed).filter(job -> !place(draft, job, wanted)).toArray();
        Arrays.stream(homeless).forEach(draft::serve);
        draft.commit();
    }

    private boolean place(Draft draft, int job, Places wanted) {
        int slot = jobs.firstSlot(job);
        int[] crew = Arrays.copyOfRange(wanted.caregiverOf(), slot, slot + jobs.crewSize(job));
        int previous = wanted.previousOf()[slot];
        int previousVisit = previous == Routes.NONE ? Routes.NONE : jobs.firstVisit(jobs.ofSlot(previous));
        return Arrays.stream(crew)
                                .filter(member -> member != Plan.NOBODY)
                                .distinct()
                                .count()
                        == crew.length
                && (draft.placeAfter(job, crew[0], previousVisit) || draft.place(job, crew));
    }

    private Places placesIn(int[] genes) {
        Places places = new Places(new int[jobs.slots()], new int[jobs.slots()]);
        int[] separatorsPassed = new int[days];
        int previous = Routes.NONE;
        for (int gene : genes) {
            int day = dayOf(gene);
            if (gene >= jobs.slots()) {
                separatorsPassed[day]++;
                previous = Routes.NONE;
            } else {
                places.caregiverOf()[gene] = separatorsPassed[day] == caregivers ? Plan.NOBODY : separatorsPassed[day];
                places.previousOf()[gene] = previous != Routes.NONE && dayOf(previous) == day ? previous : Routes.NONE;
                previous = gene;
            }
        }
        return places;
    }

    private int dayOf(int gene) {
        return gene < jobs.slots() ? jobs.day(jobs.ofSlot(gene)) : (gene - jobs.slots()) / caregivers;
    }

    private long route(int day, int caregiver) {
        return day * (caregivers + 1L) + caregiver;
    }
}
