package org.carerota.io.read;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.benchmark.Benchmarks;
import org.carerota.io.store.Location;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Source;
import org.carerota.io.table.TableFiles;
import org.carerota.io.table.Text;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** Reads what the user gave, and checks all of it before anything is planned. */
public final class Inputs {
    private Inputs() {}

    /** Throws {@link BadInput} with all the mistakes that were found. */
    public static Input read(Request request, Configuration hadoop) {
        if (request.now().isPresent() && request.from().isEmpty()) {
            throw new BadInput("--now needs --from: the rota that says what has happened so far.");
        }
        Location input = locate(request.input(), hadoop);
        return TableFiles.guarded(
                request.input(),
                () -> isBenchmark(input.name()) ? benchmark(input, request) : tables(input, request, hadoop));
    }

    public static boolean isBenchmark(String path) {
        return Text.key(path).matches(".*\\.json(\\.gz)?");
    }

    static Location locate(String path, Configuration hadoop) {
        try {
            return TableFiles.guarded(path, () -> Location.of(path, hadoop));
        } catch (IllegalArgumentException malformed) {
            throw new BadInput(
                    Text.quote(path) + " is not a path or a URI that can be opened: " + malformed.getMessage());
        }
    }

    private static Input benchmark(Location file, Request request) throws IOException {
        if (request.profile().isPresent() || request.from().isPresent()) {
            throw new BadInput(file.name() + " is a benchmark file, which brings its own rules and is not replanned."
                    + " Leave out --profile and --from; --set changes a weight.");
        }
        if (request.hire()) {
            throw new BadInput(file.name() + " is a benchmark file, whose caregivers are given. Leave out --hire.");
        }
        if (request.week().isPresent()
                || request.after().isPresent()
                || request.template().isPresent()) {
            throw new BadInput(
                    file.name() + " is a benchmark file of one day. Leave out --week, --after and --template.");
        }
        return Benchmarks.read(file, request.overrides());
    }

    private static Input tables(Location input, Request request, Configuration hadoop) throws IOException {
        Findings findings = new Findings();
        SettingsTable own = new SettingsTable(request, hadoop, findings);
        TableFiles first = new TableFiles(own.settings(), findings);
        Source source = Source.of(input, first);
        own.add(Tables.settings(input, source, first), input.isFolder() ? input.toString() : folderOf(input));
        TableFiles files = new TableFiles(own.settings(), findings);
        try {
            if (!readAlike(first.settings(), files.settings())) {
                source = Source.of(input, files);
                Tables.settings(input, source, files);
            }
            Tables tables = Tables.read(input, source, files, request, directory(files.settings(), hadoop));
            warnOfUnread(source, request, files.settings());
            return new TableInput(request, tables, files, hadoop).read(own.profileName());
        } catch (BadInput refusal) {
            throw own.located(refusal);
        }
    }

    private static Optional<Location> directory(Settings settings, Configuration hadoop) throws IOException {
        String path = settings.text("input.postcodes");
        Optional<Location> file = path.isEmpty() ? Optional.empty() : Optional.of(locate(path, hadoop));
        if (file.isPresent() && !file.get().exists()) {
            throw new BadInput("The setting input.postcodes names " + path + ", which does not exist.");
        }
        return file;
    }

    /** The files that options name may lie among the tables. */
    private static void warnOfUnread(Source source, Request request, Settings settings) {
        Stream.of(
                        request.from(),
                        request.template(),
                        request.after(),
                        request.plan(),
                        Optional.of(settings.text("input.postcodes")))
                .flatMap(Optional::stream)
                .flatMap(path -> Text.items(path.replaceFirst(".*[/\\\\](?=.)", ""), "./").stream()
                        .limit(1))
                .forEach(stem -> source.file(Layout.of(Layout.key(stem), "")));
        source.warnOfUnread();
    }

    private static String folderOf(Location workbook) {
        return String.valueOf(workbook.path().getParent());
    }

    private static boolean readAlike(Settings one, Settings other) {
        return one.values().keySet().stream()
                .filter(key -> key.startsWith("input."))
                .allMatch(key -> one.text(key).equals(other.text(key)));
    }
}
