package org.carerota.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.RoadRouter;

/** All that one run of the router hands over. */
final class Measured implements RoadRouter.Listener {
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final List<RoadRouter.Departures> all = new ArrayList<>();

    static Settings cachingIn(Path folder) {
        return Conf.defaults().with("roads.cache", folder.resolve("cache"));
    }

    static Place at(String name, double stepsNorth, double stepsEast) {
        return new Place(name, stepsNorth * TinyMap.STEP_DEGREES, stepsEast * TinyMap.STEP_DEGREES);
    }

    static Measured on(Path map, Settings settings, Set<Mode> modes, Place... places) throws IOException {
        Measured measured = new Measured();
        new GraphHopperRouter().measure(map, List.of(places), modes, settings, measured);
        return measured;
    }

    double minutes(Mode mode, int from, int to) {
        return from(mode, from).minutes()[to];
    }

    double steps(Mode mode, int from, int to) {
        return from(mode, from).km()[to] / TinyMap.STEP_KM;
    }

    private RoadRouter.Departures from(Mode mode, int from) {
        return all.stream()
                .filter(one -> one.mode() == mode && one.from() == from)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void take(RoadRouter.Departures departures) {
        all.add(departures);
    }

    @Override
    public void progress(String state) {}

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
