package org.carerota.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row of a table. A cell that cannot be read is reported with its file, row and column, and reads as empty. */
public final class Row {
    /** An order that does not depend on where rows stand in their file. */
    public static final Comparator<Row> BY_CONTENT = (one, other) -> Arrays.compare(one.cells, other.cells);

    private final Header header;
    private final int number;
    private final String[] cells;

    Row(Header header, Grid.Line line) {
        this.header = header;
        this.number = line.number();
        this.cells = line.cells();
    }

    public int number() {
        return number;
    }

    /** Empty if the table has no such column. */
    public String text(String column) {
        return at(header.ours().get(column));
    }

    /** The cell under a heading that is not one of ours. */
    public String other(String heading) {
        return at(header.others().get(heading));
    }

    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    /** Whether a cell is filled in; it is a mistake if not. */
    public boolean require(String column) {
        if (!has(column)) {
            mistake(column, "the cell is empty. Fill it in, or remove the row.");
        }
        return has(column);
    }

    public <T> Optional<T> required(String column, Function<String, T> parser) {
        return require(column) ? read(column, parser) : Optional.empty();
    }

    public <T> Optional<T> read(String column, Function<String, T> parser) {
        return parse(column, text(column), parser);
    }

    /** Reads a number that may run into thousands, where 1,500 has two meanings. */
    public <T> Optional<T> amount(String column, Function<String, T> parser) {
        String text = header.ours().containsKey(column) ? text(column) : other(column);
        if (Numbers.mayHoldThousands(text, header.decimalMark())) {
            mistake(
                    column,
                    Text.quote(text)
                            + " could be thousands or a fraction. Write thousands without a separator, and fractions with '"
                            + header.decimalMark() + "'.");
            return Optional.empty();
        }
        return parse(column, text, parser);
    }

    private <T> Optional<T> parse(String column, String text, Function<String, T> parser) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
        } catch (Unreadable complaint) {
            mistake(column, String.valueOf(complaint.getMessage()));
            return Optional.empty();
        }
    }

    public void mistake(String column, String message) {
        mistake(column, () -> message);
    }

    public void mistake(String column, Supplier<String> message) {
        // A square table has a column for each place, and its mistakes are all of one kind.
        String kind = header.others().containsKey(column) ? header.file() : header.file() + ", " + column;
        header.findings().mistake(kind, () -> where(column) + message.get());
    }

    public void warn(String column, String message) {
        header.findings().warn(header.file() + ", " + column, () -> where(column) + message);
    }

    private String where(String column) {
        return header.file() + ", row " + number + ", " + header.nameOf(column) + ": ";
    }

    private String at(@Nullable Integer position) {
        return position == null || position >= cells.length ? "" : cells[position];
    }
}
