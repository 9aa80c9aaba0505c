package org.carerota.job.master;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.state.State;

/** A master with a clock that the test moves, and offspring that the test writes. */
final class Rig {
    static final Settings SETTINGS = Settings.ofProfile("agency")
            .with("search.region_visits.min", 20)
            .with("search.region_visits.fixed_factor", 1)
            .with("search.batch_evaluations", 2000);

    final Master master;
    double now;

    Rig(Problem problem, Settings settings, Plan start, Course course, int slots) {
        master = new Master(problem, settings, start, course, () -> now);
        master.setSlots(slots);
    }

    /** On {@link #oneVisit}, starting from the caregiver who costs 1,800. */
    static Rig onOneVisit(Course course, int slots) {
        return new Rig(oneVisit(), SETTINGS, servedBy(2), course, slots);
    }

    /** An hour's visit, which costs 600, 1,200, 1,800 or 2,400 with caregivers 0 to 3. Caregiver 4 is off. */
    static Problem oneVisit() {
        List<Caregiver> caregivers = IntStream.range(0, 5)
                .mapToObj(number -> Caregiver.named("k" + number)
                        .pay(number < 4 ? number + 1 : 0.1)
                        .shifts(number < 4 ? List.of(new Shift(0, 420, 720)) : List.of())
                        .build())
                .toList();
        return Problem.of(
                SETTINGS.with("weight.caregivers_per_client", 0).with("weight.affinity_shortfall", 0),
                Horizon.ofWeekdays(1),
                List.of(Visit.named("v").duration(60).starts(Window.at(480)).build()),
                caregivers,
                List.of("client"),
                List.of(Place.named("flat")),
                TravelTable.forAllModes(1, new int[] {0}),
                Affinity.NONE);
    }

    static Plan servedBy(int caregiver) {
        return new Plan(new int[] {0, 1}, new int[] {caregiver}, new int[] {480});
    }

    /** Gives the one visit to a caregiver. */
    static Offspring offspring(Order order, int caregiver) {
        Change change = new Change(new int[] {0}, new int[] {caregiver}, new int[] {480});
        long score = State.of(oneVisit(), servedBy(caregiver)).score();
        return new Offspring(
                order.ticket(), order.index(), change, score, 10, order.stint().seconds());
    }

    static Course timed(double seconds, String... strategies) {
        return new Course(List.of(strategies), 1, OptionalInt.empty(), OptionalLong.empty(), seconds, 0);
    }

    static Course counted(long batches, String... strategies) {
        return new Course(List.of(strategies), 1, OptionalInt.empty(), OptionalLong.of(batches), 0, 0);
    }

    Lease lease() {
        return master.tryLease().orElseThrow();
    }

    List<Lease> leaseAll() {
        return Stream.generate(master::tryLease)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Answers the orders of a lease with these caregivers, and releases it. */
    void answer(Lease lease, int... caregivers) {
        IntStream.range(0, caregivers.length)
                .forEach(i -> master.offer(offspring(lease.orders().get(i), caregivers[i])));
        master.release(lease);
    }

    /** Ends a lease whose batches have changed nothing. */
    void pass(Lease lease) {
        lease.orders()
                .forEach(order ->
                        master.offer(Offspring.unchanged(order, order.stint().seconds())));
        master.release(lease);
    }
}
