package org.carerota.operators.front.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Travel;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The constraints of one caregiver's day: a path through its visits, with a break before each but the first. */
final class RoundModel {
    /** A visit that may be in the round, and when the caregiver gets there, and whether it is the first or the last. */
    private record Halt(
            int index, Visit visit, BoolVar made, IntVar arrival, IntVar start, BoolVar first, BoolVar last) {}

    final BoolVar works;
    final IntVar paid;

    private final Decisions decisions;
    private final Model model;
    private final Problem problem;
    private final Caregiver caregiver;
    private final List<Halt> halts = new ArrayList<>();
    private final Map<Halt, BoolVar> unpaidBefore = new LinkedHashMap<>();
    private final Sum care;
    private final Sum overhead;

    RoundModel(Decisions decisions, int caregiverIndex, int day) {
        this.decisions = decisions;
        model = decisions.model;
        problem = decisions.problem;
        caregiver = problem.caregiver(caregiverIndex);
        care = decisions.sum();
        overhead = decisions.sum();
        for (int index = 0; index < problem.visits().size(); index++) {
            BoolVar made = decisions.makes[index][caregiverIndex];
            if (made.getUB() == 1 && caregiver.workingDay(problem.visit(index)) == day) {
                addHalt(index, made, day);
            }
        }
        works = decisions.any(halts.stream().map(Halt::made).toList());
        if (halts.isEmpty()) {
            paid = model.intVar(0);
            return;
        }
        model.sum(halts.stream().map(Halt::first).toArray(BoolVar[]::new), "=", works)
                .post();
        IntVar longestBreak = payBreaks(connect());
        paid = decisions
                .sum()
                .add(charged(Term.CARE_MINUTES, care))
                .add(charged(Term.OVERHEAD_MINUTES, overhead))
                .total();
        paySpan();
        keepHours(longestBreak);
    }

    /** There is time to get from this day's last visit to the next day's first. */
    void keepNightBefore(RoundModel tomorrow) {
        for (Halt last : halts) {
            for (Halt first : tomorrow.halts) {
                int needed = last.visit().duration() + problem.horizon().overnight(leg(last, first));
                if (last.start().getUB() + needed > first.start().getLB()) {
                    model.ifThen(
                            model.and(last.last(), first.first()),
                            model.arithm(first.start(), "-", last.start(), ">=", needed));
                }
            }
        }
    }

    private void addHalt(int index, BoolVar made, int day) {
        Visit visit = problem.visit(index);
        IntVar start = decisions.starts[index];
        halts.add(new Halt(
                index,
                visit,
                made,
                model.intVar(0, start.getUB(), true),
                start,
                commute(problem.leg(caregiver, caregiver.home(), visit.place())),
                commute(problem.leg(caregiver, visit.place(), caregiver.finish()))));
        care.add(made, visit.duration());
        BoolVar inShift = decisions.any(caregiver.shiftsOn(day).stream()
                .filter(shift -> shift.canHold(visit))
                .map(shift -> model.member(start, shift.from(), shift.to() - visit.duration())
                        .reify())
                .toList());
        model.arithm(made, "<=", inShift).post();
    }

    private BoolVar commute(int leg) {
        if (leg >= Travel.UNREACHABLE) {
            return model.boolVar(false);
        }
        BoolVar travelled = model.boolVar();
        decisions.charge(Term.COMMUTE_MINUTES, travelled, leg);
        return travelled;
    }

