package org.carerota.io.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;

/** The user's own travel times, as a list of journeys or as a square of places. */
final class JourneysTable {
    private static final int LONGEST_KM = 100_000;
    private static final int ANY_MODE = -1;

    private final Table table;
    private final Findings findings;
    private final boolean isList;
    private final Ids places;

    JourneysTable(Table table, Findings findings) {
        this.findings = findings;
        this.isList = table.columns().contains("to") || table.columns().contains("minutes");
        List<String> missing = Stream.of("from", "to", "minutes")
                .filter(column -> isList && !table.columns().contains(column))
                .toList();
        missing.forEach(column -> findings.mistake(
                table.name() + ": a column is missing: " + column + ". A list of journeys has from, to and minutes."));
        this.table = missing.isEmpty() ? table : Table.empty(table.name(), false);
        Stream<String> destinations = isList ? this.table.texts("to").stream() : destinations().stream();
        this.places = Ids.sorted(
                table.name(),
                Stream.concat(this.table.rows().stream().map(this::origin).distinct(), destinations));
    }

    /** Empty if the user gave no travel times. */
    Optional<Ids> places() {
        return table.isSound() && table.rows().isEmpty() ? Optional.empty() : Optional.of(places);
    }

    Travel between(List<Place> used, List<Caregiver> caregivers, Settings settings) {
        if (places().isEmpty()) {
            return GreatCircle.between(used, settings);
        }
        int most = settings.whole("input.max_places", 1, 46_000);
        if (used.size() > most) {
            throw new BadInput(
                    "%s: %d of its places are in use, and the limit is %d. Use lat and lon instead, or raise input.max_places."
                            .formatted(table.name(), used.size(), most));
        }
        Map<Integer, JourneySquare> given = read(used);
        JourneySquare general = given.get(ANY_MODE);
        JourneySquare[] byMode = new JourneySquare[Mode.values().length];
        for (Mode mode : Mode.values()) {
            JourneySquare own = given.get(mode.ordinal());
            if (own != null && general != null) {
                own.fillFrom(general);
            } else if (own == null
                    && general == null
                    && table.isSound()
                    && caregivers.stream().anyMatch(caregiver -> caregiver.mode() == mode)) {
                findings.mistake(
                        "%s: it has no journey by %s, which some caregivers use. Add them, as travel --modes %2$s does, or leave mode empty in rows that hold for all."
                                .formatted(table.name(), mode.key()));
            }
            byMode[mode.ordinal()] =
                    own != null ? own : given.computeIfAbsent(ANY_MODE, key -> new JourneySquare(used.size(), false));
        }
        int unlisted = 0;
        for (JourneySquare square : given.values()) {
            int count = square.complete(settings.flag("input.travel_both_ways"));
            unlisted += caregivers.stream()
                            .anyMatch(caregiver -> byMode[caregiver.mode().ordinal()] == square)
                    ? count
                    : 0;
        }
        if (unlisted > 0) {
            findings.warn(
                    "%s: %d journeys are not listed, and count as unreachable. If each row holds in both directions, set input.travel_both_ways=true."
                            .formatted(table.name(), unlisted));
        }
        if (settings.isSet(Term.DISTANCE_KM.setting())
                && given.values().stream().anyMatch(JourneySquare::lacksLengths)) {
            findings.warn("%s: some journeys have no length, so %s counts them as 0 km. Fill in the column km."
                    .formatted(table.name(), Term.DISTANCE_KM.setting()));
        }
        return new TravelTable(
                used.size(),
                Arrays.stream(byMode).map(JourneySquare::minutes).toArray(int[][]::new),
                Arrays.stream(byMode).map(JourneySquare::km).toArray(float[][]::new));
    }

    /** A square for each mode that the rows name. */
    private Map<Integer, JourneySquare> read(List<Place> used) {
        Ids inUse = new Ids(table.name(), used.stream().map(Place::name).toList());
        Map<String, Optional<Integer>> indices = new HashMap<>();
        Map<Integer, JourneySquare> given = new HashMap<>();
        boolean hasKm = isList && table.columns().contains("km");
        List<String> destinations = destinations();
        for (Row row : table.rows()) {
            int mode = row.read("mode", Transport::mode).map(Mode::ordinal).orElse(ANY_MODE);
            JourneySquare square = given.computeIfAbsent(mode, key -> new JourneySquare(used.size(), hasKm));
            double km = hasKm
                    ? row.amount("km", text -> Numbers.decimal(text, 0, LONGEST_KM))
                            .orElse(Double.NaN)
                    : Double.NaN;
            if (origin(row).isEmpty() || (isList && !row.has("to"))) {
                row.require(origin(row).isEmpty() ? "from" : "to");
            }
            Optional<Integer> from = indices.computeIfAbsent(origin(row), inUse::find);
            for (String destination : isList ? List.of(row.text("to")) : destinations) {
                String column = isList ? "minutes" : destination;
                Optional<Integer> minutes = row.amount(column, JourneysTable::minutes);
                Optional<Integer> to = indices.computeIfAbsent(destination, inUse::find);
                if (from.isPresent() && to.isPresent()) {

                    int time = minutes.orElse(from.equals(to) ? 0 : Travel.UNREACHABLE);
                    if (!square.put(from.get(), to.get(), time, km)) {
                        row.mistake(column, "this journey is given twice, with different times. Keep one.");
                    }
                }
            }
        }
        return given;
    }

    private static int minutes(String text) {
        return (int) Math.ceil(Times.minutes(text, 0, Travel.UNREACHABLE));
    }

    /** A square names where each journey begins in its first column, whatever stands in the corner above. */
    private boolean hasCorner() {
        return !isList && !table.columns().contains("from") && !table.others().isEmpty();
    }

    private String origin(Row row) {
        return hasCorner() ? row.other(table.others().get(0)) : row.text("from");
    }

    private List<String> destinations() {
        return table.others().subList(hasCorner() ? 1 : 0, table.others().size());
    }
}
