package org.carerota.io.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.io.store.Location;
import org.carerota.io.table.Csv;
import org.carerota.io.table.Formulas;
import org.carerota.model.settings.BadInput;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.RoadRouter.Departures;

/** Writes a table travel row by row. The file appears, or replaces the last one, only when it is whole. */
@API(status = INTERNAL)
public final class TravelFile implements Closeable {
    private static final String HEADER = "from,to,minutes,km,mode";

    private final Location file;
    private final Location part;
    private final List<String> names;
    private final Writer rows;

    /** @param overwrite whether to replace a file that is not such a table */
    public TravelFile(Location file, List<Place> places, boolean overwrite) throws IOException {
        if (file.isFolder()) {
            throw new BadInput("--out is a folder. Name a file, such as " + file.resolve("travel.csv") + ".");
        }
        if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.(tsv|xlsx?|ods|parquet|json|gz|zip|pbf|osm)")) {
            throw new BadInput("--out is " + file + ", but the table is written as CSV. Name it travel.csv.");
        }
        if (!overwrite && file.exists() && !isReplaceable(file)) {
            throw new BadInput(
                    file + " exists, and was not written by this command. Choose another --out, or add --overwrite.");
        }
        this.file = file;
        this.part = new Location(file.store(), file.path().getParent()).resolve("." + file.name() + ".part");
        this.names = places.stream().map(place -> Formulas.defuse(place.name())).toList();
        try {
            this.rows = new BufferedWriter(new OutputStreamWriter(part.create(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new BadInput("--out is " + file + ", which cannot be written: " + e.getMessage());
        }
        rows.write(HEADER + "\n");
    }

    public void add(Departures journeys) throws IOException {
        rows.write(Csv.text(IntStream.range(0, names.size())
                // A lone place needs a row, to be a place of the table at all.
                .filter(to -> to != journeys.from() || names.size() == 1)
                .mapToObj(to -> row(journeys, to))));
    }

    private List<String> row(Departures journeys, int to) {
        // Up, since a plan would take a short journey written as 0.0 for none.
        long tenths = (long) Math.ceil(journeys.minutes()[to] * 10);
        long hundredths = Math.round(journeys.km()[to] * 100);
        return List.of(
                names.get(journeys.from()),
                names.get(to),
                BigDecimal.valueOf(tenths, 1).toString(),
                BigDecimal.valueOf(hundredths, 2).toString(),
                journeys.mode().key());
    }

    public void publish() throws IOException {
        rows.close();
        // Some stores do not rename onto a file that exists.
        if (!rename() && !(file.store().delete(file.path(), false) && rename())) {
            throw new IOException("Cannot write " + file);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            rows.close();
        } finally {
            part.store().delete(part.path(), false);
        }
    }

    private boolean rename() throws IOException {
        return file.store().rename(part.path(), file.path());
    }

    private static boolean isReplaceable(Location file) throws IOException {
        try (InputStream in = file.open()) {
            String beginning = new String(in.readNBytes(HEADER.length() + 1), StandardCharsets.UTF_8);
            return beginning.isEmpty() || beginning.strip().equals(HEADER);
        }
    }
}
