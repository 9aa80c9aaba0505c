package org.carerota.io.read;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;

/** The columns of the visits and the clients that go on to the rota. */
record CarriedColumns(Table visits, Table clients, Bookings bookings) {
    static final String SHADOW = "shadow";

    /** Ours, and yet of use to whoever reads the rota. */
    private static final List<String> OURS = List.of("postcode", "status", "hazards");

    /** For each column, its text for each of some bookings. */
    Map<String, List<String>> of(List<Booking> byVisit) {
        Map<String, List<String>> carried = new LinkedHashMap<>();
        Set<String> ofClients = new LinkedHashSet<>(clients.others());
        for (String heading : visits.others()) {
            String twin = clients.others().stream()
                    .filter(other -> Layout.key(other).equals(Layout.key(heading)))
                    .findFirst()
                    .orElse(heading);
            ofClients.remove(twin);
            carried.put(heading, texts(byVisit, heading, twin));
        }
        ofClients.forEach(heading -> carried.put(heading, texts(byVisit, heading, heading)));
        for (String column : OURS) {
            if (visits.columns().contains(column) || clients.columns().contains(column)) {
                Table table = visits.columns().contains(column) ? visits : clients;
                carried.put(
                        table.rows().isEmpty() ? column : table.rows().get(0).heading(column),
                        byVisit.stream().map(booking -> booking.text(column)).toList());
            }
        }
        List<String> shadows = byVisit.stream()
                .map(booking -> String.join("; ", bookings.shadowing(booking)))
                .toList();
        if (shadows.stream().anyMatch(names -> !names.isEmpty())) {
            carried.keySet().removeIf(heading -> Text.key(heading).equals(SHADOW));
            carried.put(SHADOW, shadows);
        }
        return carried;
    }

    private static List<String> texts(List<Booking> byVisit, String heading, String clientsHeading) {
        return byVisit.stream()
                .map(booking -> {
                    String own = booking.rows().stream()
                            .map(row -> row.other(heading))
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .collect(Collectors.joining("; "));
                    return own.isEmpty()
                            ? booking.client()
                                    .map(row -> row.other(clientsHeading))
                                    .orElse("")
                            : own;
                })
                .toList();
    }
}
