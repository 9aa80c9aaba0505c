package org.carerota.io.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/** Turns patients into visits: one for each service, the later ones linked to the first. */
final class Patients {
    private final Settings settings;
    private final Geography geography;
    private final Map<String, Field> services;
    private final Map<String, Integer> caregivers;
    private final Map<String, Integer> clients;
    private final Map<Long, Integer> refusals = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();

    Patients(Field instance, Settings settings, Geography geography, List<Caregiver> staff) {
        this.settings = settings;
        this.geography = geography;
        services = instance.get("services").byId();
        caregivers = Benchmarks.indexOf(staff.stream().map(Caregiver::id).toList());
        clients = Benchmarks.indexOf(List.copyOf(instance.get("patients").byId().keySet()));
        instance.get("patients").forEachItem(this::add);
    }

    /** In the order of their ids, with the links following suit. */
    List<Visit> visits() {
        List<Visit> sorted =
                visits.stream().sorted(Comparator.comparing(Visit::id)).toList();
        Map<String, Integer> index =
                Benchmarks.indexOf(sorted.stream().map(Visit::id).toList());
        return sorted.stream()
                .map(visit -> {
                    Link link = visit.link();
                    return link == null
                            ? visit
                            : visit.edit()
                                    .link(link.to(Objects.requireNonNull(
                                            index.get(visits.get(link.after()).id()))))
                                    .build();
                })
                .toList();
    }

    List<String> clients() {
        return List.copyOf(clients.keySet());
    }

    Affinity affinity() {
        return new Affinity(refusals);
    }

    private void add(Field patient) {
        Field needs = patient.get("required_services", "required_caregivers");
        needs.expect(!needs.items().isEmpty(), "a list of one service or more");
        int client = patient.get("id").among(clients, "patient");
        int first = visits.size();
        Map<String, Integer> repeats = new HashMap<>();
        for (Field need : needs.items()) {
            String service = need.get("service").text();
            int repeat = repeats.merge(service, 1, Integer::sum);
            String id = patient.get("id").text() + "/" + service + (repeat > 1 ? "/" + repeat : "");
            visits.add(timed(id, patient, duration(need))
                    .client(client)
                    .place(geography.of(patient))
                    .skills(Map.of(service, 1))
                    .favourites(named(patient.get("preferred_caregivers")))
                    .required(!patient.get("optional").flag() || !mayLeaveOut())
                    .link(visits.size() == first ? null : link(patient.get("synchronization"), first, needs))
                    .build());
        }
        for (int refused : named(patient.get("incompatible_caregivers"))) {
            refusals.put(Affinity.pair(client, refused), Affinity.REFUSED);
        }
    }

    private int duration(Field need) {
        Field usual = need.get("service").among(services, "service").get("default_duration");
        Field own = need.get("duration");
        Field length = (own.isGiven() && own.ticks() > 0) || !usual.isGiven() ? own : usual;
        length.expect(length.ticks() > 0, "more than 0");
        return length.ticks();
    }

    private VisitBuilder timed(String id, Field patient, int duration) {
        List<Field> several = patient.get("time_windows").itemsIfAny();
        List<Window> due = (several.isEmpty() ? List.of(patient.get("time_window")) : several)
                .stream()
                        .map(Field::window)
                        .sorted(Comparator.comparingInt(Window::from))
                        .toList();
        int earliest = due.get(0).from();
        int latest = due.get(due.size() - 1).to() - (settings.flag("rules.due_at_end") ? duration : 0);
        boolean punctual = isHard(Term.TOTAL_TARDINESS) || isHard(Term.HIGHEST_TARDINESS);
        return Visit.named(id)
                .duration(duration)
                .due(due)
                .starts(new Window(earliest, punctual ? Math.max(earliest, latest) : Horizon.NEVER));
    }

    private static Link link(Field synchronization, int first, Field needs) {
        String type = synchronization.isGiven()
                ? synchronization.get("type").choice("independent", "simultaneous", "sequential")
                : "independent";
        if (type.equals("independent")) {
            return new Link(first, -Horizon.NEVER, Horizon.NEVER, false, true);
        }
        needs.expect(needs.json().size() == 2, "a list of two services, since they are " + type);
        Window gap = type.equals("sequential")
                ? synchronization.get("distance").window("min", "max", Field::signedTicks)
                : Window.at(0);
        return new Link(first, gap.from(), gap.to(), true, true);
    }

    private List<Integer> named(Field ids) {
        return ids.itemsIfAny().stream()
                .map(id -> id.among(caregivers, "caregiver"))
                .distinct()
                .sorted()
                .toList();
    }

    private boolean mayLeaveOut() {
        return settings.isSet(Term.OPTIONAL_PATIENTS.setting()) && !isHard(Term.OPTIONAL_PATIENTS);
    }

    private boolean isHard(Term term) {
        return settings.text(term.setting()).equalsIgnoreCase("hard");
    }
}
