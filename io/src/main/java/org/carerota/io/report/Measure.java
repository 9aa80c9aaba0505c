package org.carerota.io.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.carerota.io.Input;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Window;

/** The figures by which a planner judges a plan, whatever the profile prices. Lower is better for each. */
enum Measure {
    PAID("Paid hours", 1),
    TRAVEL("Travel hours", 1),
    WAITING("Paid waiting hours", 1),
    OVERTIME("Overtime hours", 1),
    CAREGIVERS("Caregivers", 0),
    CONTINUITY("Caregivers per client", 2),
    OFF_PREFERENCE("Hours off preferred start", 1),
    UNASSIGNED("Unassigned visits", 0),
    COST("Cost", 3);

    private final String label;
    private final int decimals;

    Measure(String label, int decimals) {
        this.label = label;
        this.decimals = decimals;
    }

    /** Those that mean something for an input: a benchmark pays nobody, and overtime needs a contract. */
    static List<Measure> of(Input input) {
        return input.isBenchmark()
                ? List.of(TRAVEL, CAREGIVERS, UNASSIGNED, COST)
                : Arrays.stream(values())
                        .filter(measure -> measure.arisesIn(input.problem()))
                        .toList();
    }

    private boolean arisesIn(Problem problem) {
        return switch (this) {
            case OVERTIME ->
                problem.caregivers().stream()
                        .anyMatch(caregiver -> caregiver.hours().contract() < Horizon.NEVER);
            case OFF_PREFERENCE ->
                problem.visits().stream().anyMatch(visit -> !visit.preferred().equals(Window.ALWAYS));
            default -> true;
        };
    }

    String label() {
        return label;
    }

    String spell(double amount) {
        return Figures.rounded(amount, this == COST && Math.abs(amount) >= 100_000 ? 0 : decimals);
    }

    /** The difference with its sign; empty if it is too small to show. */
    String spellChange(double from, double to) {
        String size = spell(Math.abs(to - from));
        return size.equals("0") ? "" : (to < from ? "-" : "+") + size;
    }

    double in(Input input, Verdict verdict) {
        return switch (this) {
            case PAID -> verdict.amount(Term.PAID_MINUTES) / 60;
            case TRAVEL -> verdict.amount(input.isBenchmark() ? Term.TRAVEL_TIME : Term.TRAVEL_MINUTES) / 60;
            case WAITING ->
                Math.max(0, verdict.amount(Term.OVERHEAD_MINUTES) - verdict.amount(Term.TRAVEL_MINUTES)) / 60;
            case OVERTIME -> verdict.amount(Term.OVERTIME_MINUTES) / 60;
            case CAREGIVERS -> verdict.amount(Term.CAREGIVERS);
            case CONTINUITY ->
                verdict.amount(Term.CAREGIVERS_PER_CLIENT) / Math.max(1, clientsServed(input.problem(), verdict));
            case OFF_PREFERENCE -> verdict.amount(Term.OFF_PREFERENCE_MINUTES) / 60;
            case UNASSIGNED -> verdict.unassigned().size();
            case COST -> verdict.cost();
        };
    }

    private static int clientsServed(Problem problem, Verdict verdict) {
        BitSet served = new BitSet();
        verdict.days()
                .forEach(day -> day.stops()
                        .forEach(stop -> served.set(problem.visit(stop.visit()).client())));
        return served.cardinality();
    }
}
