package org.carerota.model.travel;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.carerota.model.settings.Settings;

/** Measures journeys on a map. The module roads provides it as a service, so its libraries stay out of Spark's way. */
@API(status = INTERNAL)
public interface RoadRouter {
    /** Hands over the journeys between all the places, mode by mode and in the order of the places. */
    void measure(Path map, List<Place> places, Set<Mode> modes, Settings settings, Listener listener)
            throws IOException;

    /** The journeys from one place, by the index of the place where they end. */
    record Departures(Mode mode, int from, double[] minutes, double[] km) {}

    /** It is called on the thread that asked for the measuring. */
    interface Listener {
        void take(Departures departures) throws IOException;

        void progress(String state);

        void note(String message);

        void warn(String message);
    }
}
