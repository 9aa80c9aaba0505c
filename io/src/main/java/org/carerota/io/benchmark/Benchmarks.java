package org.carerota.io.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.fingerprint.Fingerprint;
import org.carerota.io.store.Location;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** Reads an instance of the HHCRSP or UHHC benchmarks, which brings its own rules and weights. */
public final class Benchmarks {
    /** One day, in thousandths of a minute. */
    static final Horizon DAY = new Horizon(List.of("Mon"), 0, "", 1000);

    private Benchmarks() {}

    /** The overrides are settings that take the place of the instance's own. */
    public static Input read(Location file, Map<String, String> overrides) {
        Field instance = JsonFile.read(file);
        if (!instance.get("patients").isGiven()) {
            String guess = instance.get("routes").isGiven() ? "Is it a solution?" : "Is it an HHCRSP or UHHC instance?";
            throw new BadInput("%s: has no patients. %s".formatted(file.name(), guess));
        }
        List<String> warnings = new ArrayList<>();
        Settings settings = OwnProfile.of(instance, warnings).with(overrides);
        Geography geography = new Geography(instance);
        List<Caregiver> caregivers = caregivers(instance, geography);
        Patients patients = new Patients(instance, settings, geography, caregivers);
        Problem problem = Problem.of(
                settings,
                DAY,
                patients.visits(),
                caregivers,
                patients.clients(),
                geography.places(),
                geography.travel(),
                patients.affinity());
        String profile = instance.get("terminal_points").isGiven() ? "uhhc" : "hhcrsp";
        return new Input(
                problem,
                settings,
                profile,
                true,
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                List.copyOf(warnings),
                Fingerprint.of(instance.json().toString(), problem));
    }

    /** The position of each id, in the order of the ids. */
    static Map<String, Integer> indexOf(List<String> ids) {
        Map<String, Integer> index = new TreeMap<>();
        for (int i = 0; i < ids.size(); i++) {
            index.put(ids.get(i), i);
        }
        return index;
    }

    private static List<Caregiver> caregivers(Field instance, Geography geography) {
        Field staff = instance.get("caregivers");
        staff.expect(!staff.byId().isEmpty(), "a list of one caregiver or more");
        List<Caregiver> caregivers = new ArrayList<>();
        staff.forEachItem(caregiver -> caregivers.add(caregiver(caregiver, geography)));
        if (caregivers.stream().anyMatch(Caregiver::needsLunch)) {
            Field rule = instance.get("lunch_breaks");
            rule.expect(rule.isGiven(), "given, since caregivers have a lunch_break");
        }
        caregivers.sort(Comparator.comparing(Caregiver::id));
        return caregivers;
    }

    private static Caregiver caregiver(Field caregiver, Geography geography) {
        Field shift = caregiver.get("working_shift");
        Window hours = shift.isGiven() ? shift.window() : Window.ALWAYS;
        int home = geography.base(caregiver.get("departing_point"), geography.firstBase());
        return Caregiver.named(caregiver.get("id").text())
                .shifts(List.of(new Shift(0, hours.from(), hours.to())))
                .home(home)
                .finish(geography.base(caregiver.get("arrival_point"), home))
                .skills(caregiver.get("abilities").items().stream()
                        .map(Field::text)
                        .distinct()
                        .collect(Collectors.toMap(service -> service, service -> 1)))
                .needsLunch(caregiver.get("lunch_break").flag())
                .build();
    }
}
