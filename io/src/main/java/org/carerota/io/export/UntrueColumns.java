package org.carerota.io.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carerota.io.export.Export.Call;
import org.carerota.io.export.Export.CarerCell;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;

/** Finds the columns of an export that speak of a row's old carer, or of their day. */
final class UntrueColumns {
    private static final Pattern OF_THE_CARER = Pattern.compile(
            "\\b(runs?|rounds?|routes?|carer|care ?giver|worker|aide|assistant|nurse|employee|staff|payroll|driver)\\b");
    private static final Pattern OF_THE_CLIENT =
            Pattern.compile("\\b(prefer\\w*|gender|required|needed|excluded|regular|usual|key|notes?)\\b");
    private static final Pattern OF_THE_DAY =
            Pattern.compile("\\b(travel\\w*|mile(age|s)|km|distance|wait\\w*|gap|sequence|seq)\\b");

    private final Export export;
    private final List<CarerCell> cells = new ArrayList<>();
    private final List<Row> handedOver = new ArrayList<>();
    private final List<Row> changed = new ArrayList<>();

    UntrueColumns(Export export) {
        this.export = export;
    }

    void note(Call call, List<String> crew, int laterBy) {
        boolean hasNewCrew = !call.has(crew);
        for (CarerCell cell : call.cells()) {
            cells.add(cell);
            if (hasNewCrew && !crew.containsAll(cell.seats())) {
                handedOver.add(cell.row());
            }
            if (hasNewCrew || (laterBy != 0 && cell.row().has("start"))) {
                changed.add(cell.row());
            }
        }
    }

    Optional<String> warning() {
        List<String> headings = export.otherHeadings().stream()
                .filter(this::isUntrue)
                .map(Text::quote)
                .toList();
        return headings.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        ("export/: only carers and times are changed, so where they are, %s may no longer be true."
                                        + " Correct that, or leave it out when you import the file.")
                                .formatted(String.join(", ", headings)));
    }

    private boolean isUntrue(String heading) {
        String words = Text.key(heading).replace('_', ' ');
        boolean isFilled = changed.stream().anyMatch(row -> !row.other(heading).isEmpty());
        boolean isNamedSo = OF_THE_CARER.matcher(words).find()
                && !OF_THE_CLIENT.matcher(words).find();
        return isFilled
                && (OF_THE_DAY.matcher(words).find()
                        || (!handedOver.isEmpty() && (isNamedSo || followsTheCarer(heading))));
    }

    /** Under any heading: the text is the same all through each carer's day, and not for each client. */
    private boolean followsTheCarer(String heading) {
        return isDecidedBy(cell -> List.of(cell.seats(), cell.row().text("day")), heading)
                && !isDecidedBy(cell -> cell.row().text("client"), heading)
                && !isDecidedBy(cell -> cell.row().text("day"), heading)
                && cells.size()
                        >= 2
                                * cells.stream()
                                        .map(cell ->
                                                List.of(cell.seats(), cell.row().text("day")))
                                        .collect(Collectors.toSet())
                                        .size();
    }

    private boolean isDecidedBy(Function<CarerCell, Object> key, String heading) {
        Map<Object, String> texts = new HashMap<>();
        return cells.stream().filter(cell -> !cell.seats().contains("")).allMatch(cell -> {
            String text = cell.row().other(heading);
            return texts.computeIfAbsent(key.apply(cell), absent -> text).equals(text);
        });
    }
}
