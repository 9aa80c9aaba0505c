package org.carerota.operators.state;

/** Numbers all that is priced by itself: visits, routes, nights, caregivers and sets of visits. A visit has its own number. */
final class Accounts {
    final int routes;
    final int nights;
    final int caregivers;
    final int sets;
    final int count;

    Accounts(int visitCount, int routeCount, int caregiverCount, int setCount) {
        routes = visitCount;
        nights = routes + routeCount;
        caregivers = nights + routeCount;
        sets = caregivers + caregiverCount;
        count = sets + setCount;
    }
}
