package org.carerota.model.problem;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;

/**
 * Everything that a plan must obey and is priced by. Visits, caregivers and clients are in the order of their ids, so
 * that the order of the input's rows does not matter.
 */
public record Problem(
        Horizon horizon,
        List<Visit> visits,
        List<Caregiver> caregivers,
        List<String> clients,
        List<Place> places,
        Travel travel,
        Affinity affinity,
        Rules rules,
        Objective objective,
        Surroundings surroundings) {
    public Problem {
        visits = List.copyOf(visits);
        caregivers = List.copyOf(caregivers);
        clients = List.copyOf(clients);
        places = List.copyOf(places);
    }

    /** A whole problem, under the rules and weights of the settings. */
    public static Problem of(
            Settings settings,
            Horizon horizon,
            List<Visit> visits,
            List<Caregiver> caregivers,
            List<String> clients,
            List<Place> places,
            Travel travel,
            Affinity affinity) {
        Objective objective = Objective.from(settings, horizon);
        Allowances allowances = Allowances.from(settings, horizon, objective);
        int seats = Math.max(1, visits.stream().mapToInt(Visit::staff).sum());
        return new Problem(
                horizon,
                visits.stream().map(allowances::grant).toList(),
                caregivers.stream().map(allowances::grant).toList(),
                clients,
                places,
                travel,
                affinity,
                Rules.from(settings, horizon),
                settings.flag("cost.mean_per_visit") ? objective.averagedOver(seats) : objective,
                Surroundings.NONE);
    }

    public Problem with(List<Visit> newVisits, List<Caregiver> newCaregivers) {
        return new Problem(
                horizon, newVisits, newCaregivers, clients, places, travel, affinity, rules, objective, surroundings);
    }

    public Problem with(Objective other) {
        return new Problem(horizon, visits, caregivers, clients, places, travel, affinity, rules, other, surroundings);
    }

    public Problem with(Surroundings other) {
        return new Problem(horizon, visits, caregivers, clients, places, travel, affinity, rules, objective, other);
    }

    public Problem with(Rules other) {
        return new Problem(
                horizon, visits, caregivers, clients, places, travel, affinity, other, objective, surroundings);
    }

    public Visit visit(int index) {
        return visits.get(index);
    }

    public Caregiver caregiver(int index) {
        return caregivers.get(index);
    }

    /** The time that a caregiver needs between two places; none to or from {@link Place#NOWHERE}. */
    public int leg(Caregiver caregiver, int from, int to) {
        return from == Place.NOWHERE || to == Place.NOWHERE ? 0 : travel.ticks(caregiver.mode(), from, to);
    }

    /** The length of a {@link #leg}; 0 where it is not known. */
    public int metres(Caregiver caregiver, int from, int to) {
        double km =
                from == to || from == Place.NOWHERE || to == Place.NOWHERE ? 0 : travel.km(caregiver.mode(), from, to);
        return Double.isNaN(km) ? 0 : (int) Math.round(1000 * km);
    }

    /** Whether skills, wishes, hazards, areas and pins let a caregiver be in a visit's crew. Time is not looked at. */
    public boolean allows(Visit visit, int caregiver) {
        Caregiver carer = caregiver(caregiver);
        List<Integer> only = visit.only();
        return (visit.pinned().size() < visit.staff() || visit.pinned().contains(caregiver))
                && (only == null || only.contains(caregiver))
                && visit.crewNeeds().admits(carer)
                && (visit.staff() > 1 || visit.crewNeeds().canBeLedBy(carer))
                && (carer.covers(visit.area()) || objective.counts(Term.OUTSIDE_AREA))
                && (carer.isQualifiedFor(visit) || !objective.isHard(Term.QUALIFICATION))
                && (visit.favourites().isEmpty()
                        || visit.favourites().contains(caregiver)
                        || !objective.isHard(Term.CAREGIVER_PREFERENCES))
                && (affinity.level(visit.client(), caregiver) != Affinity.REFUSED
                        || !objective.isHard(Term.INCOMPABILITIES));
    }

    /** How many visits are asked for: of a {@link DayChoice}, only its times. */
    public int visitsWanted() {
        return (int) missed(visit -> false).count();
    }

    /** The visits that are asked for and not served, in order. Of a {@link DayChoice}, one stands for each time missed. */
    public IntStream missed(IntPredicate isServed) {
        return Shortfall.of(visits, isServed);
    }

    /** Whether a term has a price, and {@link #canIncur can arise}. */
    public boolean counts(Term term) {
        return objective.counts(term) && canIncur(term);
    }

    /** False for a term that nothing in the problem can give rise to. Results do not list it. */
    public boolean canIncur(Term term) {
        return switch (term) {
            case SHORT_MINUTES ->
                caregivers.stream().anyMatch(caregiver -> caregiver.hours().hasMinimum());
            case CHANGED_CAREGIVERS, MOVED_VISITS -> isReplan();
            case LATE_MINUTES ->
                surroundings.now() != Surroundings.AHEAD
                        && visits.stream().anyMatch(visit -> Grace.lastOnTime(visit) < Horizon.NEVER);
            case UNUSED_GUARANTEE_MINUTES -> binds(Clause.GUARANTEED_HOURS);
            case NEW_FACES -> surroundings.calls().stream().anyMatch(OutsideCall::isHistory);
            case MISSING_PREFERRED_SKILLS ->
                visits.stream().anyMatch(visit -> !visit.preferredSkills().isEmpty());
            case OUTSIDE_PREFERRED_AREA ->
                caregivers.stream()
                        .anyMatch(caregiver -> !caregiver.preferredAreas().isEmpty());
            case PAID_VISITS -> caregivers.stream().anyMatch(caregiver -> caregiver.visitPay() > 0);
            case EXTRA_PARTNERS -> visits.stream().anyMatch(visit -> visit.staff() > 1);
            case OVERTIME_IN_CONTRACT_MINUTES ->
                caregivers.stream()
                        .anyMatch(caregiver -> caregiver.hours().contract()
                                > rules.workingTime().overtimeAfter());
            default -> true;
        };
    }

    /** Whether any caregiver's contract has a clause. */
    public boolean binds(Clause clause) {
        return caregivers.stream().anyMatch(caregiver -> caregiver.contract().binds(clause));
    }

    /** What it adds to the score that a visit is missed. */
    public long priceOfAbsence(Visit visit) {
        return objective.price(Term.UNASSIGNED, visit.priority())
                + (visit.isCompanion() ? 0 : objective.price(Term.OPTIONAL_PATIENTS))
                + (rules.requires(visit) ? objective.price(Term.REQUIRED_LEFT_OUT) : 0);
    }

    public boolean isReplan() {
        return visits.stream().anyMatch(visit -> visit.promise() != null);
    }
}
