package org.carerota.model.testing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;

/** One day in the manner of the HHCRSP and UHHC benchmarks, timed in thousandths of a minute. */
final class RoundsDay {
    private static final Horizon DAY = new Horizon(List.of("Day"), 0, "", 1000);
    private static final List<String> SERVICES = List.of("s1", "s2", "s3");

    private final Luck luck;

    RoundsDay(Luck luck) {
        this.luck = luck;
    }

    Problem draw(int patients, int caregiverCount) {
        List<Visit> visits = new ArrayList<>();
        Map<Long, Integer> refusals = new HashMap<>();
        for (int patient = 0; patient < patients; patient++) {
            addServices(visits, patient, caregiverCount);
            if (luck.uses("refusals", 0.3)) {
                refusals.put(Affinity.pair(patient, luck.below(caregiverCount)), Affinity.REFUSED);
            }
        }
        List<Caregiver> caregivers = IntStream.range(0, caregiverCount)
                .mapToObj(index -> caregiver(index, patients))
                .toList();
        return Problem.of(
                settings(),
                DAY,
                visits,
                caregivers,
                Luck.ids("C", patients),
                Luck.ids("P", patients + 2).stream().map(Place::named).toList(),
                TravelTable.forAllModes(patients + 2, luck.table(patients + 2, DAY.ticks(40), 0)),
                new Affinity(refusals));
    }

    private Settings settings() {
        Settings settings = Conf.defaults()
                .with("rules.shift_covers_commute", true)
                .with("rules.leaves_at_shift_start", luck.chance(0.5))
                .with("rules.due_at_end", luck.chance(0.5))
                .with("rules.lunch_earliest_minute", 180)
                .with("rules.lunch_latest_minute", 330)
                .with("rules.lunch_minutes", 30)
                .with(Term.OPTIONAL_PATIENTS.setting(), 200);
        for (Term term : EnumSet.range(Term.TRAVEL_TIME, Term.MISSED_LUNCH_BREAK)) {
            if (term.compareTo(Term.HIGHEST_TARDINESS) <= 0 || luck.uses("more terms", 0.6)) {
                settings = settings.with(term.setting(), luck.between(1, term.isTime() ? 5 : 60));
            }
        }
        return settings;
    }

    private void addServices(List<Visit> visits, int patient, int caregivers) {
        int opens = DAY.ticks(luck.between(0, 420));
        List<Window> due = new ArrayList<>(List.of(new Window(opens, opens + DAY.ticks(luck.between(30, 120)))));
        if (luck.uses("several windows", 0.4)) {
            due.add(new Window(opens + DAY.ticks(180), opens + DAY.ticks(260)));
        }
        boolean required = !luck.uses("optional patients", 0.4);
        List<Integer> favourites = luck.uses("favourites", 0.3) ? luck.some(2, caregivers) : List.of();
        int services = luck.chance(0.3) ? 2 : 1;
        for (int service = 0; service < services; service++) {
            visits.add(Visit.named(Luck.id("V", visits.size()))
                    .client(patient)
                    .place(patient)
                    .duration(DAY.ticks(luck.between(10, 45)))
                    .starts(new Window(opens, Horizon.NEVER))
                    .due(due)
                    .skills(Map.of(luck.oneOf(SERVICES), 1))
                    .favourites(favourites)
                    .required(required)
                    .link(service == 0 ? null : secondService(visits.size() - 1))
                    .build());
        }
    }

    /** At the same time as the first, some time after it, or at any time. */
    private Link secondService(int first) {
        int gap = DAY.ticks(luck.between(10, 60));
        return luck.oneOf(List.of(
                new Link(first, 0, 0, true, true),
                new Link(first, gap, 2 * gap, true, true),
                new Link(first, -Horizon.NEVER, Horizon.NEVER, false, true)));
    }

    private Caregiver caregiver(int index, int firstOffice) {
        int from = luck.has("shifts") ? DAY.ticks(luck.between(0, 90)) : 0;
        int to = luck.has("shifts") ? from + DAY.ticks(luck.between(300, 540)) : Horizon.NEVER;
        return Caregiver.named(Luck.id("K", index))
                .shifts(List.of(new Shift(0, from, to)))
                .home(firstOffice + (luck.uses("two offices", 0.5) ? 1 : 0))
                .finish(firstOffice + (luck.uses("two offices", 0.5) ? 1 : 0))
                .skills(SERVICES.stream()
                        .filter(service -> index == 0 || luck.chance(0.75))
                        .collect(Collectors.toMap(service -> service, service -> 1)))
                .needsLunch(luck.uses("lunches", 0.7))
                .build();
    }
}
