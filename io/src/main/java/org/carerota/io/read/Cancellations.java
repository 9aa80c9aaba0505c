package org.carerota.io.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;

/** Takes the visits that a rota's rows cancel out of the problem. */
final class Cancellations {
    private final Problem whole;
    private final BitSet gone = new BitSet();
    private final Map<Integer, Integer> timesCancelled = new HashMap<>();

    Cancellations(Problem whole, Table old, RotaTable rota, Findings findings) {
        this.whole = whole;
        old.rows().stream()
                .filter(RotaMarks::isCancelled)
                .forEach(row -> rota.visit(row).ifPresent(gone::set));
        if (gone.isEmpty()) {
            return;
        }
        for (Row row : old.rows()) {
            if (!RotaMarks.isCancelled(row)
                    && !rota.crew(row).isEmpty()
                    && rota.visit(row).filter(gone::get).isPresent()) {
                row.mistake(
                        RotaMarks.STATUS, "another row of this visit is cancelled. Cancel all of its rows, or none.");
            }
        }
        findings.note(
                "%s: cancelled visits are left out: %d. Cancel them in the visits too, or the next replan brings them back."
                        .formatted(old.name(), gone.cardinality()));
        gone.stream()
                .mapToObj(index -> whole.visit(index).choice())
                .filter(Objects::nonNull)
                .forEach(choice -> timesCancelled.merge(choice.id(), 1, Integer::sum));
        for (int index = 0; index < whole.visits().size(); index++) {
            DayChoice choice = whole.visit(index).choice();
            if (choice != null && timesLeft(choice) <= 0) {
                gone.set(index);
            }
        }
    }

    /**
     * An export that is its own old rota has rows which the visits have left out already. They must not cancel the call
     * that was booked in their place.
     */
    static Table withoutKnown(Table old, Table visits, Problem problem, Settings settings) {
        Function<Row, List<String>> cells = row -> Stream.of("client", "day", "start", RotaMarks.STATUS)
                .map(row::text)
                .toList();
        Set<List<String>> known =
                visits.rows().stream().filter(RotaMarks::isCancelled).map(cells).collect(Collectors.toSet());
        if (known.isEmpty()) {
            return old;
        }
        RotaTable rota = new RotaTable(problem, old, settings);
        List<Row> rows = old.rows().stream()
                .filter(row ->
                        !known.contains(cells.apply(row)) || rota.visit(row).isEmpty())
                .toList();
        return new Table(old.name(), old.columns(), old.others(), rows, old.isSound());
    }

    Problem rest() {
        return gone.isEmpty()
                ? whole
                : whole.with(without(whole.visits()).stream().map(this::untied).toList(), whole.caregivers());
    }

    /** What is left of a list that has something for each visit. */
    <T> List<T> without(List<T> byVisit) {
        return IntStream.range(0, byVisit.size())
                .filter(index -> !gone.get(index))
                .mapToObj(byVisit::get)
                .toList();
    }

    private Visit untied(Visit visit) {
        Link link = visit.link();
        DayChoice choice = visit.choice();
        return visit.edit()
                .link(
                        link == null || gone.get(link.after())
                                ? null
                                : link.to(
                                        link.after() - gone.get(0, link.after()).cardinality()))
                .choice(choice == null ? null : new DayChoice(choice.id(), timesLeft(choice), choice.minDaysApart()))
                .build();
    }

    /** A cancelled call is not made up on another of its days. */
    private int timesLeft(DayChoice choice) {
        return choice.times() - timesCancelled.getOrDefault(choice.id(), 0);
    }
}
