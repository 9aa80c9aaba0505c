package org.carerota.io.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;

/** The user's own travel times, as a list of journeys or as a square of places. */
final class JourneysTable {
    private static final int UNLISTED = -1;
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
        Map<Integer, int[]> given = read(used);
        int[] general = given.get(ANY_MODE);
        int[][] byMode = new int[Mode.values().length][];
        for (Mode mode : Mode.values()) {
            int[] own = given.get(mode.ordinal());
            if (own != null && general != null) {
                Arrays.setAll(own, pair -> own[pair] == UNLISTED ? general[pair] : own[pair]);
            } else if (own == null
                    && general == null
                    && table.isSound()
                    && caregivers.stream().anyMatch(caregiver -> caregiver.mode() == mode)) {
                findings.mistake(
                        "%s: it has no journey by %s, which some caregivers use. Add them, or leave mode empty in rows that hold for all."
                                .formatted(table.name(), mode.key()));
            }
            byMode[mode.ordinal()] = own != null ? own : given.computeIfAbsent(ANY_MODE, key -> unlisted(used.size()));
        }
        int unlisted = 0;
        for (int[] minutes : given.values()) {
            int count = complete(minutes, used.size(), settings.flag("input.travel_both_ways"));
            unlisted += caregivers.stream()
                            .anyMatch(caregiver -> byMode[caregiver.mode().ordinal()] == minutes)
                    ? count
                    : 0;
        }
        if (unlisted > 0) {
            findings.warn(
                    "%s: %d journeys are not listed, and count as unreachable. If each row holds in both directions, set input.travel_both_ways=true."
                            .formatted(table.name(), unlisted));
        }
        return new TravelTable(used.size(), byMode);
    }

    /** A square of minutes for each mode that the rows name. */
    private Map<Integer, int[]> read(List<Place> used) {
        Ids inUse = new Ids(table.name(), used.stream().map(Place::name).toList());
        Map<String, Optional<Integer>> indices = new HashMap<>();
        Map<Integer, int[]> given = new HashMap<>();
        List<String> destinations = destinations();
        for (Row row : table.rows()) {
            int mode =
                    row.read("mode", CaregiversTable::mode).map(Mode::ordinal).orElse(ANY_MODE);
            int[] square = given.computeIfAbsent(mode, key -> unlisted(used.size()));
            if (origin(row).isEmpty() || (isList && !row.has("to"))) {
                row.require(origin(row).isEmpty() ? "from" : "to");
            }
            Optional<Integer> from = indices.computeIfAbsent(origin(row), inUse::find);
            for (String destination : isList ? List.of(row.text("to")) : destinations) {
                String column = isList ? "minutes" : destination;
                Optional<Integer> minutes = row.amount(column, JourneysTable::minutes);
                Optional<Integer> to = indices.computeIfAbsent(destination, inUse::find);
                if (from.isPresent() && to.isPresent()) {
                    int pair = from.get() * used.size() + to.get();
                    int time = minutes.orElse(from.equals(to) ? 0 : Travel.UNREACHABLE);
                    if (square[pair] != UNLISTED && square[pair] != time) {
                        row.mistake(column, "this journey is given twice, with different times. Keep one.");
                    }
                    square[pair] = time;
                }
            }
        }
        return given;
    }

    /** Fills in what no row gave, and counts the journeys that are unreachable for that reason. */
    private static int complete(int[] minutes, int size, boolean bothWays) {
        int unreachable = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int there = minutes[from * size + to];
                int back = minutes[to * size + from];
                if (bothWays && (there == UNLISTED || there == Travel.UNREACHABLE) && back != UNLISTED) {
                    minutes[from * size + to] = back;
                } else if (there == UNLISTED) {
                    minutes[from * size + to] = from == to ? 0 : Travel.UNREACHABLE;
                    unreachable += from == to ? 0 : 1;
                }
            }
        }
        return unreachable;
    }

    private static int minutes(String text) {
        return (int) Math.ceil(Times.minutes(text, 0, Travel.UNREACHABLE));
    }

    private static int[] unlisted(int size) {
        int[] minutes = new int[size * size];
        Arrays.fill(minutes, UNLISTED);
        return minutes;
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
