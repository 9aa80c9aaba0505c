package org.carerota.io.write;

import java.util.ArrayList;
import java.util.List;
import org.carerota.io.report.Front;
import org.carerota.io.write.Sheet.Column;
import org.carerota.io.write.Sheet.Kind;

/** A row for each plan of a front. */
final class FrontSheet {
    private FrontSheet() {}

    static Sheet of(Front front) {
        List<Column> columns = new ArrayList<>(Sheet.columns(Kind.TEXT, "plan"));
        columns.addAll(Sheet.columns(Kind.DECIMAL, "cost", "welfare_penalty"));
        return new Sheet(
                columns,
                front.plans().stream()
                        .map(plan -> List.<Object>of(plan.name(), plan.cost(), plan.welfarePenalty()))
                        .toList());
    }
}
