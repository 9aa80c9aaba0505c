package org.carerota.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.write.TravelFile;
import org.carerota.job.console.Logs;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.solve.Stores;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.RoadRouter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "travel",
        description = "Measure the journeys between the input's places on a road map. Offline; starts no Spark.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  carerota travel week --map county.osm.pbf --out week/travel.csv",
            "  carerota travel week --map county.osm.pbf --out week/travel.csv \\",
            "      --set roads.traffic=1.8 --set roads.parking_minutes=4"
        })
final class TravelCommand implements Callable<Integer> {
    private static final String RUSH_HOURS = """

            The times are for empty roads. For rush hours, add a table traffic.csv. These figures are
            assumptions to start from, so correct them by journeys that you know:

            day,from,to,factor
            Mon-Fri,07:30,09:30,1.3
            Mon-Fri,15:00,18:30,1.25
            """;

    @Spec
    CommandSpec spec;

    @ParentCommand
    Main main;

    @Mixin
    InputOptions inputOptions;

    @Option(
            names = "--map",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "An OpenStreetMap extract (.osm.pbf or .osm) on this machine.")
    Path map;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            order = 2,
            description = "The table, as CSV. Plans use it if it is travel.csv in the input's folder.")
    String out;

    @Option(
            names = "--modes",
            split = ",",
            paramLabel = "MODE",
            order = 3,
            description = "Measure these too, beside those that the caregivers use: car, bike, walk, transit.")
    List<String> moreModes = new ArrayList<>();

    @Option(names = "--overwrite", order = 4, description = "Replace --out even if this command did not write it.")
    boolean overwrite;

    @Override
    public Integer call() throws IOException {
        RoadRouter router = ServiceLoader.load(RoadRouter.class)
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("The jar for Spark cannot read maps. Run submit/carerota travel instead."));
        Set<Mode> modes = EnumSet.noneOf(Mode.class);
        moreModes.forEach(name -> modes.add(mode(name)));
        PrintWriter err = spec.commandLine().getErr();
        // Both may be out of date, and neither says where anyone is.
        inputOptions.overrides.put("input.use_travel", "false");
        inputOptions.overrides.putIfAbsent("input.use_current", "false");
        inputOptions.overrides.putIfAbsent("input.use_template", "false");
        // For the homes and the modes of those who may be hired. A benchmark's file is refused below.
        inputOptions.hire = !Inputs.isBenchmark(inputOptions.input);
        Input input = inputOptions.read(err);
        List<Place> places = input.problem().places();
        if (input.isBenchmark()) {
            throw new BadInput(
                    "A benchmark file brings its own travel times. Give tables with lat and lon, or postcodes.");
        }
        input.problem().caregivers().forEach(caregiver -> modes.add(caregiver.mode()));
        input.hiring().stream()
                .flatMap(hiring -> hiring.kinds().stream())
                .filter(kind -> kind.isListed() || input.problem().caregivers().isEmpty())
                .forEach(kind -> modes.add(kind.terms().mode()));
        long journeys = (long) places.size() * (places.size() - 1) * modes.size();
        checkLimits(places.size(), journeys, input.settings());

        Logs.hush();
        ProgressLine line = new ProgressLine(err, main.stopwatch());
        try (TravelFile file = new TravelFile(Stores.out(out), places, overwrite)) {
            router.measure(map, places, modes, input.settings(), new Reporter(file, line));
            file.publish();
        } finally {
            line.clear();
        }
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Wrote %s: %,d journeys between %,d places, by %s.%nPlans use it as the input's table travel. Measure again when an address changes or is added.%nMap data \u00a9 OpenStreetMap contributors, under the Open Database Licence: openstreetmap.org/copyright%n",
                        out,
                        journeys,
                        places.size(),
                        modes.stream().map(Mode::key).collect(Collectors.joining(", ")));
        if (modes.contains(Mode.CAR)
                && input.problem().visits().stream()
                        .allMatch(visit -> visit.traffic().factors().isEmpty())) {
            spec.commandLine().getOut().print(RUSH_HOURS);
        }
        return Exit.DONE;
    }

    private static Mode mode(String name) {
        return Arrays.stream(Mode.values())
                .filter(mode -> mode.key().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("--modes holds '" + name + "'. The modes are car, bike, walk and transit."));
    }

    /** A table that no plan could read is refused before it is measured. */
    private static void checkLimits(int places, long journeys, Settings settings) {
        if (places > settings.whole("input.max_places") || journeys > settings.whole("input.max_rows")) {
            throw new BadInput(
                    "%d places make %d journeys, and a table travel may have %s places and %s rows. Plan each district by itself, or raise input.max_places and input.max_rows."
                            .formatted(
                                    places,
                                    journeys,
                                    settings.text("input.max_places"),
                                    settings.text("input.max_rows")));
        }
    }

    private record Reporter(TravelFile file, ProgressLine line) implements RoadRouter.Listener {
        @Override
        public void take(RoadRouter.Departures departures) throws IOException {
            file.add(departures);
        }

        @Override
        public void progress(String state) {
            line.show(() -> state);
        }

        @Override
        public void note(String message) {
            line.say(message);
        }

        @Override
        public void warn(String message) {
            line.say("Warning: " + message);
        }
    }
}
