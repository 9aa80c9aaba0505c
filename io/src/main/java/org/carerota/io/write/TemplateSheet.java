package org.carerota.io.write;

import java.util.List;
import org.carerota.io.standing.Template.Line;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.ResultTable.Kind;

/** The standing rota, as the table {@code template} takes it. It has the column locked only if a row is. */
final class TemplateSheet {
    private TemplateSheet() {}

    static ResultTable of(List<Line> lines) {
        int width = lines.stream().anyMatch(Line::locked) ? 6 : 5;
        return new ResultTable(
                ResultTable.columns(Kind.TEXT, "visit", "client", "day", "caregiver", "start", "locked")
                        .subList(0, width),
                lines.stream().map(line -> row(line).subList(0, width)).toList());
    }

    private static List<Object> row(Line line) {
        return List.of(
                line.visit(),
                line.client(),
                DayNames.of(line.day()),
                line.caregiver(),
                line.start(),
                line.locked() ? "yes" : "");
    }
}
