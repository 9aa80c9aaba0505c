package org.carerota.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carerota.io.export.Export;
import org.carerota.io.standing.Template;
import org.carerota.model.internal.Hiring;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;

/**
 * What the user gave, read and checked.
 *
 * @param profile its name, for the summary
 * @param current the plan in use
 * @param carried for each column of the visits that is not ours, in the input's order, its text by visit
 * @param previous the rows of the rota being replanned, if any
 * @param fingerprint the same for the same problem, whatever the order of its rows
 * @param notes what the run says of the input that is no warning
 * @param hiring who may be hired, with {@code --hire}
 * @param template the standing rota, which may have no rows yet; empty for a benchmark
 * @param export the user's own file, if its visits name their carers
 * @param omissions what it says and the problem leaves out
 */
public record Input(
        Problem problem,
        Settings settings,
        String profile,
        boolean isBenchmark,
        Optional<Rota> current,
        Map<String, List<String>> carried,
        Optional<List<OldRow>> previous,
        List<String> warnings,
        String fingerprint,
        List<String> notes,
        Optional<Hiring> hiring,
        Optional<Template> template,
        Optional<Export> export,
        Omissions omissions) {

    /** An input that hands nothing on, to next week or to a rostering system. */
    public Input(
            Problem problem,
            Settings settings,
            String profile,
            boolean isBenchmark,
            Optional<Rota> current,
            Map<String, List<String>> carried,
            Optional<List<OldRow>> previous,
            List<String> warnings,
            String fingerprint,
            List<String> notes,
            Optional<Hiring> hiring) {
        this(
                problem,
                settings,
                profile,
                isBenchmark,
                current,
                carried,
                previous,
                warnings,
                fingerprint,
                notes,
                hiring,
                Optional.empty(),
                Optional.empty(),
                Omissions.NONE);
    }

    /** An input for which nobody may be hired. */
    public Input(
            Problem problem,
            Settings settings,
            String profile,
            boolean isBenchmark,
            Optional<Rota> current,
            Map<String, List<String>> carried,
            Optional<List<OldRow>> previous,
            List<String> warnings,
            String fingerprint,
            List<String> notes) {
        this(
                problem,
                settings,
                profile,
                isBenchmark,
                current,
                carried,
                previous,
                warnings,
                fingerprint,
                notes,
                Optional.empty());
    }
    /** An input without notes. */
    public Input(
            Problem problem,
            Settings settings,
            String profile,
            boolean isBenchmark,
            Optional<Rota> current,
            Map<String, List<String>> carried,
            Optional<List<OldRow>> previous,
            List<String> warnings,
            String fingerprint) {
        this(problem, settings, profile, isBenchmark, current, carried, previous, warnings, fingerprint, List.of());
    }

    /** The same input, once its problem has gained some hires. */
    public Input withHires(Problem staffed, Hiring hired) {
        return new Input(
                staffed,
                settings,
                profile,
                isBenchmark,
                current,
                carried,
                previous,
                warnings,
                fingerprint,
                notes,
                Optional.of(hired),
                template,
                export,
                omissions);
    }

    /** The same input, beside a rota that is changed by hand. Changes are listed, and have no price. */
    public Input changing(Rota rota, List<OldRow> rows) {
        return new Input(
                problem,
                settings,
                profile,
                isBenchmark,
                Optional.of(rota),
                carried,
                Optional.of(rows),
                warnings,
                fingerprint,
                notes,
                hiring,
                template,
                export,
                omissions);
    }

    /**
     * A row of the rota being replanned, as text, since its visit or its caregiver may be gone.
     *
     * @param caregiver empty in a row that says nobody serves the visit
     * @param own the planner's own cells by heading, in the rota's order
     * @param cancelled the row itself says that its visit is off
     */
    public record OldRow(
            String visit,
            String client,
            String caregiver,
            String day,
            String start,
            Map<String, String> own,
            boolean cancelled) {
        /** A row with our columns alone. */
        public OldRow(String visit, String client, String caregiver, String day, String start) {
            this(visit, client, caregiver, day, start, Map.of(), false);
        }
    }
}
