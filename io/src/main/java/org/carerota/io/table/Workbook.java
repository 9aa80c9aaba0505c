package org.carerota.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook, with a sheet for each table. It is held in memory, packed, and so needs no closing. */
final class Workbook {
    private static final Pattern CHARACTER_CODE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String name;
    private final ReadableWorkbook book;
    private final WorkbookZip zip;
    private final TableFiles files;
    private final Map<String, CellFormat> formats = new HashMap<>();

    private Workbook(String name, ReadableWorkbook book, WorkbookZip zip, TableFiles files) {
        this.name = name;
        this.book = book;
        this.zip = zip;
        this.files = files;
    }

    static Workbook open(Location file, String name, TableFiles files) throws IOException {
        files.limits().checkBytes(name, TableFiles.size(file));
        byte[] zipped;
        try (InputStream bytes = file.open()) {
            zipped = bytes.readAllBytes();
        }
        if (zipped.length < 8 || !ReadableWorkbook.isOOXMLZipHeader(zipped) || isOtherZip(file, zipped)) {
            throw new BadInput(
                    name + ": it is not an XLSX workbook, or it has a password. Open it in your spreadsheet program,"
                            + " and save it as .xlsx (File, Save As, Excel Workbook) without one.");
        }
        return TableFiles.parsed(name, "an XLSX workbook", () -> {
            WorkbookZip zip = WorkbookZip.check(name, zipped, files.limits());
            return new Workbook(name, parse(zipped), zip, files);
        });
    }

    /** OpenDocument names its type in the first bytes of its archive. */
    private static boolean isOtherZip(Location file, byte[] zipped) {
        String head = new String(zipped, 0, Math.min(zipped.length, 128), StandardCharsets.ISO_8859_1);
        return head.contains("opendocument")
                || List.of("ods", "numbers", "xlsb").contains(TableFiles.extension(file));
    }

    private static ReadableWorkbook parse(byte[] zipped) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(zipped), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(zipped));
        }
    }

    Source catalogue() {
        return new Catalogue(
                name, book.getSheets().map(sheet -> new SheetEntry(this, sheet)).toList(), files);
    }

    /** For a workbook that holds one table: the sheet of its name, or else the one that has most of its columns. */
    Grid only(Layout layout) {
        HeaderSearch search = new HeaderSearch(layout, true);
        HeaderSearch literal = new HeaderSearch(layout, false);
        Comparator<Grid> byOurNames = Comparator.comparing(grid -> TableReader.isUnderOurNames(grid, layout));
        return sheet(layout)
                .map(sheet -> grid(sheet, files))
                .or(() -> book.getSheets()
                        .map(sheet -> grid(sheet, files))
                        .filter(grid -> !grid.lines().isEmpty())
                        .max(byOurNames.thenComparingInt(
                                grid -> (TableReader.isUnderOurNames(grid, layout) ? literal : search).likeness(grid))))
                .orElseGet(() -> new Grid(name, '.', files.limits()));
    }

    private Optional<Sheet> sheet(Layout layout) {
        return book.getSheets()
                .filter(sheet -> Layout.key(sheet.getName()).equals(layout.table()))
                .findFirst();
    }

    private String label(Sheet sheet) {
        return name + ", sheet " + Text.trim(sheet.getName());
    }

    private Grid grid(Sheet sheet, TableFiles reading) {
        Grid grid = new Grid(label(sheet), zip.original(sheet.getId()), files.limits());
        return TableFiles.parsed(grid.name(), "an XLSX sheet", () -> {
            try (var rows = sheet.openStream()) {
                rows.forEach(row -> grid.add(
                        row.getRowNum(),
                        row.stream()
                                .map(cell -> text(grid, cell, reading.findings()))
                                .toArray(String[]::new)));
            }
            grid.spread(zip.merges(sheet.getId()));
            return grid;
        });
    }

    private String text(Grid grid, @Nullable Cell cell, Findings findings) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String code = Objects.requireNonNullElseGet(
                    cell.getDataFormatString(), () -> CellFormat.builtIn(cell.getDataFormatId()));
            return formats.computeIfAbsent(code, CellFormat::of).text(number.doubleValue(), zip.countsFrom1904());
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            findings.warn(
                    grid.name(),
                    () ->
                            "%s, cell %s: its formula has no saved result, and is read as empty. If it should have one, open the workbook and save it."
                                    .formatted(grid.name(), cell.getAddress()));
        }
        return unescaped(Objects.toString(cell.getValue(), ""));
    }

    /** A workbook spells some characters by their codes, such as a carriage return as _x000D_. */
    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : CHARACTER_CODE
                        .matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private record SheetEntry(Workbook workbook, Sheet sheet) implements Catalogue.Entry {
        @Override
        public String label() {
            return workbook.label(sheet);
        }

        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public String stem() {
            return Layout.key(name());
        }

        @Override
        public List<Grid> grids(Layout layout, TableFiles files) {
            return List.of(workbook.grid(sheet, files));
        }
    }
}
