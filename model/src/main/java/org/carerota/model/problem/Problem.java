package org.carerota.model.problem;

import java.util.List;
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
        Allowances allowances =
                new Allowances(horizon, objective, horizon.ticks(settings.number("rules.parking_minutes", 0, 600)));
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

    /** Whether skills, refusals, areas and pins let a caregiver be in a visit's crew. Time is not looked at. */
    public boolean allows(Visit visit, int caregiver) {
        Caregiver carer = caregiver(caregiver);
        List<Integer> only = visit.only();
        return (visit.pinned().size() < visit.staff() || visit.pinned().contains(caregiver))
                && (only == null || only.contains(caregiver))
                && (carer.covers(visit.area()) || objective.counts(Term.OUTSIDE_AREA))
                && (carer.isQualifiedFor(visit) || !objective.isHard(Term.QUALIFICATION))
                && (visit.favourites().isEmpty()
                        || visit.favourites().contains(caregiver)
                        || !objective.isHard(Term.CAREGIVER_PREFERENCES))
                && (affinity.level(visit.client(), caregiver) != Affinity.REFUSED
                        || !objective.isHard(Term.INCOMPABILITIES));
    }

    public boolean isReplan() {
        return visits.stream().anyMatch(visit -> visit.promise() != null);
    }
}
