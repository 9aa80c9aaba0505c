package org.carerota.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of a table. A cell that cannot be read is reported with its file, row and column, and reads as empty. */
public final class Row {
    /** An order that does not depend on where rows stand in their file. */
    public static final Comparator<Row> BY_CONTENT = Comparator.<Row, String[]>comparing(
                    row -> row.cells, Arrays::compare)
            .thenComparing(row -> String.valueOf(row.edit));

    /** A cell that stands in for the file's, and the heading under which the user will find its source. */
    private record Edit(
            String column,
            String text,
            String heading,
            @Nullable Edit earlier) {}

    private final Header header;
    private final int number;
    private final String[] cells;
    private final @Nullable Edit edit;

    Row(Header header, Grid.Line line) {
        this(header, line.number(), line.cells(), null);
    }

    private Row(Header header, int number, String[] cells, @Nullable Edit edit) {
        this.header = header;
        this.number = number;
        this.cells = cells;
        this.edit = edit;
    }

    /** A copy with another text in one of our columns. */
    public Row with(String column, String text) {
        return with(column, text, heading(column));
    }

    Row with(String column, String text, String heading) {
        return new Row(header, number, cells, new Edit(column, text, heading, edit));
    }

    public int number() {
        return number;
    }

    /** Empty if the table has no such column. */
    public String text(String column) {
        Edit edited = editOf(column);
        return edited == null ? at(header.ours().get(column)) : edited.text();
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

    /** Reports nothing. */
    public <T> Optional<T> ifReadable(String column, Function<String, T> parser) {
        try {
            return has(column) ? Optional.of(parser.apply(text(column))) : Optional.empty();
        } catch (Unreadable ofNoAccount) {
            return Optional.empty();
        }
    }

    /** Reads a number that may run into thousands, where 1,500 has two meanings. */
    public <T> Optional<T> amount(String column, Function<String, T> parser) {
        String text = header.ours().containsKey(column) || editOf(column) != null ? text(column) : other(column);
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

    /** Warns that a cell is not obeyed. */
    public void caution(String column, String message) {
        header.findings().caution(header.file() + ", " + heading(column), () -> where(column) + message);
    }

    /** Whether the file has one of our columns, filled in here or not. */
    public boolean hasColumn(String column) {
        return header.ours().containsKey(column);
    }

    public String file() {
        return header.file();
    }

    /** One of our columns as the user knows it. */
    public String heading(String column) {
        Edit edited = editOf(column);
        return edited == null ? header.nameOf(column) : edited.heading();
    }

    /** The cells that one of our columns was read from, counted from 0. */
    public List<Integer> positions(String column) {
        Edit edited = editOf(column);
        return edited == null
                ? Stream.ofNullable(header.ours().get(column)).toList()
                : header.positionsOf(edited.heading());
    }

    /** A cell as the file has it. */
    public String cell(int position) {
        return at(position);
    }

    public Optional<Original> original() {
        return header.original();
    }

    private @Nullable Edit editOf(String column) {
        Edit found = edit;
        while (found != null && !found.column().equals(column)) {
            found = found.earlier();
        }
        return found;
    }

    private String where(String column) {
        return header.file() + ", row " + number + ", " + heading(column) + ": ";
    }

    String at(@Nullable Integer position) {
        return position == null || position >= cells.length ? "" : cells[position];
    }
}
