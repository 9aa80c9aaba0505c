package org.carerota.operators.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.operators.search.Buckets;

/** What the rules of one search look at, and where they object. */
public final class RuleContext {
    public final Timesheet timesheet;

    final Problem problem;
    final PlanView plan;
    final Itinerary legs;
    final Trail trail;
    final int days;
    final int[] firstSeat;

    /** As how many faces a client and a caregiver count, by how often they meet. */
    IntToDoubleFunction loyalty;

    private final boolean limitsPriced;
    private final long brokenPrice;

    /** By caregiver: the last count of faces that met them. */
    private final long[] countedIn;

    private long count;

    /** The visit that is being explained, if any. */
    private int subject = PlanView.NONE;

    private List<Need> needs = List.of();

    public RuleContext(
            Problem problem, PlanView plan, Itinerary legs, int[] firstSeat, Trail trail, IntToDoubleFunction loyalty) {
        this.problem = problem;
        this.plan = plan;
        this.legs = legs;
        this.firstSeat = firstSeat;
        this.trail = trail;
        this.loyalty = loyalty;
        days = problem.horizon().days();
        timesheet = new Timesheet(problem, trail);
        countedIn = new long[problem.caregivers().size()];
        limitsPriced = problem.rules().limitsPriced();
        brokenPrice = price(Term.BROKEN_MINUTES);
    }

    public IntToDoubleFunction loyalty() {
        return loyalty;
    }

    /** What the rules ask for on behalf of a visit, while some pricing runs. */
    public List<Need> listen(int visit, Runnable pricing) {
        subject = visit;
        needs = new ArrayList<>();
        pricing.run();
        subject = PlanView.NONE;
        return needs;
    }

    boolean isExplained(int visit) {
        return visit == subject;
    }

    /** Forbids the plan, and says what would mend that. */
    long object(Remedy remedy, int caregiver, int amount) {
        return object(remedy, caregiver, amount, PlanView.NONE, PlanView.NONE);
    }

    /** The same, about two visits that do not go together. */
    long object(Remedy remedy, int caregiver, int amount, int one, int other) {
        if (subject != PlanView.NONE) {
            note(remedy, caregiver, amount, one, other);
        }
        return Rule.BROKEN;
    }

    /** The same, about a set: the other visit is its last that is served. */
    long object(Remedy remedy, int caregiver, int amount, int[] set) {
        int other = set[0];
        for (int visit : set) {
            other = visit != subject && (plan.serves(visit) || other == subject) ? visit : other;
        }
        return object(remedy, caregiver, amount, subject, other);
    }

    /** The price of passing a limit by so many ticks, which some profiles allow. */
    long overstep(Remedy remedy, int caregiver, int ticks) {
        if (ticks <= 0) {
            return 0;
        }
        object(remedy, caregiver, ticks);
        return priceOfOverstep(ticks);
    }

    /** The price of lacking so many ticks between two visits. */
    long clash(int caregiver, int from, int to, int lacking) {
        if (hasBegun(to)) {
            return brokenPrice * lacking;
        }
        object(Remedy.FREED, caregiver, 0, from, to);
        return priceOfOverstep(lacking);
    }

    long priceOfOverstep(int ticks) {
        return limitsPriced ? brokenPrice * ticks : Rule.BROKEN;
    }

    /** The price of one of a term, unless the profile forbids it. */
    long priceOrObject(Term term, Remedy remedy, int caregiver) {
        return problem.objective().isHard(term) ? object(remedy, caregiver, 0) : price(term);
    }

    long price(Term term) {
        return problem.objective().price(term);
    }

    /** In a replan, what began before now keeps its price, and breaks no rule of a step, a night or a day. */
    boolean hasBegun(int visit) {
        return plan.start(visit) < problem.surroundings().now();
    }

    /** Of a step, by its later visit. Either end may be home. */
    boolean hasBegun(int from, int to) {
        return hasBegun(to == PlanView.NONE ? from : to);
    }

    /** Of a day with visits, by its last. */
    boolean hasBegun(Workday day) {
        return hasBegun(plan.visit(plan.last(day.route)));
    }

    /** How many different caregivers serve some visits. */
    int countFaces(int[] visits) {
        int faces = 0;
        count++;
        for (int visit : visits) {
            for (int seat = firstSeat[visit]; seat < firstSeat[visit + 1]; seat++) {
                int caregiver = plan.caregiver(seat);
                if (caregiver != PlanView.NONE && countedIn[caregiver] != count) {
                    countedIn[caregiver] = count;
                    faces++;
                }
            }
        }
        return faces;
    }

    int[] byVisit(ToIntFunction<Visit> value) {
        return problem.visits().stream().mapToInt(value).toArray();
    }

    /** By visit, the set that it is in; else an empty one. */
    int[][] setOfEachVisit(int[][] sets) {
        int[][] setOf = new int[problem.visits().size()][];
        Arrays.fill(setOf, new int[0]);
        for (int[] set : sets) {
            Arrays.stream(set).forEach(visit -> setOf[visit] = set);
        }
        return setOf;
    }

    int[] byCaregiver(Clause clause) {
        return problem.caregivers().stream()
                .mapToInt(caregiver -> caregiver.contract().get(clause))
                .toArray();
    }

    private void note(Remedy remedy, int caregiver, int amount, int one, int other) {
        if (one == PlanView.NONE || one == subject || other == subject) {
            int named = other == subject ? one : other;
            Window starts = named == PlanView.NONE
                    ? Window.ALWAYS
                    : plan.serves(named)
                            ? Window.at(plan.start(named))
                            : problem.visit(named).starts();
            Need need = new Need(remedy, caregiver, amount, named, starts, problem, problem.visit(subject));
            needs.removeIf(known -> known.isTwinOf(need) && known.amount() < amount);
            if (needs.stream().noneMatch(need::isTwinOf)) {
                needs.add(need);
            }
        }
    }

    /** The visits of a problem that have a key of 0 or more, by that key. */
    static Stream<int[]> setsBy(Problem problem, ToIntFunction<Visit> key) {
        return Arrays.stream(Buckets.of(problem.visits().stream().mapToInt(key).toArray()))
                .filter(set -> set.length > 0);
    }
}
