package org.carerota.model.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;

/**
 * A small problem that can be priced by hand. Visit n is "Vn", to client n at place n, unless it says otherwise.
 * Caregiver n is "Kn", always on duty and without a home. Any two places are ten minutes apart.
 */
public final class Sketch {
    public static final int PLACES = 10;

    private final List<Visit> visits = new ArrayList<>();
    private final List<Caregiver> caregivers = new ArrayList<>();
    private final Map<Long, Integer> affinity = new HashMap<>();
    private final int[] legs = IntStream.range(0, PLACES * PLACES)
            .map(cell -> cell / PLACES == cell % PLACES ? 0 : 10)
            .toArray();
    private Settings settings;
    private Horizon horizon = Horizon.ofWeekdays(7);

    private Sketch(Settings settings) {
        this.settings = settings;
    }

    public static Sketch of(String profile) {
        return new Sketch(Settings.ofProfile(profile));
    }

    /** With no weights, and every rule of the settings off. */
    public static Sketch bare() {
        return new Sketch(Conf.defaults());
    }

    /** "08:30" on the first day, or "2 08:30" two days later. */
    public static int at(String time) {
        String[] parts = (time.contains(" ") ? time : "0 " + time).split("[ :]");
        return (Integer.parseInt(parts[0]) * 24 + Integer.parseInt(parts[1])) * 60 + Integer.parseInt(parts[2]);
    }

    public static Window window(String from, String to) {
        return new Window(at(from), at(to));
    }

    public static Shift shift(String from, String to) {
        return new Shift(at(from) / (24 * 60), at(from), at(to));
    }

    public Sketch set(String key, Object value) {
        settings = settings.with(key, value);
        return this;
    }

    public Sketch over(Horizon days) {
        horizon = days;
        return this;
    }

    public Sketch visit(String start, int minutes) {
        return visit(start, minutes, visit -> visit);
    }

    public Sketch visit(String start, int minutes, UnaryOperator<VisitBuilder> more) {
        int index = visits.size();
        visits.add(more.apply(Visit.named("V" + index)
                        .client(index)
                        .place(index)
                        .day(at(start) / (24 * 60))
                        .starts(Window.at(at(start)))
                        .duration(minutes))
                .build());
        return this;
    }

    public Sketch caregiver() {
        return caregiver(caregiver -> caregiver);
    }

    public Sketch caregiver(UnaryOperator<CaregiverBuilder> more) {
        caregivers.add(more.apply(Caregiver.named("K" + caregivers.size()).shifts(Caregiver.always(horizon)))
                .build());
        return this;
    }

    public Sketch caregiver(Shift... shifts) {
        return caregiver(caregiver -> caregiver.shifts(List.of(shifts)));
    }

    public Sketch leg(int from, int to, int minutes) {
        legs[from * PLACES + to] = minutes;
        return this;
    }

    public Sketch affinity(int client, int caregiver, int level) {
        affinity.put(Affinity.pair(client, caregiver), level);
        return this;
    }

    public Problem problem() {
        return Problem.of(
                settings,
                horizon,
                visits,
                caregivers,
                Luck.ids("C", PLACES),
                Luck.ids("P", PLACES).stream().map(Place::named).toList(),
                TravelTable.forAllModes(PLACES, legs.clone()),
                new Affinity(affinity));
    }

    /** From rows such as "V0 K1", which starts as its window opens, or "V0 K1 08:30". */
    public Rota rota(String... rows) {
        Problem problem = problem();
        return new Rota(Arrays.stream(rows)
                .map(row -> row.split(" ", 3))
                .map(cells -> {
                    int visit = Integer.parseInt(cells[0].substring(1));
                    int start = cells.length > 2
                            ? at(cells[2])
                            : visits.get(visit).starts().from();
                    return Stop.of(problem, visit, Integer.parseInt(cells[1].substring(1)), start);
                })
                .toList());
    }

    public Plan plan(String... rows) {
        return rota(rows).toPlan(problem());
    }

    public Verdict audit(String... rows) {
        return Audit.of(problem(), rota(rows));
    }
}
