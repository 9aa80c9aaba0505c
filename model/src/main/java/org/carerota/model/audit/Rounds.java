package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Rota.Lunch;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;

/**
 * Each day with a shift as a round from door to door, lunch included: the travel, waiting, idle time, extra time and
 * workload by which the benchmarks judge a plan.
 */
final class Rounds implements AuditRule {
    private record Halt(int start, int end, int visit, boolean isLunch) {}

    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        Map<List<Integer>, List<Halt>> halts = halts(schedule);
        long[] workloads = new long[problem.caregivers().size()];
        for (int caregiver = 0; caregiver < workloads.length; caregiver++) {
            for (int day = 0; day < problem.horizon().days(); day++) {
                List<Shift> shifts = problem.caregiver(caregiver).shiftsOn(day);
                if (!shifts.isEmpty()) {
                    Shift whole = new Shift(
                            day,
                            shifts.get(0).from(),
                            shifts.stream().mapToInt(Shift::to).max().orElseThrow());
                    workloads[caregiver] += walk(
                            problem,
                            schedule.itinerary(),
                            caregiver,
                            whole,
                            halts.getOrDefault(List.of(caregiver, day), List.of()),
                            ledger);
                }
            }
        }
        long total = Arrays.stream(workloads).sum();
        long minute = (long) workloads.length * problem.horizon().ticksPerMinute();
        ledger.add(Term.WORKING_TIME, total);
        for (long workload : workloads) {
            ledger.add(Term.WORKLOAD_BALANCE, (Math.abs(workload * workloads.length - total) + minute - 1) / minute);
        }
    }

    private static Map<List<Integer>, List<Halt>> halts(Schedule schedule) {
        Map<List<Integer>, List<Halt>> halts = new HashMap<>();
        for (WorkingDay day : schedule.days()) {
            halts.put(
                    List.of(day.caregiver(), day.day()),
                    day.stops().stream()
                            .map(stop -> new Halt(stop.start(), stop.end(), stop.visit(), false))
                            .collect(Collectors.toCollection(ArrayList::new)));
        }
        for (Lunch lunch : schedule.rota().lunches()) {

            List<Halt> round = halts.computeIfAbsent(List.of(lunch.caregiver(), lunch.day()), key -> new ArrayList<>());
            round.add(new Halt(lunch.start(), lunch.end(), lunch.atVisit(), true));
            round.sort(Comparator.comparingInt(Halt::start).thenComparingInt(Halt::end));
        }
        return halts;
    }

    /** Charges one round, and returns its workload. */
    private static long walk(
            Problem problem, Itinerary itinerary, int index, Shift shift, List<Halt> halts, Ledger ledger) {
        Caregiver caregiver = problem.caregiver(index);
        Rules rules = problem.rules();
        int at = Itinerary.HOME;
        long free = shift.from();
        long idle = 0;
        long travel = 0;
        long care = 0;
        for (int i = 0; i < halts.size(); i++) {
            Halt halt = halts.get(i);
            int leg = halt.visit() == Lunch.AT_HOME && at != Itinerary.HOME
                    ? problem.leg(caregiver, problem.visit(at).place(), caregiver.home())
                    : itinerary.orHome(index, at, halt.visit());
            long wait = halt.start() - free - leg;
            boolean bordersLunch = i > 0 && (halt.isLunch() || halts.get(i - 1).isLunch());
            if (wait < -rules.tolerance() && (bordersLunch || (i == 0 && rules.shiftCoversCommute()))) {
                String detail = problem.horizon().spell(-wait) + " too early, at "
                        + problem.horizon().clock(halt.start());
                ledger.fault(new Fault(
                        i == 0 ? "leaves before the shift" : "no time to travel",
                        index,
                        shift.day(),
                        List.of(),
                        detail));
            }
            boolean stillAtHome = i == 0 && !rules.leavesAtShiftStart();
            idle += stillAtHome ? wait : Math.max(0, wait);
            if (!stillAtHome && !(i == 1 && halts.get(0).isLunch())) {
                ledger.add(Term.TOTAL_WAITING_TIME, Math.max(0, wait));
                ledger.raise(Term.MAX_WAITING_TIME, wait);
            }
            travel += leg;
            care += halt.isLunch() ? 0 : halt.end() - halt.start();
            at = halt.visit();
            free = halt.end();
        }
        int wayHome = halts.isEmpty() ? 0 : itinerary.toFinish(problem, index, at);
        ledger.add(Term.TRAVEL_TIME, travel + wayHome);
        ledger.add(Term.TOTAL_EXTRA_TIME, Math.max(0, free + wayHome - shift.to()));
        if (rules.backByShiftEnd() && free + wayHome > shift.to()) {
            String detail = problem.horizon().spell(free + wayHome - shift.to()) + " too late";
            ledger.fault(new Fault("back after the shift", index, shift.day(), List.of(), detail));
        }
        if (shift.to() < Horizon.NEVER) {
            ledger.raise(Term.MAX_IDLE_TIME, idle + Math.max(0, shift.to() - free - wayHome));
        }
        return travel + wayHome + care;
    }
}
