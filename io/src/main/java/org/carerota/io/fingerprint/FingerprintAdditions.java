package org.carerota.io.fingerprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.WorkingTime;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.TravelTable;

/**
 * What a problem uses of all that the model has gained since the first release, as lines for its {@link Fingerprint}.
 * A part that is not used gives no line, so adding one here leaves every stored checkpoint valid.
 */
final class FingerprintAdditions {
    private final List<String> lines = new ArrayList<>();
    private final Map<CrewNeeds, String> barred = new HashMap<>();
    private final Problem problem;

    private FingerprintAdditions(Problem problem, Set<Term> firstTerms) {
        this.problem = problem;
        for (Term term : Term.values()) {
            boolean used = !firstTerms.contains(term)
                    && (!term.onlySteers() || problem.objective().isHard(term))
                    && problem.counts(term);
            addIf(
                    used,
                    "term",
                    term.key(),
                    problem.objective().price(term),
                    problem.objective().isHard(term));
        }
        addIf(
                problem.counts(Term.CLOSE_CALL_MINUTES),
                "call gap",
                problem.rules().callGap());
        addIf(problem.rules().startStep() != 1, "start step", problem.rules().startStep());
        WorkingTime law = problem.rules().workingTime();
        addIf(law.commuteIsWork(), "commute is work");
        // A day off has always stood for 24 hours, so a checkpoint from before that was checked stays good.
        addIf(
                law.weeklyRest() != 0 && law.weeklyRest() != problem.horizon().midnight(1),
                "weekly rest",
                law.weeklyRest());
        problem.caregivers().forEach(this::addContract);
        if (problem.counts(Term.DISTANCE_KM)) {
            add(
                    "lengths",
                    problem.travel() instanceof TravelTable table
                            ? Arrays.deepHashCode(table.kmByMode())
                            : ((GreatCircle) problem.travel()).kmPerRadian());
        }
    }

    /** The parts that settings can change in any input. */
    static List<String> ofSettings(Problem problem, Set<Term> firstTerms) {
        FingerprintAdditions parts = new FingerprintAdditions(problem, firstTerms);
        for (Caregiver caregiver : problem.caregivers()) {
            int most = caregiver.hours().maxWeek();
            parts.addIf(most != Horizon.NEVER, "week", caregiver.id(), most);
        }
        return parts.sorted();
    }

    static List<String> ofTables(Problem problem, Set<Term> firstTerms) {
        FingerprintAdditions parts = new FingerprintAdditions(problem, firstTerms);
        problem.visits().forEach(parts::addVisit);
        TooClose.days(problem).forEach(pair -> parts.add("days apart", pair.first(), pair.second()));
        for (Caregiver caregiver : problem.caregivers()) {
            parts.addIf(caregiver.takesLifts(), "lifts", caregiver.id());
            parts.addIf(caregiver.needsLunch(), "lunch", caregiver.id());
            parts.addIf(caregiver.finish() != caregiver.home(), "finish", caregiver.id(), caregiver.finish());
            parts.addIf(
                    !caregiver.preferredAreas().isEmpty(),
                    "areas",
                    caregiver.id(),
                    new TreeSet<>(caregiver.preferredAreas()));
            parts.addIf(caregiver.visitPay() > 0, "visit pay", caregiver.id(), caregiver.visitPay());
        }
        for (OutsideCall call : problem.surroundings().calls()) {
            parts.add("history", call.caregiver(), call.client(), call.day(), call.start(), call.end());
        }
        return parts.sorted();
    }

    private void addVisit(Visit visit) {
        boolean inSeries = visit.series() != Visit.NO_SERIES && problem.counts(Term.START_SPREAD_MINUTES);
        addIf(inSeries, "series", visit.id(), visit.series());
        addIf(visit.maxCaregivers() != Horizon.NEVER, "faces", visit.id(), visit.maxCaregivers());
        addIf(!visit.favourites().isEmpty(), "favourites", visit.id(), visit.favourites());
        addIf(!visit.preferredSkills().isEmpty(), "skills", visit.id(), new TreeMap<>(visit.preferredSkills()));
        addIf(visit.followsHistoryTooSoon(), "too soon", visit.id());
        addIf(
                !visit.traffic().factors().isEmpty(),
                "traffic",
                visit.id(),
                new TreeMap<>(visit.traffic().factors()));
        addCrewNeeds(visit);
        Dose dose = visit.dose();
        if (dose != null) {
            add("dose", visit.id(), dose.gapBefore(), dose.gapAfter(), dose.notBefore());
        }
        DayChoice choice = visit.choice();
        if (choice != null) {
            add("choice", visit.id(), choice.id(), choice.times(), choice.minDaysApart());
        }
        Link link = visit.link();
        if (link != null) {
            addIf(link.apart() || link.together(), "link", visit.id(), link.apart(), link.together());
        }
    }

    /** By whom they bar, since a caregiver's gender bears on no plan until a client asks for one. */
    private void addCrewNeeds(Visit visit) {
        CrewNeeds needs = visit.crewNeeds();
        if (!needs.equals(CrewNeeds.NONE)) {
            add("crew", visit.id(), barred.computeIfAbsent(needs, this::whomItBars), new TreeMap<>(needs.leadSkills()));
        }
    }

    private String whomItBars(CrewNeeds needs) {
        BitSet caregivers = new BitSet();
        for (int index = 0; index < problem.caregivers().size(); index++) {
            caregivers.set(index, !needs.admits(problem.caregiver(index)));
        }
        return Base64.getEncoder().encodeToString(caregivers.toByteArray());
    }

    /** The wage is left out: it changes the report, and no plan. */
    private void addContract(Caregiver caregiver) {
        Contract contract = caregiver.contract();
        for (Clause clause : Clause.values()) {
            addIf(contract.binds(clause), "clause", caregiver.id(), clause.key(), contract.get(clause));
        }
        contract.maxPaidByDay().forEach((day, most) -> add("paid", caregiver.id(), day, most));
        contract.leave().forEach(leave -> add("leave", caregiver.id(), leave.from(), leave.to(), leave.credit()));
    }

    private void addIf(boolean used, Object... values) {
        if (used) {
            add(values);
        }
    }

    private void add(Object... values) {
        lines.add(Arrays.toString(values));
    }

    private List<String> sorted() {
        return lines.stream().sorted().toList();
    }
}
