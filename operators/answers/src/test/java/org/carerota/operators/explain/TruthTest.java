package org.carerota.operators.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.rules.Need;
import org.carerota.operators.rules.PlanView;
import org.carerota.operators.rules.Remedy;
import org.carerota.operators.state.SeatPrices;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;

/** Holds what the reasons claim against the audit, on random problems. */
class TruthTest {

    @Test
    void aFixWhoseNeedsAreMetBreaksNoRule() {
        Set<String> seen = new TreeSet<>();
        for (long seed = 0; seed < 400; seed++) {
            Problem problem = seed % 4 == 0
                    ? RandomProblems.drawPublished(seed)
                    : seed % 4 == 1 ? RandomProblems.drawEmployer(seed) : RandomProblems.draw(seed);
            Plan plan = validPlan(problem, seed);
            Reasons reasons = new Reasons(problem, plan);
            for (Fix fix : plan.unassigned()
                    .mapToObj(reasons::find)
                    .flatMap(found -> found.fix().stream())
                    .toList()) {
                fix.needs().forEach(need -> seen.add(need.remedy().name()));
                assertThat(faultsAfter(problem, plan, fix))
                        .as("seed %d, %s: %s", seed, problem.visit(fix.visit()).id(), fix.spell(problem))
                        .isEmpty();
            }
        }
        assertThat(seen)
                .contains(
                        "earlier shift",
                        "later shift",
                        "extra shift",
                        "day too long",
                        "week too long",
                        "outside the window",
                        "linked visits out of step",
                        "no break",
                        "no time to travel",
                        "group split",
                        "pin ignored",
                        "outside the area",
                        "skill missing",
                        "unreachable");
    }

