package org.carerota.operators.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * The visits of a problem as jobs, in order of time. A job is what changes hands at once: a visit, a group, or services
 * that are given together. It has a <i>slot</i> for each caregiver that it needs; the visits of a group share theirs.
 */
public final class Jobs {
    private final Problem problem;
    private final int[][] visitsOfJob;
    private final int[] jobOfVisit;
    private final int[] firstSlot;
    private final int[] jobOfSlot;
    private final int[] slotsFrom;
    private final int[] slotsTo;

    Jobs(Problem problem) {
        this.problem = problem;
        visitsOfJob = bundle(problem);
        jobOfVisit = new int[problem.visits().size()];
        slotsFrom = new int[jobOfVisit.length];
        slotsTo = new int[jobOfVisit.length];
        firstSlot = new int[visitsOfJob.length + 1];
        for (int job = 0; job < visitsOfJob.length; job++) {
            firstSlot[job + 1] = firstSlot[job] + shareOutSlots(job);
        }
        jobOfSlot = new int[firstSlot[visitsOfJob.length]];
        for (int job = 0; job < visitsOfJob.length; job++) {
            Arrays.fill(jobOfSlot, firstSlot[job], firstSlot[job + 1], job);
        }
    }

    public int count() {
        return visitsOfJob.length;
    }

    /** In order of time. */
    public int[] visits(int job) {
        return visitsOfJob[job];
    }

    public int firstVisit(int job) {
        return visitsOfJob[job][0];
    }

    public int day(int job) {
        return problem.visit(firstVisit(job)).day();
    }

    public int ofVisit(int visit) {
        return jobOfVisit[visit];
    }

    public int slots() {
        return jobOfSlot.length;
    }

    public int ofSlot(int slot) {
        return jobOfSlot[slot];
    }

    public int firstSlot(int job) {
        return firstSlot[job];
    }

    public int crewSize(int job) {
        return firstSlot[job + 1] - firstSlot[job];
    }

    /** The place of a slot in its job's crew. */
    public int placeOf(int slot) {
        return slot - firstSlot[jobOfSlot[slot]];
    }

    /** Whether a visit cannot do without this place in its job's crew. The smaller visits of a group have a choice. */
    public boolean needs(int visit, int place) {
        return slotsFrom[visit] <= place
                && place < slotsTo[visit]
                && slotsTo[visit] - slotsFrom[visit] == problem.visit(visit).staff();
    }

    /** The caregivers of a job in a plan, by place; {@link Plan#NOBODY} where its visits are left out. */
    public int[] crewIn(Plan plan, int job) {
        return crewOf(job, seat -> plan.caregivers()[seat], plan.firstSeat());
    }

    int[] crewOf(int job, IntUnaryOperator caregiverOfSeat, int[] firstSeat) {
        int[] crew = new int[crewSize(job)];
        Arrays.fill(crew, Plan.NOBODY);
        for (int visit : visitsOfJob[job]) {
            for (int seat = firstSeat[visit]; seat < firstSeat[visit + 1]; seat++) {
                int caregiver = caregiverOfSeat.applyAsInt(seat);
                int place = slotsFrom[visit];
                while (place < slotsTo[visit] - 1 && crew[place] != Plan.NOBODY && crew[place] != caregiver) {
                    place++;
                }
                crew[place] = caregiver == Plan.NOBODY ? crew[place] : caregiver;
            }
        }
        return crew;
    }

    private int shareOutSlots(int job) {
        Map<Integer, List<Integer>> sharing = new LinkedHashMap<>();
        for (int visit : visitsOfJob[job]) {
            jobOfVisit[visit] = job;
            int group = problem.visit(visit).group();
            sharing.computeIfAbsent(group == Visit.NO_GROUP ? ~visit : group, key -> new ArrayList<>())
                    .add(visit);
        }
        int size = 0;
        for (List<Integer> visits : sharing.values()) {
            int largestCrew = 0;
            for (int visit : visits) {
                largestCrew = Math.max(largestCrew, problem.visit(visit).staff());
            }
            for (int visit : visits) {
                slotsFrom[visit] = size;
                slotsTo[visit] = size + largestCrew;
            }
            size += largestCrew;
        }
        return size;
    }

    private static int[][] bundle(Problem problem) {
        Map<Integer, List<Integer>> jobs = IntStream.range(0, problem.visits().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        visit -> problem.visit(visit).starts().from()))
                .collect(
                        Collectors.groupingBy(visit -> keyOf(problem, visit), LinkedHashMap::new, Collectors.toList()));
        return jobs.values().stream()
                .map(visits -> visits.stream().mapToInt(visit -> visit).toArray())
                .toArray(int[][]::new);
    }

    /** The group, or else the complement of the visit, of the visit or of the one that it accompanies. */
    private static int keyOf(Problem problem, int index) {
        Link link = problem.visit(index).link();
        int leader = link != null && link.together() ? link.after() : index;
        int group = problem.visit(leader).group();
        return group == Visit.NO_GROUP ? ~leader : group;
    }
}
