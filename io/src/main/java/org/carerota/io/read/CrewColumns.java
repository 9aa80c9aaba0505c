package org.carerota.io.read;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Genders;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Gender;

/** Reads what a visit and its client ask of whoever comes, and whom the caregivers will not visit. */
final class CrewColumns {
    private static final String GENDER = "caregiver_gender";
    private static final List<String> COLUMNS = List.of(GENDER, "excluded_caregivers", "hazards", "lead_skills");

    private final CaregiversTable staff;
    private final boolean isExport;
    private final boolean asksNothing;
    private final Ids clients;
    private final NameLists excluded;
    private final List<String> ownGender;
    private final Map<Integer, Set<String>> refusingByClient = new HashMap<>();
    private final Map<String, Set<String>> hazardsByCell = new HashMap<>();
    private final Map<Booking, CrewNeeds> known = new HashMap<>();

    CrewColumns(Tables tables, CaregiversTable staff, Ids clients, People clientNames) {
        this.staff = staff;
        this.isExport = tables.isExport();
        this.clients = clients;
        People staffNames = People.of(staff.rows(), "caregiver", People.labels(tables.caregivers()));
        this.excluded = new NameLists("excluded_caregivers", staff.ids(), staffNames);
        this.ownGender = Stream.concat(tables.clients().others().stream(), tables.visits().others().stream())
                .filter(heading -> Words.of(heading).fit("gender|sex") && !DoubleUps.isOfCarer(heading))
                .toList();
        NameLists refused = new NameLists("excluded_clients", clients, clientNames);
        for (Row row : staff.rows()) {
            refused.in(row).forEach(client -> keepApart(client, row.text("caregiver")));
        }
        NameLists carers = new NameLists("caregiver", staff.ids(), staffNames);
        NameLists served = new NameLists("client", clients, clientNames);
        for (Row pair : tables.exclusions().rows()) {

            if (pair.require("client") && pair.require("caregiver")) {
                served.in(pair)
                        .forEach(client -> carers.in(pair)
                                .forEach(carer ->
                                        keepApart(client, staff.ids().names().get(carer))));
            }
        }
        asksNothing = refusingByClient.isEmpty()
                && Collections.disjoint(COLUMNS, tables.visits().columns())
                && Collections.disjoint(COLUMNS, tables.clients().columns());
    }

    private void keepApart(int client, String caregiver) {
        refusingByClient.computeIfAbsent(client, key -> new HashSet<>()).add(caregiver);
    }

    CrewNeeds of(Booking booking) {
        return asksNothing ? CrewNeeds.NONE : known.computeIfAbsent(booking, this::read);
    }

    /** Free text such as "No nights" is no hazard, and must not pass for a rule that is kept. */
    void warnOfUnmetAvoids() {
        Set<String> hazards =
                hazardsByCell.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        for (Row row : staff.rows()) {
            Hazards.avoidedByItem(row).forEach((item, meant) -> {
                boolean isOwnWord = !isExport && Words.of(item).list().size() == 1;
                if (!isOwnWord
                        && meant.stream().noneMatch(hazard -> hazards.contains(hazard) || Hazards.isCommon(hazard))) {
                    row.caution(
                            "avoids",
                            "%s is among no client's hazards, so it keeps this caregiver from no visit. List it there, or use days, from, to or excluded_clients."
                                    .formatted(Text.quote(item)));
                }
            });
        }
    }

    /** What a visit excludes, or has in the home, adds to what its client does. */
    private CrewNeeds read(Booking booking) {
        List<Row> rows = Stream.concat(booking.rows().stream(), booking.client().stream())
                .toList();
        Set<String> barred = new HashSet<>(clients.find(booking.row().text("client"))
                .map(refusingByClient::get)
                .orElse(Set.of()));
        Set<String> hazards = new HashSet<>();
        for (Row row : rows) {
            excluded.in(row).forEach(index -> barred.add(staff.ids().names().get(index)));
            hazards.addAll(hazardsByCell.computeIfAbsent(row.text("hazards"), Hazards::inHome));
        }
        CrewNeeds needs = new CrewNeeds(
                gender(rows),
                barred,
                hazards,
                booking.read("lead_skills", Skills::parse).orElse(Map.of()));
        return needs.equals(CrewNeeds.NONE) ? CrewNeeds.NONE : needs;
    }

    /** Systems print "Any" on calls for which nobody has said anything, and that must not undo the client's wish. */
    private Gender gender(List<Row> rows) {
        Gender own = rows.stream()
                .flatMap(row -> ownGender.stream().map(row::other))
                .map(Genders::of)
                .filter(gender -> gender != Gender.UNSTATED)
                .findFirst()
                .orElse(Gender.UNSTATED);
        return rows.stream()
                .flatMap(row -> row.read(GENDER, text -> Genders.wish(text, own)).stream())
                .filter(gender -> gender != Gender.UNSTATED || !isExport)
                .findFirst()
                .orElse(Gender.UNSTATED);
    }
}
