package org.carerota.operators.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.operators.search.Budget;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * The constraint model of one cluster: a tour and a start for each seat. A tour makes its visits in the order of their
 * desired starts, and soft windows count as hard. The search takes the seats in that order too, smallest value first.
 */
final class ClusterModel {
    /** Making a model, posting the constraints of a pair of seats, and a step of the search for each seat. */
    private static final int EVALUATIONS_PER_MODEL = 200;

    private static final int EVALUATIONS_PER_PAIR = 20;
    private static final int EVALUATIONS_PER_SEAT = 3;

    /** One caregiver in one shift. */
    record Tour(int caregiver, Shift shift) {}

    /** A seat of a visit, as the solver filled it. */
    record Booking(int visit, int caregiver, int start) {}

    private record Seat(int index, Visit visit, IntVar tour, IntVar start, IntVar longestDay) {}

    private final Problem problem;
    private final List<Tour> tours;
    private final Model model = new Model();
    private final List<Seat> seats = new ArrayList<>();

    private ClusterModel(Problem problem, List<Tour> tours) {
        this.problem = problem;
        this.tours = tours.stream()
                .sorted(Comparator.comparingInt(tour -> tour.shift().from()))
                .toList();
    }

    /** A booking for every seat; or none, if there is no solution within so many failures and the budget. */
    static List<Booking> solve(Problem problem, List<Integer> visits, List<Tour> tours, int failures, Budget budget) {
        if (!visits.stream().allMatch(visit -> tours.stream().anyMatch(tour -> suits(problem, visit, tour)))) {
            return List.of();
        }
        ClusterModel cluster = new ClusterModel(problem, tours);
        visits.stream()
                .sorted(Comparator.comparingInt(visit -> desiredStart(problem.visit(visit))))
                .forEach(cluster::addVisit);
        return cluster.search(failures, budget);
    }

    static boolean suits(Problem problem, int index, Tour tour) {
        Visit visit = problem.visit(index);
        Window window = window(visit);
        return problem.allows(visit, tour.caregiver())
                && problem.affinity().level(visit.client(), tour.caregiver()) != Affinity.REFUSED
                && Math.max(tour.shift().from(), window.from())
                        <= Math.min(tour.shift().to() - visit.duration(), window.to());
    }

    private static Window window(Visit visit) {
        Window starts = visit.starts();
        Window soft = visit.due().isEmpty() ? starts : visit.due().get(0);
        return new Window(starts.nearestTo(soft.from()), starts.nearestTo(soft.to()));
    }

    private static int desiredStart(Visit visit) {
        return window(visit).nearestTo(visit.preferred().from());
    }

    private void addVisit(int index) {
        Visit visit = problem.visit(index);
        IntVar start = model.intVar(window(visit).from(), window(visit).to(), true);
        int[] suitable = IntStream.range(0, tours.size())
                .filter(tour -> suits(problem, index, tours.get(tour)))
                .toArray();
        for (int place = 0; place < visit.staff(); place++) {
            IntVar tour = model.intVar(suitable);
            model.arithm(start, ">=", lookUp(tour, of -> of.shift().from())).post();
            model.arithm(start, "<=", lookUp(tour, of -> of.shift().to() - visit.duration()))
                    .post();
            Seat seat = new Seat(index, visit, tour, start, lookUp(tour, this::longestDay));
            for (Seat earlier : seats) {
                keepApart(earlier, seat);
                keepLink(earlier, seat);
                keepLink(seat, earlier);
            }
            seats.add(seat);
        }
    }

    private int longestDay(Tour tour) {
        Caregiver caregiver = problem.caregiver(tour.caregiver());
        return Math.min(caregiver.hours().maxDay(), caregiver.softLimits().maxDay());
    }

    /** If one tour makes both, it has time to travel by its own mode, and its day is not too long. */
    private void keepApart(Seat earlier, Seat later) {
        int duration = earlier.visit().duration();
        if (earlier.index() == later.index()
                || earlier.start().getLB() + duration > later.start().getUB()) {
            model.arithm(earlier.tour(), "!=", later.tour()).post();
            return;
        }
        IntVar busy = lookUp(
                earlier.tour(),
                tour -> duration
                        + problem.leg(
                                problem.caregiver(tour.caregiver()),
                                earlier.visit().place(),
                                later.visit().place()));
        IntVar[] timeToTravel = {later.start(), earlier.start(), busy};
        IntVar[] timeToSpare = {earlier.start(), later.start(), later.longestDay()};
        var shared = model.arithm(earlier.tour(), "=", later.tour()).reify();
        model.scalar(timeToTravel, new int[] {1, -1, -1}, ">=", 0).impliedBy(shared);
        model.scalar(timeToSpare, new int[] {1, -1, 1}, ">=", later.visit().duration())
                .impliedBy(shared);
    }

    private void keepLink(Seat first, Seat linked) {
        Link link = linked.visit().link();
        if (link != null && link.after() == first.index()) {
            model.arithm(linked.start(), "-", first.start(), ">=", link.minGap())
                    .post();
            model.arithm(linked.start(), "-", first.start(), "<=", link.maxGap())
                    .post();
            if (link.apart()) {
                model.arithm(linked.tour(), "!=", first.tour()).post();
            }
        }
    }

    private IntVar lookUp(IntVar tour, ToIntFunction<Tour> property) {
        int[] table = tours.stream().mapToInt(property).toArray();
        int least = Arrays.stream(table).min().orElseThrow();
        int most = Arrays.stream(table).max().orElseThrow();
        IntVar value = model.intVar(least, most, true);
        if (least < most) {
            model.element(value, table, tour).post();
        }
        return value;
    }

    private List<Booking> search(int failures, Budget budget) {
        Solver solver = model.getSolver();
        solver.setSearch(Search.inputOrderLBSearch(
                Stream.concat(seats.stream().map(Seat::tour), seats.stream().map(Seat::start))
                        .toArray(IntVar[]::new)));
        solver.limitFail(failures);
        budget.count(EVALUATIONS_PER_MODEL + (long) EVALUATIONS_PER_PAIR * seats.size() * seats.size() / 2);
        solver.addStopCriterion(() -> {
            budget.count((long) EVALUATIONS_PER_SEAT * seats.size());
            return budget.isSpent();
        });
        return !solver.solve()
                ? List.of()
                : seats.stream()
                        .map(seat -> new Booking(
                                seat.index(),
                                tours.get(seat.tour().getValue()).caregiver(),
                                seat.start().getValue()))
                        .toList();
    }
}
