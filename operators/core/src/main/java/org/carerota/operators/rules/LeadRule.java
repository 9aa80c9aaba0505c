package org.carerota.operators.rules;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SkillNames;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** One of a crew has all the skills that it takes to lead the visit. */
final class LeadRule implements Rule.OfSeat, Rule.OfSet, Hints.Crew {
    private static final Remedy TRAINING = new Remedy(
            "nobody to lead",
            300,
            need -> (need.caregiver() == PlanView.NONE ? "one of them" : need.who()) + " had " + names(need.visit()));

    private final RuleContext context;
    private final PlanView plan;
    /** By visit: who can lead it, if that sets its caregivers apart. */
    private final @Nullable BitSet[] leads;

    LeadRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
        Map<Map<String, Integer>, BitSet> bySkills = new HashMap<>();
        leads = new BitSet[context.problem.visits().size()];
        for (int index = 0; index < leads.length; index++) {
            Visit visit = context.problem.visit(index);
            if (visit.staff() > 1 && needsLead(visit)) {
                leads[index] = bySkills.computeIfAbsent(visit.crewNeeds().leadSkills(), skills -> whoCanLead(visit));
            }
        }
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(LeadRule::needsLead);
    }

    /** Of a crew that is cut, the side that has a lead keeps one. */
    static void cut(Border border) {
        for (int visit : border.visits) {
            CrewNeeds needs = border.problem.visit(visit).crewNeeds();
            if (!border.holdsAllOf(visit)
                    && border.crewInside(visit).stream()
                            .map(border.problem::caregiver)
                            .noneMatch(needs::canBeLedBy)) {
                border.edit(visit).crewNeeds(needs.withoutLead());
            }
        }
    }

    /** Whoever comes alone has to lead. */
    @Override
    public long price(Visit visit, int caregiver) {
        return visit.staff() > 1 || canLead(visit, caregiver) ? 0 : context.object(TRAINING, caregiver, 0);
    }

    @Override
    public Object demand(Visit visit) {
        return visit.staff() > 1 ? Map.of() : visit.crewNeeds().leadSkills();
    }

    @Override
    public int[][] sets() {
        return IntStream.range(0, leads.length)
                .filter(visit -> leads[visit] != null)
                .mapToObj(visit -> new int[] {visit})
                .toArray(int[][]::new);
    }

    @Override
    public long price(int[] alone) {
        return seatsLeftForLead(alone[0]) > 0 ? 0 : context.object(TRAINING, PlanView.NONE, 0, alone[0], PlanView.NONE);
    }

    @Override
    public boolean admits(int visit, int caregiver) {
        BitSet able = leads[visit];
        return able == null || able.get(caregiver) || seatsLeftForLead(visit) != 1;
    }

    @Override
    public Optional<Requirement> requirementOfOne(Visit visit) {
        return needsLead(visit)
                ? Requirement.of(
                        caregiver -> canLead(visit, caregiver),
                        "has %s to lead it".formatted(names(visit)),
                        "cannot lead it")
                : Optional.empty();
    }

    /** The empty seats of a crew that has no lead yet; without end if it has one. */
    private int seatsLeftForLead(int visit) {
        BitSet able = Objects.requireNonNull(leads[visit]);
        int empty = 0;
        for (int seat = context.firstSeat[visit]; seat < context.firstSeat[visit + 1]; seat++) {
            int caregiver = plan.caregiver(seat);
            if (caregiver == PlanView.NONE) {
                empty++;
            } else if (able.get(caregiver)) {
                return Integer.MAX_VALUE;
            }
        }
        return empty;
    }

    private BitSet whoCanLead(Visit visit) {
        BitSet able = new BitSet();
        IntStream.range(0, context.problem.caregivers().size())
                .filter(caregiver -> canLead(visit, caregiver))
                .forEach(able::set);
        return able;
    }

    private boolean canLead(Visit visit, int caregiver) {
        return visit.crewNeeds().canBeLedBy(context.problem.caregiver(caregiver));
    }

    private static boolean needsLead(Visit visit) {
        return !visit.crewNeeds().leadSkills().isEmpty();
    }

    private static String names(Visit visit) {
        return SkillNames.lacking(visit.crewNeeds().leadSkills(), Map.of());
    }
}
