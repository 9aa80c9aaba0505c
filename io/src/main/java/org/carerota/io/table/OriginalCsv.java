package org.carerota.io.table;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Changes cells of delimited text in place. A CSV writer would not keep the quotes, spaces and line ends of the rest. */
record OriginalCsv(TextFile file, char separator, char quoteEscape) implements Original {
    @Override
    public String fileName() {
        return file.name().replaceFirst("(?i)\\.gz$", "");
    }

    @Override
    public Optional<TextFile> text() {
        return Optional.of(file);
    }

    @Override
    public byte[] with(Map<Cell, Rewrite> changes) throws IOException {
        Map<Integer, Integer> lastChanged =
                changes.keySet().stream().collect(Collectors.toMap(Cell::row, Cell::column, Math::max));
        String text = file.text();
        StringBuilder copy = new StringBuilder(text.length());
        int row = 1;
        int column = 0;
        for (int from = 0; from <= text.length(); ) {
            int to = endOfCell(from);
            String cell = text.substring(from, to);
            Rewrite change = changes.get(new Cell(row, column));
            copy.append(
                    change == null ? cell : spell(change.text(), cell.strip().startsWith("\"")));
            if (to < text.length() && text.charAt(to) == separator) {
                copy.append(separator);
                column++;
                from = to + 1;
                continue;
            }
            // A row may stop short of its empty cells.
            while (column < lastChanged.getOrDefault(row, 0)) {
                Rewrite added = changes.get(new Cell(row, ++column));
                copy.append(separator).append(added == null ? "" : spell(added.text(), false));
            }
            from = to + (text.startsWith("\r\n", to) ? 2 : 1);
            copy.append(text, to, Math.min(from, text.length()));
            row++;
            column = 0;
        }
        return file.encode(copy.toString());
    }

    private int endOfCell(int from) {
        String text = file.text();
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ' && !endsCell(text.charAt(at))) {
            at++;
        }
        if (text.startsWith("\"", at)) {
            for (at++; at < text.length() && (text.charAt(at) != '"' || isEscape(at)); ) {
                at += isEscape(at) ? 2 : 1;
            }
        }
        while (at < text.length() && !endsCell(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean isEscape(int at) {
        String text = file.text();
        return text.charAt(at) == quoteEscape
                && at + 1 < text.length()
                && (text.charAt(at + 1) == '"' || text.charAt(at + 1) == quoteEscape);
    }

    private boolean endsCell(char letter) {
        return letter == separator || letter == '\n' || letter == '\r';
    }

    private String spell(String cell, boolean wasQuoted) {
        String text = Formulas.defuse(cell);
        return wasQuoted || text.chars().anyMatch(letter -> letter == '"' || endsCell((char) letter))
                ? '"' + text.replace("\"", quoteEscape + "\"") + '"'
                : text;
    }
}
