package org.carerota.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.carerota.io.write.Sheet.Kind;
import org.carerota.model.settings.Settings;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Sheets as a workbook that is ready to print, filter and edit. No cell holds a formula. */
record WorkbookOutput(PaperSize paper) {
    static final String ROTA = "Rota";
    private static final int WIDEST_COLUMN = 70;
    private static final int FILTER_BUTTON_WIDTH = 4;

    static WorkbookOutput from(Settings settings) {
        boolean isA4 = settings.choice("output.paper", List.of("a4", "letter")).equals("a4");
        return new WorkbookOutput(isA4 ? PaperSize.A4_PAPER : PaperSize.LETTER_PAPER);
    }

    static boolean canHold(Sheet sheet) {
        return sheet.rows().size() < Worksheet.MAX_ROWS;
    }

    void write(Map<String, Sheet> sheets, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "carerota", "1.0");
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        sheets.forEach((name, sheet) -> {
            Worksheet page = workbook.newWorksheet(name);
            fill(page, sheet);
            layOut(page, sheet);
        });
        workbook.finish();
    }

    private static void fill(Worksheet page, Sheet sheet) {
        for (int column = 0; column < sheet.columns().size(); column++) {
            String name = sheet.columns().get(column).name();
            boolean isText = sheet.columns().get(column).kind() == Kind.TEXT;
            int width = name.length() + FILTER_BUTTON_WIDTH;
            page.value(0, column, name);
            for (int row = 0; row < sheet.rows().size(); row++) {
                Object cell = sheet.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    page.value(row + 1, column, number);
                } else if (!cell.toString().isEmpty()) {
                    page.value(row + 1, column, cell.toString());
                    width = Math.max(width, cell.toString().length() + 2);
                }
            }
            page.width(column, Math.min(WIDEST_COLUMN, width));
            if (isText) {
                // Keeps an edited 007 or =2+40 from becoming a number or a formula.
                page.style(column).format("@").wrapText(width > WIDEST_COLUMN).set();
            }
        }
    }

    private void layOut(Worksheet page, Sheet sheet) {
        int lastColumn = sheet.columns().size() - 1;
        int lastRow = sheet.rows().size();
        page.range(0, 0, 0, lastColumn).style().bold().fillColor("DCE9F3").set();
        page.freezePane(0, 1);
        page.setAutoFilter(0, 0, lastRow, lastColumn);
        page.repeatRows(0);
        page.paperSize(paper);
        page.pageOrientation("landscape");
        page.fitToWidth((short) 1);
        page.fitToHeight((short) 0);
        page.footer("page 1 of ?", Position.RIGHT);
        if (page.getName().equals(ROTA) && lastRow > 0) {
            // A line above each caregiver's day, which follows the rows when they are edited.
            page.range(1, 0, lastRow, lastColumn)
                    .style()
                    .borderStyle(BorderSide.TOP, BorderStyle.THIN)
                    .set(new ConditionalFormattingExpressionRule("OR($A2<>$A1,$B2<>$B1)", false));
        }
    }
}
