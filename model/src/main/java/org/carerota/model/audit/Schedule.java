package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.plan.RotaItinerary;
import org.carerota.model.problem.Problem;

/** A rota, arranged by visit and by working day. */
record Schedule(Rota rota, List<List<Stop>> crews, List<WorkingDay> days, Itinerary itinerary) {
    static Schedule of(Problem problem, Rota rota) {
        List<List<Stop>> crews = Stream.<List<Stop>>generate(ArrayList::new)
                .limit(problem.visits().size())
                .toList();
        int dayCount = problem.horizon().days();
        Map<Integer, List<Stop>> byDay = new TreeMap<>();
        for (Stop stop : rota.stops()) {
            crews.get(stop.visit()).add(stop);
            int day = problem.caregiver(stop.caregiver()).workingDay(problem.visit(stop.visit()));
            byDay.computeIfAbsent(stop.caregiver() * dayCount + day, key -> new ArrayList<>())
                    .add(stop);
        }
        Itinerary itinerary = new RotaItinerary(problem, rota.stops());
        List<WorkingDay> days = new ArrayList<>();
        byDay.forEach((key, stops) -> days.add(WorkingDay.of(problem, itinerary, key % dayCount, stops)));
        return new Schedule(rota, crews, List.copyOf(days), itinerary);
    }

    boolean serves(int visit) {
        return !crews.get(visit).isEmpty();
    }

    /** The first row of a served visit. */
    Stop lead(int visit) {
        return crews.get(visit).get(0);
    }

    List<Integer> crew(int visit) {
        return crews.get(visit).stream().map(Stop::caregiver).toList();
    }

    int[] served() {
        return IntStream.range(0, crews.size()).filter(this::serves).toArray();
    }

    /** Paid ticks at {@code caregiver * weeks + week}, with those outside a region. */
    int[] paidByWeek(Problem problem) {
        int weeks = problem.horizon().weeks();
        int[] paid = new int[problem.caregivers().size() * weeks];
        Arrays.setAll(paid, problem.surroundings()::paidIn);
        days.forEach(day -> paid[day.caregiver() * weeks + problem.horizon().weekOf(day.day())] += day.paid());
        return paid;
    }
}
