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

    private final RegionTables tables;
    private final Workloads workloads;
    private final Plan plan;
    private final long days;
    private final double[] pulls;

    // By client: how strongly those who serve them on the region's days are yet to be drawn.
    private final double[] pending;
    private final IndexSet pendingClients;

    Attraction(RegionTables tables, Workloads workloads, Plan plan, long days) {
        this.tables = tables;
        this.workloads = workloads;
        this.plan = plan;
        this.days = days;
        pulls = new double[tables.caregivers];
        pending = new double[tables.visitsOfClient.length];
        pendingClients = new IndexSet(pending.length);
    }

    double on(int caregiver) {
        return pulls[caregiver];
    }

    /** A caregiver has joined the region. */
    void add(int caregiver) {
        workloads.forEachVisit(caregiver, this::addVisit);
        if (tables.homeOf[caregiver] != Place.NOWHERE) {
            noteClientsNear(tables.homeOf[caregiver], NEAR_HOME * workloads.load(caregiver, days));
        }
        for (int i = 0; i < pendingClients.size(); i++) {
            int client = pendingClients.get(i);
            for (int visit : tables.visitsOfClient[client]) {
                if (Region.has(days, tables.dayOf[visit])) {
                    drawCrew(visit, pending[client]);
                }
            }
            pending[client] = 0;
        }
        pendingClients.clear();
    }

    private void addVisit(int visit) {
        int[] ofClient = tables.visitsOfClient[tables.clientOf[visit]];
        note(tables.clientOf[visit], SAME_CLIENT / ofClient.length);
        if (!Region.has(days, tables.dayOf[visit])) {
            return;
        }
        for (int other : ofClient) {
            drawCrew(other, SAME_CLIENT / ofClient.length);
        }
        noteClientsNear(tables.placeOf[visit], NEAR_CLIENT);
        int[] locals = tables.homesNear.of(tables.placeOf[visit]);
        for (int local : locals) {
            pulls[local] += NEAR_HOME / locals.length;
        }
    }

    /** Shares a pull among the visits that the clients near a place have on the region's days. */
    private void noteClientsNear(int place, double pull) {
        int[] clients = tables.clientsNear.of(place);
        for (int client : clients) {
            double visits = (double) tables.visitsOfClient[client].length * Long.bitCount(days) / tables.days;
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
