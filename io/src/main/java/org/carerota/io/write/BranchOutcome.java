package org.carerota.io.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.carerota.io.store.Location;
import org.carerota.io.write.ResultTable.Column;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.audit.Verdict;

/**
 * How one branch of several has ended: a row of {@code branches.csv}.
 *
 * @param status the exit status that it would have had alone
 * @param plan empty if it has no result
 */
@API(status = INTERNAL)
public record BranchOutcome(String branch, int status, Optional<PlanFigures> plan, String message) {
    public static final String FILE = "branches.csv";

    /** What matters most of a plan. */
    public record PlanFigures(boolean valid, double cost, int unassigned) {
        public static PlanFigures of(Verdict verdict) {
            return new PlanFigures(
                    verdict.valid(), verdict.cost(), verdict.unassigned().size());
        }
    }

    /** Of a branch that has a plan. */
    public static BranchOutcome of(String branch, int status, PlanFigures plan) {
        return new BranchOutcome(branch, status, Optional.of(plan), plan.valid() ? "" : "The plan breaks a rule.");
    }

    /** Writes the table into a folder. */
    static void write(Collection<BranchOutcome> outcomes, Location out) throws IOException {
        List<Column> columns = List.of(
                new Column("branch", Kind.TEXT),
                new Column("status", Kind.WHOLE),
                new Column("cost", Kind.MEASURED),
                new Column("unassigned", Kind.MEASURED),
                new Column("message", Kind.TEXT));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        CsvOutput.write(
                new ResultTable(
                        columns, outcomes.stream().map(BranchOutcome::cells).toList()),
                text);
        out.resolve(FILE).write(text.toByteArray());
    }

    private List<Object> cells() {
        return List.of(
                branch,
                status,
                plan.map(PlanFigures::cost).orElse(Double.NaN),
                plan.map(figures -> (double) figures.unassigned()).orElse(Double.NaN),
                String.join(" ", message.lines().toList()));
    }
}