    /** Each visit that is made has one way in and one way out. Returns the break before each. */
    private IntVar[] connect() {
        List<Sum> waysOut =
                halts.stream().map(halt -> decisions.sum().add(halt.last())).toList();
        int earliest =
                halts.stream().mapToInt(halt -> halt.start().getLB()).min().orElseThrow();
        List<IntVar> breaks = new ArrayList<>();
        for (Halt to : halts) {
            IntVar idle = model.intVar(0, to.start().getUB() - earliest, true);
            Sum waysIn = decisions.sum().add(to.first());
            for (int i = 0; i < halts.size(); i++) {
                Halt from = halts.get(i);
                int busy = from.visit().duration() + leg(from, to);
                if (from.index() != to.index()
                        && from.start().getLB() + busy <= to.start().getUB()) {
                    BoolVar travelled = decisions.choice();
                    model.arithm(to.arrival(), "-", from.start(), "=", busy).impliedBy(travelled);
                    waysIn.add(travelled);
                    waysOut.get(i).add(travelled);
                    overhead.add(travelled, leg(from, to));
                    decisions.charge(Term.TRAVEL_MINUTES, travelled, leg(from, to));
                }
            }
            model.arithm(waysIn.total(), "=", to.made()).post();
            model.ifThen(model.arithm(to.first(), "=", to.made()), model.arithm(idle, "=", 0));
            model.arithm(to.arrival(), "+", idle, "=", to.start()).post();
            breaks.add(idle);
        }
        for (int i = 0; i < halts.size(); i++) {
            model.arithm(waysOut.get(i).total(), "=", halts.get(i).made()).post();
        }
        return breaks.toArray(IntVar[]::new);
    }

    /** Every break is paid, but for the longest if it is long enough. Returns the longest. */
    private IntVar payBreaks(IntVar[] breaks) {
        int unpaidRest = problem.rules().unpaidRest();
        IntVar longest = model.intVar(
                0, Arrays.stream(breaks).mapToInt(IntVar::getUB).max().orElseThrow(), true);
        model.max(longest, breaks).post();
        Sum unpaidBreaks = decisions.sum();
        for (int i = 0; i < breaks.length; i++) {
            IntVar idle = breaks[i];
            if (idle.getUB() < unpaidRest) {
                overhead.add(idle);
                continue;
            }
            BoolVar unpaid = decisions.choice();
            IntVar paidPart = model.intVar(0, idle.getUB(), true);
            model.ifThenElse(unpaid, model.arithm(paidPart, "=", 0), model.arithm(paidPart, "=", idle));
            model.arithm(idle, "=", longest).impliedBy(unpaid);
            unpaidBreaks.add(unpaid);
            unpaidBefore.put(halts.get(i), unpaid);
            overhead.add(paidPart);
        }
        model.arithm(
                        unpaidBreaks.total(),
                        "=",
                        model.arithm(longest, ">=", unpaidRest).reify())
                .post();
        return longest;
    }

    /** Paid time once more, from the ends of the day. It shows the solver that the starts between do not change it. */
    private void paySpan() {
        Map<BoolVar, IntVar> begins = new LinkedHashMap<>();
        Map<BoolVar, IntVar> ends = new LinkedHashMap<>();
        Map<BoolVar, IntVar> restBegins = new LinkedHashMap<>();
        Map<BoolVar, IntVar> restEnds = new LinkedHashMap<>();
        for (Halt halt : halts) {
            begins.put(halt.first(), halt.start());
            ends.put(halt.last(), model.offset(halt.start(), halt.visit().duration()));
        }
        unpaidBefore.forEach((halt, unpaid) -> {
            restBegins.put(unpaid, halt.arrival());
            restEnds.put(unpaid, halt.start());
        });
        IntVar[] times = Stream.of(begins, restBegins, restEnds, ends)
                .map(decisions::chosenOrZero)
                .toArray(IntVar[]::new);
        model.scalar(times, new int[] {-1, 1, -1, 1}, "=", paid).post();
    }

    private void keepHours(IntVar longestBreak) {
        Rules rules = problem.rules();
        model.arithm(paid, "<=", caregiver.hours().maxDay()).post();
        BoolVar hasSeveral = model.sum(halts.stream().map(Halt::made).toArray(BoolVar[]::new), ">", 1)
                .reify();
        model.ifThen(
                model.and(
                        hasSeveral, model.arithm(paid, ">", rules.breakAfter()).reify()),
                model.arithm(longestBreak, ">=", rules.breakLength()));
        decisions.chargeScaled(Term.PAID_MINUTES, paid, caregiver.pay());
        decisions.charge(
                Term.SHORT_MINUTES,
                decisions.shortfall(paid, works, caregiver.hours().minDay()));
    }

    private IntVar charged(Term term, Sum time) {
        IntVar total = time.total();
        decisions.charge(term, total);
        return total;
    }

    private int leg(Halt from, Halt to) {
        return problem.leg(caregiver, from.visit().place(), to.visit().place());
    }
}
