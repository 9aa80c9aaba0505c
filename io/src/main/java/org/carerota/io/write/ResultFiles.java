package org.carerota.io.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.benchmark.Solutions;
import org.carerota.io.export.ExportEdits;
import org.carerota.io.replan.OwnColumns;
import org.carerota.io.report.Difference;
import org.carerota.io.report.Front;
import org.carerota.io.report.Page;
import org.carerota.io.report.PayRates;
import org.carerota.io.report.Summary;
import org.carerota.io.standing.NextTemplate;
import org.carerota.io.store.FileNames;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Overruns;

/** Which files a result has, by path. All are made in memory, side by side, before the first is stored. */
final class ResultFiles {
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Input input;
    private final OwnColumns own;
    private final WorkbookOutput workbook;
    private final Optional<CalendarOutput> calendar;

    /** Reads the settings at once, so that a wrong one is refused before the search. */
    ResultFiles(Input input) {
        this(input, OwnColumns.of(input.previous().orElse(List.of())));
    }

    ResultFiles(Input input, OwnColumns own) {
        this.input = input;
        this.own = own;
        this.workbook = WorkbookOutput.from(input.settings());
        this.calendar = CalendarOutput.from(input);
        Overruns.from(input.settings());
        PayRates.from(input.settings());
    }

    /** The names that a result of this input may take in its folder, calendars aside. */
    List<String> names() {
        List<String> names = new ArrayList<>(List.of(
                "rota.csv",
                "rota.parquet",
                "rota.xlsx",
                "unassigned.csv",
                "summary.json",
                "report.html",
                "front.csv",
                "improvements.csv"));
        input.previous().ifPresent(rows -> names.add("changes.csv"));
        input.template().ifPresent(template -> names.add("template.csv"));
        input.export().ifPresent(export -> names.addAll(ExportEdits.paths(export)));
        input.hiring().ifPresent(hiring -> names.add("hires.csv"));
        if (input.isBenchmark()) {
            names.add("solution.json");
        }
        return names;
    }

    Map<String, byte[]> of(Outcome outcome) {
        ResultTable rota = RotaSheet.of(input, outcome.verdict(), own);
        Map<String, Content> files = forPeople(outcome, rota);
        files.put("rota.csv", csv(rota));
        files.put("unassigned.csv", csv(UnassignedSheet.of(outcome, own)));
        input.previous().ifPresent(rows -> files.put("changes.csv", csv(ChangesSheet.of(Difference.allOf(outcome)))));
        input.hiring()
                .ifPresent(hiring ->
                        files.put("hires.csv", csv(HiresSheet.of(input.problem(), hiring, outcome.verdict()))));
        outcome.improvements()
                .ifPresent(steps -> files.put("improvements.csv", csv(ImprovementsSheet.of(input.problem(), steps))));
        outcome.input()
                .template()
                .ifPresent(template -> files.put(
                        "template.csv",
                        out -> CsvOutput.write(TemplateSheet.of(NextTemplate.of(outcome, template)), out)));
        ExportEdits.of(outcome)
                .map(ExportEdits::files)
                .orElse(Map.of())
                .forEach((path, bytes) -> files.put(path, out -> out.write(bytes)));
        files.put("rota.parquet", out -> ParquetOutput.write(rota, out));

        files.put("summary.json", text(() -> Summary.of(outcome)));
        if (input.isBenchmark()) {
            files.put("solution.json", out -> Solutions.write(input, outcome.plan(), out));
        }
        calendar.ifPresent(format -> addCalendars(format, outcome, files));
        return render(files);
    }

    Map<String, byte[]> of(List<FrontPlan> plans, Optional<FrontPlan> current, Outcome.Run run) {
        FileNames names = new FileNames();
        Front front = new Front(
                input,
                plans.stream()
                        .map(plan -> plan.named(names.nameFor(plan.name())))
                        .toList(),
                current,
                run);
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("front.csv", csv(FrontSheet.of(front)));
        files.put("report.html", text(() -> Page.of(front)));
        files.put("summary.json", text(() -> Summary.of(front)));
        for (FrontPlan plan : front.plans()) {
            files.put(
                    "plans/" + plan.name() + "/rota.csv",
                    out -> CsvOutput.write(RotaSheet.of(input, plan.verdict(), own), out));
        }
        return render(files);
    }

    /** The report and the workbook alone. */
    Map<String, byte[]> forPeople(Outcome outcome) {
        return render(forPeople(outcome, RotaSheet.of(input, outcome.verdict(), own)));
    }

    private Map<String, Content> forPeople(Outcome outcome, ResultTable rota) {
        Map<String, Content> files = new LinkedHashMap<>();
        if (WorkbookOutput.canHold(rota)) {
            files.put("rota.xlsx", out -> workbook.write(sheets(outcome, rota), out));
        }
        files.put("report.html", text(() -> Page.of(outcome)));
        return files;
    }

    private Map<String, ResultTable> sheets(Outcome outcome, ResultTable rota) {
        Map<String, ResultTable> sheets = new LinkedHashMap<>();
        sheets.put(WorkbookOutput.ROTA, rota);
        sheets.put("Unassigned", UnassignedSheet.of(outcome, own));
        if (input.previous().isPresent()) {
            List<Difference> changes = Difference.allOf(outcome);
            sheets.put("Changes", ChangesSheet.of(changes));
            sheets.put("To tell", ToTellSheet.of(changes));
        }
        input.hiring()
                .ifPresent(hiring -> sheets.put("Hires", HiresSheet.of(input.problem(), hiring, outcome.verdict())));
        outcome.improvements()
                .ifPresent(steps -> sheets.put("Improvements", ImprovementsSheet.of(input.problem(), steps)));
        sheets.put("Hours", HoursSheet.of(input, outcome.verdict()));
        sheets.putAll(WeekSheet.allOf(input.problem(), outcome.verdict()));
        sheets.values().removeIf(sheet -> !WorkbookOutput.canHold(sheet));
        return sheets;
    }

    private void addCalendars(CalendarOutput format, Outcome outcome, Map<String, Content> files) {
        Map<Integer, List<WorkingDay>> worked =
                outcome.verdict().days().stream().collect(Collectors.groupingBy(WorkingDay::caregiver));
        Lifts lifts = new Lifts(input.problem(), outcome.verdict().days());
        FileNames names = new FileNames();
        for (int caregiver = 0; caregiver < input.problem().caregivers().size(); caregiver++) {
            // Everyone takes a name, so that nobody's depends on who else works in this plan.
            String name = names.nameFor(input.problem().caregiver(caregiver).id());
            List<WorkingDay> days = worked.get(caregiver);
            if (days != null) {
                files.put("calendars/" + name + ".ics", out -> format.write(days, outcome.plan(), lifts, out));
            }
        }
    }

    private static Content csv(ResultTable sheet) {
        return out -> CsvOutput.write(sheet, out);
    }

    private static Content text(Supplier<String> text) {
        return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, byte[]> render(Map<String, Content> files) {
        // A task for each: a parallel stream would give the few large files, which come first, to one thread.
        Map<String, ForkJoinTask<byte[]>> tasks = new LinkedHashMap<>();
        files.forEach((path, content) -> tasks.put(path, ForkJoinTask.adapt(() -> bytesOf(content))));
        ForkJoinTask.invokeAll(tasks.values());
        Map<String, byte[]> rendered = new TreeMap<>();
        tasks.forEach((path, task) -> rendered.put(path, task.join()));
        return rendered;
    }

    private static byte[] bytesOf(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
