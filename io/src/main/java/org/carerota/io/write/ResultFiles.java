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
import java.util.stream.Collectors;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.benchmark.Solutions;
import org.carerota.io.report.Difference;
import org.carerota.io.report.Front;
import org.carerota.io.report.Summary;
import org.carerota.io.store.FileNames;

/** Which files a result has. All are made in memory, side by side, before the first is stored. */
final class ResultFiles {
    private static final double SECONDS_FOR_ANY_RESULT = 0.3;
    private static final double SECONDS_PER_VISIT = 30e-6;

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private ResultFiles() {}

    static void checkSettings(Input input) {}

    /** The names that a result of this input may take at the top of its folder. */
    static List<String> names(Input input) {
        List<String> names = new ArrayList<>(List.of(
                "rota.csv", "rota.parquet", "rota.xlsx", "unassigned.csv", "summary.json", "report.html", "front.csv"));
        input.previous().ifPresent(rows -> names.add("changes.csv"));
        if (input.isBenchmark()) {
            names.add("solution.json");
        }
        return names;
    }

    static Map<String, byte[]> of(Outcome outcome) {
        Input input = outcome.input();
        Sheet rota = RotaSheet.of(input, outcome.verdict());
        Sheet unassigned = UnassignedSheet.of(outcome);
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("rota.csv", out -> CsvFile.write(rota, out));
        files.put("rota.parquet", out -> ParquetFile.write(rota, out));
        files.put("unassigned.csv", out -> CsvFile.write(unassigned, out));
        files.put("summary.json", out -> out.write(Summary.of(outcome).getBytes(StandardCharsets.UTF_8)));
        if (input.previous().isPresent()) {
            Sheet changes = ChangesSheet.of(Difference.allOf(outcome));
            files.put("changes.csv", out -> CsvFile.write(changes, out));
        }
        if (input.isBenchmark()) {
            files.put("solution.json", out -> Solutions.write(input, outcome.plan(), out));
        }
        return render(files);
    }

    static Map<String, byte[]> ofFront(
            Input input, List<FrontPlan> plans, Optional<FrontPlan> current, Outcome.Run run) {
        FileNames names = new FileNames();
        Front front = new Front(
                input,
                plans.stream()
                        .map(plan -> new FrontPlan(
                                names.nameFor(plan.name()),
                                plan.plan(),
                                plan.verdict(),
                                plan.cost(),
                                plan.welfarePenalty()))
                        .toList(),
                current,
                run);
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("front.csv", out -> CsvFile.write(FrontSheet.of(front), out));
        files.put("summary.json", out -> out.write(Summary.of(front).getBytes(StandardCharsets.UTF_8)));
        for (FrontPlan plan : front.plans()) {
            files.put(
                    "plans/" + plan.name() + "/rota.csv",
                    out -> CsvFile.write(RotaSheet.of(input, plan.verdict()), out));
        }
        return render(files);
    }

    static void rehearse(Input input) {}

    static double seconds(Input input) {
        return SECONDS_FOR_ANY_RESULT
                + SECONDS_PER_VISIT * input.problem().visits().size();
    }

    private static Map<String, byte[]> render(Map<String, Content> files) {
        return new TreeMap<>(List.copyOf(files.entrySet()).parallelStream()
                .collect(Collectors.toMap(Map.Entry::getKey, file -> bytesOf(file.getValue()))));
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
