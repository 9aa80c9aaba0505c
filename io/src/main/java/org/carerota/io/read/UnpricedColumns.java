package org.carerota.io.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.carerota.io.table.Table;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Warns of each column that is filled in, but acts only through a term on which the profile puts no price. */
final class UnpricedColumns {
    /** @param neutral a cell that matches it says nothing */
    private record Column(String name, String neutral, Term term, Set<Term> otherTerms) {
        Column(String name, String neutral, Term term) {
            this(name, neutral, term, Set.of());
        }
    }

    private static final String ZERO = "[0.,:]*";
    private static final String ONE = "(1([.,]0*)?)?";
    private static final List<Column> OF_VISITS = List.of(
            new Column("prefer_from", "", Term.OFF_PREFERENCE_MINUTES),
            new Column("prefer_to", "", Term.OFF_PREFERENCE_MINUTES),
            new Column("priority", ONE, Term.UNASSIGNED),
            new Column("preferred_skills", "", Term.MISSING_PREFERRED_SKILLS));
    private static final List<Column> OF_CAREGIVERS = List.of(
            new Column("contract_hours", ZERO, Term.OVERTIME_MINUTES),
            new Column("guaranteed_hours", ZERO, Term.UNUSED_GUARANTEE_MINUTES),
            new Column("pay", ONE, Term.PAID_MINUTES, Set.of(Term.UNUSED_GUARANTEE_MINUTES)),
            new Column("visit_pay", ZERO, Term.PAID_VISITS),
            new Column("preferred_areas", "", Term.OUTSIDE_PREFERRED_AREA));
    /** Where limits are priced, a minimum is a rule. */
    private static final List<Column> MINIMUMS = List.of(
            new Column("min_day_hours", ZERO, Term.SHORT_MINUTES),
            new Column("min_week_hours", ZERO, Term.SHORT_MINUTES));
    /** A refusal is a rule, and 3 is the level of a pair that is not listed. */
    private static final Column LEVEL = new Column("level", "[03]?", Term.AFFINITY_SHORTFALL);

    private UnpricedColumns() {}

    static void warn(Tables tables, Problem problem) {
        for (Table table : List.of(tables.visits(), tables.clients())) {
            OF_VISITS.forEach(column -> warn(table, column, problem));
        }
        for (Table table : List.of(tables.caregivers(), tables.hires())) {
            OF_CAREGIVERS.forEach(column -> warn(table, column, problem));
            if (!problem.rules().limitsPriced()) {
                MINIMUMS.forEach(column -> warn(table, column, problem));
            }
        }
        warn(tables.affinity(), LEVEL, problem);
    }

    /** A weight of 0 is a choice that someone has made, and gets no warning. */
    private static void warn(Table table, Column column, Problem problem) {
        boolean priced = Stream.concat(Stream.of(column.term()), column.otherTerms().stream())
                .anyMatch(term -> problem.objective().weighted().contains(term)
                        || problem.objective().isHard(term));
        if (!priced && table.columns().contains(column.name())) {
            table.rows().stream()
                    .filter(row -> !row.text(column.name()).matches(column.neutral()))
                    .findFirst()
                    .ifPresent(row -> row.warn(
                            column.name(),
                            "this profile ignores the column. Set %s to give it a price, or to 0 if it should have none."
                                    .formatted(column.term().setting())));
        }
    }
}
