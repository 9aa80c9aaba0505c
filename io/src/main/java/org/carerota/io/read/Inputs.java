package org.carerota.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.benchmark.Benchmarks;
import org.carerota.io.store.Location;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;

/** Reads what the user gave, and checks all of it before anything is planned. */
public final class Inputs {
    private static final String DEFAULT_PROFILE = "agency";

    private Inputs() {}

    /** Throws {@link BadInput} with all the mistakes that were found. */
    public static Input read(Request request, Configuration hadoop) {
        if (request.now().isPresent() && request.from().isEmpty()) {
            throw new BadInput("--now needs --from: the rota that says what has happened so far.");
        }
        Location input = locate(request.input(), hadoop);
        boolean isBenchmark = Text.key(input.name()).matches(".*\\.json(\\.gz)?");
        return TableFiles.guarded(
                request.input(), () -> isBenchmark ? benchmark(input, request) : tables(input, request, hadoop));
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
        return Benchmarks.read(file, request.overrides());
    }

    private static Input tables(Location input, Request request, Configuration hadoop) throws IOException {
        Findings findings = new Findings();
        String profile = request.profile().orElse(DEFAULT_PROFILE);
        Settings given =
                Conf.defaults().with(profile(profile, hadoop, findings)).with(request.overrides());
        TableFiles files = new TableFiles(given, findings);
        Tables tables = Tables.read(input, files, request.from().isEmpty() && given.flag("input.use_current"));
        Optional<Table> old = request.from().map(path -> Rotas.table(locate(path, hadoop), files));

        PlanDays days = Horizons.of(tables, given, findings);
        Settings settings = days.dates().applyTo(given);
        VisitsTable visits = new VisitsTable(tables.visits(), VisitTimes.of(days, settings));
        CaregiversTable caregivers = new CaregiversTable(tables.caregivers());
        old.ifPresent(rota -> {
            visits.ids().excuse(rota.texts("visit"));
            caregivers.ids().excuse(rota.texts("caregiver"));
        });
        Problem problem = problem(tables, days, visits, caregivers, new TableFiles(settings, findings));
        Optional<Rota> current = Optional.of(tables.current())
                .filter(table -> !table.rows().isEmpty() && tables.visits().isSound())
                .map(table -> new RotaTable(problem, table, settings).read(table));
        Optional<Replan> replan = old.map(rota -> Replan.of(problem, rota, request.now(), settings, findings));
        findings.throwIfMistaken();

        Problem planned = replan.map(Replan::problem).orElse(problem);
        return new Input(
                planned,
                settings,
                profile.substring(profile.lastIndexOf('/') + 1).replaceFirst("\\.properties$", ""),
                false,
                replan.map(Replan::remains).or(() -> current),
                visits.carried(),
                replan.map(Replan::previous),
                findings.warnings(),
                Fingerprint.of(planned));
    }

    private static Problem problem(
            Tables tables, PlanDays days, VisitsTable visits, CaregiversTable staff, TableFiles files) {
        JourneysTable journeys = new JourneysTable(tables.travel(), files.findings());
        Places places = new Places(tables, journeys.places());
        List<Caregiver> caregivers =
                staff.caregivers(new ShiftsTable(tables.shifts(), staff.ids(), days, files.findings()), places);
        return Problem.of(
                files.settings(),
                days.horizon(),
                visits.visits(places, staff.ids()),
                caregivers,
                visits.clients().names(),
                places.all(),
                journeys.between(places.all(), caregivers, files.settings()),
                staff.affinity(tables.affinity(), visits.clients()));
    }

    private static Map<String, String> profile(String name, Configuration hadoop, Findings findings)
            throws IOException {
        if (!Conf.profiles().contains(name)) {
            Location file = locate(name, hadoop);
            if (file.exists() && !file.isFolder()) {
                return new TableFiles(Conf.defaults(), findings).properties(file);
            }
        }
        return Conf.profile(name);
    }
}
