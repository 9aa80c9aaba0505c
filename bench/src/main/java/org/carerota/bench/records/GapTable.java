package org.carerota.bench.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The results of a run over the benchmarks, as Markdown. */
final class GapTable {
    /** What {@code check} said of the plan for one instance, and the command that made it. */
    record Result(Published published, double cost, boolean valid, String command) {
        double gap() {
            return 100 * (cost / published.cost() - 1);
        }

        boolean beatsRecord() {
            return valid && published.isBeatenBy(cost);
        }

        String row() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %d | %.3f | %.3f | %+.2f%%%s |",
                    published.name(),
                    published.patients(),
                    published.cost(),
                    cost,
                    gap(),
                    valid ? "" : ", invalid");
        }
    }

    private GapTable() {}

    static String of(List<Result> results) {
        List<String> lines = new ArrayList<>();
        lines.add("| set | instances | invalid | reached or beaten | beaten | mean gap |\n|---|--:|--:|--:|--:|--:|");
        results.stream()
                .collect(
                        Collectors.groupingBy(result -> result.published().family(), TreeMap::new, Collectors.toList()))
                .forEach((family, members) -> lines.add(summary(family, members)));
        lines.add(summary("all", results));
        lines.add("\n| instance | patients | published | carerota | gap |\n|---|--:|--:|--:|--:|");
        results.forEach(result -> lines.add(result.row()));
        lines.add("\n| repository's best beaten | cost | command |\n|---|--:|---|");
        results.stream()
                .filter(Result::beatsRecord)
                .forEach(result -> lines.add(String.format(
                        Locale.ROOT,
                        "| %s | %.3f | `%s` |",
                        result.published().name(),
                        result.cost(),
                        result.command())));
        return String.join("\n", lines) + "\n";
    }

    /** An invalid plan has no gap. */
    private static String summary(String set, List<Result> results) {
        List<Result> valid = results.stream().filter(Result::valid).toList();
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %+.2f%% |",
                set,
                results.size(),
                results.size() - valid.size(),
                valid.stream()
                        .filter(result -> result.published().isReachedBy(result.cost()))
                        .count(),
                valid.stream().filter(Result::beatsRecord).count(),
                valid.stream().mapToDouble(Result::gap).average().orElse(Double.NaN));
    }
}
