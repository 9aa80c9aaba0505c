package org.carerota.operators.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.operators.construction.ClusterModel.Booking;
import org.carerota.operators.construction.ClusterModel.Tour;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Construction by constraint programming: day by day, from the most demanding qualification down, and in clusters of
 * neighbouring visits. A cluster that the solver cannot solve loses visits, and at the last gains caregivers.
 *
 * @param size visits in a cluster, and caregivers for it
 * @param failures how often the solver may fail on one cluster
 */
record Clusters(int size, int failures) {
    private static final int SHRINK_BY = 10;

    /** What the solver proposes within the budget. It knows nothing of weeks, groups or breaks. */
    Plan propose(Problem problem, Budget budget, Dice dice) {
        Plan plan = Plan.empty(problem);
        for (int day = 0; day < problem.horizon().days() && !budget.isSpent(); day++) {
            List<Tour> free = toursOn(problem, day);
            for (int[] visits : byQualification(problem, day)) {
                List<Integer> waiting = Quadtree.leafOrder(
                        visits,
                        visit -> problem.places().get(problem.visit(visit).place()),
                        dice);
                int done = 0;
                while (done < waiting.size() && !budget.isSpent()) {
                    List<Integer> cluster = waiting.subList(done, Math.min(waiting.size(), done + size));
                    List<Booking> bookings = solve(problem, cluster, free, budget, dice);
                    done += Math.max(1, book(bookings, plan, free));
                }
            }
        }
        return plan;
    }

    /** The visits of a day by the skills that they need, the most demanding first. */
    static List<int[]> byQualification(Problem problem, int day) {
        Map<Map<String, Integer>, List<Integer>> bySkills = IntStream.range(
                        0, problem.visits().size())
                .filter(visit -> problem.visit(visit).day() == day)
                .boxed()
                .collect(Collectors.groupingBy(
                        visit -> problem.visit(visit).skills(), LinkedHashMap::new, Collectors.toList()));
        return bySkills.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -levels(entry.getKey())))
                .map(entry -> entry.getValue().stream().mapToInt(visit -> visit).toArray())
                .toList();
    }

    private static int levels(Map<String, Integer> skills) {
        return skills.values().stream().mapToInt(level -> level).sum();
    }

    private static List<Tour> toursOn(Problem problem, int day) {
        List<Tour> tours = new ArrayList<>();
        for (int index = 0; index < problem.caregivers().size(); index++) {
            for (Shift shift : problem.caregiver(index).shiftsOn(day)) {
                tours.add(new Tour(index, shift));
            }
        }
        return tours;
    }

    /** Books the longest beginning of the cluster that it can; nothing if not even its first visit. */
    private List<Booking> solve(Problem problem, List<Integer> cluster, List<Tour> free, Budget budget, Dice dice) {
        int centre = problem.visit(cluster.get(dice.below(cluster.size()))).place();
        budget.count(free.size());
        List<Tour> nearest = free.stream()
                .filter(tour -> cluster.stream().anyMatch(visit -> ClusterModel.suits(problem, visit, tour)))
                .sorted(Comparator.comparingInt(tour -> {
                    Caregiver caregiver = problem.caregiver(tour.caregiver());
                    return problem.leg(caregiver, caregiver.home(), centre);
                }))
                .toList();
        List<Tour> tours = nearest.subList(0, Math.min(size, nearest.size()));
        for (int kept = cluster.size(); kept > 0 && !budget.isSpent(); kept -= kept > SHRINK_BY ? SHRINK_BY : 1) {
            List<Booking> bookings = ClusterModel.solve(problem, cluster.subList(0, kept), tours, failures, budget);
            if (!bookings.isEmpty()) {
                return bookings;
            }
        }
        return nearest.size() > tours.size()
                ? ClusterModel.solve(problem, cluster.subList(0, 1), nearest, failures, budget)
                : List.of();
    }

    /** Enters the bookings, takes their caregivers off the free list, and returns the number of visits. */
    private static int book(List<Booking> bookings, Plan plan, List<Tour> free) {
        Map<Integer, Integer> seated = new HashMap<>();
        for (Booking booking : bookings) {
            int seat = plan.firstSeat()[booking.visit()] + seated.merge(booking.visit(), 1, Integer::sum) - 1;
            plan.caregivers()[seat] = booking.caregiver();
            plan.starts()[booking.visit()] = booking.start();
            free.removeIf(tour -> tour.caregiver() == booking.caregiver());
        }
        return seated.size();
    }
}
