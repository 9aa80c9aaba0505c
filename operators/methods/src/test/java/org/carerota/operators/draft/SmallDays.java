package org.carerota.operators.draft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Days small enough to work out by hand: visits of an hour, each at its own place, and 10 minutes between any two. */
public final class SmallDays {
    private SmallDays() {}

    public static VisitBuilder visit(int client, int earliest, int latest) {
        return Visit.named("visit" + client)
                .client(client)
                .place(client)
                .duration(60)
                .starts(new Window(earliest, latest));
    }

    /** Works from 08:00 to 18:00, and has no commute. */
    public static CaregiverBuilder caregiver(String id) {
        return Caregiver.named(id).shifts(List.of(new Shift(0, 480, 1080)));
    }

    /** Under the agency profile. */
    public static Problem day(List<Visit> visits, List<Caregiver> caregivers) {
        int places = visits.size();
        int[] legs = new int[places * places];
        Arrays.setAll(legs, cell -> cell / places == cell % places ? 0 : 10);
        List<String> names = visits.stream().map(Visit::id).toList();
        return Problem.of(
                Settings.ofProfile("agency"),
                Horizon.ofWeekdays(1),
                visits,
                caregivers,
                names,
                names.stream().map(Place::named).toList(),
                TravelTable.forAllModes(places, legs),
                Affinity.NONE);
    }

    /** Visits at these fixed starts, and caregivers at these rates of pay. */
    public static Problem fixedDay(int[] starts, double... pay) {
        return day(
                IntStream.range(0, starts.length)
                        .mapToObj(client ->
                                visit(client, starts[client], starts[client]).build())
                        .toList(),
                IntStream.range(0, pay.length)
                        .mapToObj(index ->
                                caregiver("caregiver" + index).pay(pay[index]).build())
                        .toList());
    }

    public static Draft draft(Problem problem, int... caregivers) {
        return new Draft(problem, plan(problem, caregivers), ample(), new Dice(1));
    }

    public static int[] caregiversIn(Draft draft) {
        return draft.snapshot().plan().caregivers();
    }

    public static Budget ample() {
        return Budget.ofWork(Long.MAX_VALUE);
    }

    /** Each visit starts as early as it may. */
    public static Plan plan(Problem problem, int... caregivers) {
        Plan empty = Plan.empty(problem);
        return new Plan(empty.firstSeat(), caregivers, empty.starts());
    }
}