    @Test
    void noValidPlanServesAVisitThatNobodyCanServe() {
        int checked = 0;
        for (long seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.tiny(seed);
            Reasons reasons = new Reasons(problem, Plan.empty(problem));
            List<Integer> hopeless = IntStream.range(0, problem.visits().size())
                    .filter(visit -> reasons.find(visit).never().isPresent())
                    .boxed()
                    .toList();
            checked += hopeless.size();
            assertThat(BruteForce.plans(problem)
                            .filter(plan -> hopeless.stream().anyMatch(plan::serves))
                            .filter(plan ->
                                    faults(problem, Rota.of(problem, plan)).isEmpty()))
                    .as("seed %d", seed)
                    .isEmpty();
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void theRulesOfSeatsAreWhatTheProblemAllows() {
        for (long seed = 0; seed < 60; seed++) {
            for (Problem problem : List.of(
                    RandomProblems.draw(seed), RandomProblems.drawPublished(seed), RandomProblems.drawRounds(seed))) {
                SeatPrices seats = State.of(problem, Plan.empty(problem)).seatPrices;
                for (int visit = 0; visit < problem.visits().size(); visit++) {
                    assertThat(seats.allows(visit, 0)).isEqualTo(problem.allows(problem.visit(visit), 0));
                }
            }
        }
    }

    /** Takes from random plans whichever visits keep it valid. */
    private static Plan validPlan(Problem problem, long seed) {
        Plan plan = Plan.empty(problem);
        for (int round = 0; round < 3; round++) {
            Plan source = RandomProblems.anyPlan(problem, 3 * seed + round);
            for (int visit : plan.unassigned().filter(source::serves).toArray()) {
                Plan larger = new Change(new int[] {visit}, source.crew(visit), new int[] {source.starts()[visit]})
                        .applyTo(plan);
                plan = faults(problem, Rota.of(problem, larger)).isEmpty() ? larger : plan;
            }
        }
        return plan;
    }

    /** All but those that only serving more visits could mend. */
    private static List<Fault> faults(Problem problem, Rota rota) {
        return Audit.of(problem, rota).faults().stream()
                .filter(fault ->
                        !fault.rule().endsWith("too short") && !fault.rule().endsWith("left out"))
                .toList();
    }

    private static List<Fault> faultsAfter(Problem problem, Plan plan, Fix fix) {
        List<Visit> visits = new ArrayList<>(problem.visits());
        List<Caregiver> staff = new ArrayList<>(problem.caregivers());
        List<Stop> stops = new ArrayList<>(Rota.of(problem, plan).stops());
        fix.crew().forEach(member -> stops.add(Stop.of(problem, fix.visit(), member, fix.start())));
        Predicate<Fault> waived = fault -> false;
        for (Need need : fix.needs()) {
            visits.set(fix.visit(), meet(need, visits.get(fix.visit())));
            if (need.caregiver() != PlanView.NONE) {
                staff.set(need.caregiver(), meet(need, staff.get(need.caregiver()), problem, fix));
            }
            stops.removeIf(stop -> need.remedy().equals(Remedy.FREED)
                    && stop.visit() == need.other()
                    && stop.caregiver() == need.caregiver());
            waived = waived.or(fault -> waives(need, fault, problem));
        }
        return faults(problem.with(visits, staff), new Rota(stops).withLunches(problem.with(visits, staff))).stream()
                .filter(waived.negate())
                .toList();
    }

    private static boolean waives(Need need, Fault fault, Problem problem) {
        return switch (need.remedy().name()) {
            // How long the new shift is, and so whether it owes a lunch, is for the planner to say.
            case "extra shift" ->
                fault.caregiver() == need.caregiver() && fault.rule().equals("no lunch");
            case "on leave" ->
                fault.caregiver() == need.caregiver()
                        && Set.of("on leave", "outside the shift").contains(fault.rule());
            case "no time to travel" ->
                fault.visits().equals(List.of(need.other()))
                        && Set.of("wrong crew size", "pin ignored").contains(fault.rule());
            case "group split" ->
                fault.rule().equals("group split") && fault.visits().contains(need.other());

            case "linked visits out of step" ->
                fault.visits().contains(need.other())
                        && fault.detail().contains("are " + problem.horizon().spell(need.amount()) + " too");
            case "earlier shift",
                    "later shift",
                    "day too long",
                    "week too long",
                    "outside the window",
                    "pin ignored",
                    "outside the area",
                    "skill missing" -> false;
            // Any other need is met by waiving the rule that it names.
            default ->
                fault.rule().equals(need.remedy().name())
                        && (need.caregiver() == PlanView.NONE || fault.caregiver() == need.caregiver());
        };
    }

    private static Visit meet(Need need, Visit visit) {
        Window starts = visit.starts();
        return switch (need.remedy().name()) {
            case "outside the window" ->
                visit.edit()
                        .starts(new Window(starts.from() - need.amount(), starts.to() + need.amount()))
                        .build();

            case "pin ignored" -> visit.edit().pinned(List.of()).build();
            default -> visit;
        };
    }

    private static Caregiver meet(Need need, Caregiver caregiver, Problem problem, Fix fix) {
        Visit visit = problem.visit(fix.visit());
        Hours hours = caregiver.hours();
        Contract contract = caregiver.contract();
        CaregiverBuilder changed = caregiver.edit();
        List<Shift> shifts = new ArrayList<>(caregiver.shifts());
        Map<String, Integer> skills = new HashMap<>(caregiver.skills());
        int commute = problem.rules().shiftCoversCommute() ? 300 : 0;
        switch (need.remedy().name()) {
            case "earlier shift" ->
                shifts.replaceAll(shift -> new Shift(shift.day(), shift.from() - need.amount(), shift.to()));
            case "later shift" ->
                shifts.replaceAll(shift -> new Shift(shift.day(), shift.from(), shift.to() + need.amount()));
            case "extra shift" ->
                shifts.add(new Shift(visit.day(), fix.start() - commute, fix.start() + visit.duration() + commute));
            case "day too long" ->
                changed.hours(new Hours(0, hours.maxDay() + need.amount(), 0, hours.maxWeek(), 0))
                        .contract(new Contract(
                                contract.clauses(),
                                contract.maxPaidByDay().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey, day -> day.getValue() + need.amount())),
                                contract.leave(),
                                0));
            case "week too long" -> changed.hours(new Hours(0, hours.maxDay(), 0, hours.maxWeek() + need.amount(), 0));
            case "outside the area" -> changed.areas(Set.of());
            case "skill missing" -> visit.skills().forEach((skill, level) -> skills.merge(skill, level, Math::max));
            default -> {}
        }
        return changed.shifts(shifts).skills(skills).build();
    }

    @Test
    void aVisitThatIsCrowdedOutIsToldWhatIsInTheWay() {
        for (long seed = 0; seed < 150; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.draw(seed) : RandomProblems.drawEmployer(seed);

            assertThat(Reasons.of(problem, validPlan(problem, seed)).values())
                    .as("seed %d", seed)
                    .doesNotContain("Crowded out.");
        }
    }
}
