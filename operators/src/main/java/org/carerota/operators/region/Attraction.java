package org.carerota.operators.region;

import org.carerota.model.plan.Plan;
import org.carerota.model.travel.Place;
import org.carerota.operators.state.IndexSet;

/**
 * How strongly a growing region draws each caregiver: by the trades that they could make with those who are in it, on
 * its days. They could if they share a client, serve clients who are neighbours, or live near the other's clients.
 */
final class Attraction {
    private static final double SAME_CLIENT = 1;
    private static final double NEAR_CLIENT = 2;
    private static final double NEAR_HOME = 0.3;

    private final Survey survey;
    private final Census census;
    private final Plan plan;
    private final long days;
    private final double[] pulls;

    // By client: how strongly those who serve them on the region's days are yet to be drawn.
    private final double[] pending;
    private final IndexSet pendingClients;

    Attraction(Survey survey, Census census, Plan plan, long days) {
        this.survey = survey;
        this.census = census;
        this.plan = plan;
        this.days = days;
        pulls = new double[survey.caregivers];
        pending = new double[survey.visitsOfClient.length];
        pendingClients = new IndexSet(pending.length);
    }

    double on(int caregiver) {
        return pulls[caregiver];
    }

    /** A caregiver has joined the region. */
    void add(int caregiver) {
        census.forEachVisit(caregiver, this::addVisit);
        if (survey.homeOf[caregiver] != Place.NOWHERE) {
            noteClientsNear(survey.homeOf[caregiver], NEAR_HOME * census.load(caregiver, days));
        }
        for (int i = 0; i < pendingClients.size(); i++) {
            int client = pendingClients.get(i);
            for (int visit : survey.visitsOfClient[client]) {
                if (Region.has(days, survey.dayOf[visit])) {
                    drawCrew(visit, pending[client]);
                }
            }
            pending[client] = 0;
        }
        pendingClients.clear();
    }

    private void addVisit(int visit) {
        int[] ofClient = survey.visitsOfClient[survey.clientOf[visit]];
        note(survey.clientOf[visit], SAME_CLIENT / ofClient.length);
        if (!Region.has(days, survey.dayOf[visit])) {
            return;
        }
        for (int other : ofClient) {
            drawCrew(other, SAME_CLIENT / ofClient.length);
        }
        noteClientsNear(survey.placeOf[visit], NEAR_CLIENT);
        int[] locals = survey.homesNear.of(survey.placeOf[visit]);
        for (int local : locals) {
            pulls[local] += NEAR_HOME / locals.length;
        }
    }

    /** Shares a pull among the visits that the clients near a place have on the region's days. */
    private void noteClientsNear(int place, double pull) {
        int[] clients = survey.clientsNear.of(place);
        for (int client : clients) {
            double visits = (double) survey.visitsOfClient[client].length * Long.bitCount(days) / survey.days;
            note(client, pull / clients.length / Math.max(1, visits));
        }
    }

    private void note(int client, double pull) {
        pending[client] += pull;
        pendingClients.add(client);
    }

    private void drawCrew(int visit, double pull) {
        int from = plan.firstSeat()[visit];
        int to = plan.firstSeat()[visit + 1];
        for (int seat = from; seat < to && plan.caregivers()[seat] != Plan.NOBODY; seat++) {
            pulls[plan.caregivers()[seat]] += pull / (to - from);
        }
    }
}
