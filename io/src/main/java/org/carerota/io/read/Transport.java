package org.carerota.io.read;

import java.util.Map;
import java.util.Optional;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Unreadable;
import org.carerota.io.table.Words;
import org.carerota.model.travel.Mode;

/** Reads how a caregiver travels. */
final class Transport {
    private static final String PASSENGER =
            "passenger, car passenger, lift, lifts, gets lifts, needs a lift, car share";
    private static final Map<Mode, String> MODES = Map.of(
            Mode.CAR, "car, driver, drives, drive, driving, car driver, own car, van, motorbike, moped, auto, vehicle",
            Mode.TRANSIT, "transit, public transport, public transit, public, bus, train, tram, metro, subway, tube",
            Mode.BIKE, "bike, bicycle, cycle, cyclist, cycles, cycling, bicycling, e bike, ebike",
            Mode.WALK,
                    "walk, walker, walks, walking, foot, on foot, pedestrian, non driver, nondriver, no car, "
                            + PASSENGER);

    private Transport() {}

    static Mode mode(String text) {
        return MODES.entrySet().stream()
                .filter(names -> isAmong(text, names.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new Unreadable(text, "is not a mode of travel. Write car, transit, bike or walk."));
    }

    /** Whoever does not drive is taken to walk, the slowest way, so that their rota can be kept. */
    static Mode mode(Row row) {
        return row.read("mode", Transport::mode)
                .or(() -> row.read(
                        "driver",
                        text -> Marks.answer(text)
                                .map(drives -> drives ? Mode.CAR : Mode.WALK)
                                .orElseGet(() -> mode(text))))
                .orElse(Mode.CAR);
    }

    /** Empty if the row leaves it to the settings. */
    static Optional<Boolean> takesLifts(Row row) {
        return row.read("takes_lifts", Marks::yesOrNo)
                .or(() -> Optional.of(true)
                        .filter(yes -> isAmong(row.text("mode"), PASSENGER) || isAmong(row.text("driver"), PASSENGER)));
    }

    private static boolean isAmong(String text, String names) {
        return Text.items(names, ",").contains(Words.of(text).toString());
    }
}
