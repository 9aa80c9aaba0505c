package org.carerota.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a spreadsheet's number means, going by how it is shown: a date, a time, or an id with leading zeros.
 *
 * @param digits the least number of digits before the point
 * @param decimals the least number after it, so that 9.30 stays 9.30
 */
record CellFormat(boolean isDate, boolean isTime, int digits, int decimals) {
    private static final MathContext SHOWN = new MathContext(15);
    private static final int SECONDS_IN_DAY = 86_400;
    private static final int LAST_DATE = 2_958_465;
    /** Below this many days, a number is a length of time, whatever date is shown with it. */
    private static final int FIRST_DATE = 61;

    static CellFormat of(String code) {
        String signs = code.toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|;.*", "");
        boolean isTime = signs.contains("h") || signs.contains("s") || signs.contains("[m");
        boolean isDate = signs.contains("d") || signs.contains("y") || (signs.contains("m") && !isTime);
        return new CellFormat(
                isDate, isTime, signs.matches("0{1,40}") ? signs.length() : 0, signs.endsWith("0.00") ? 2 : 0);
    }

    /** A code of the same meaning as one of the formats that workbooks name only by number. */
    static String builtIn(@Nullable Integer id) {
        int number = id == null ? 0 : id;
        if ((number >= 18 && number <= 21) || (number >= 45 && number <= 47) || number == 32 || number == 33) {
            return "h:mm";
        }
        boolean isDate =
                (number >= 14 && number <= 22) || (number >= 27 && number <= 36) || (number >= 50 && number <= 58);
        return isDate ? "yyyy-mm-dd" : number == 2 ? "0.00" : "";
    }

    String text(double number, boolean from1904) {
        if ((isDate || isTime) && Math.abs(number) <= LAST_DATE) {
            return moment(Math.round(number * SECONDS_IN_DAY), from1904);
        }
        if (!Double.isFinite(number)) {
            return "#NUM!";
        }
        BigDecimal shown = BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros();
        String text = shown.setScale(Math.max(shown.scale(), shown.scale() > 0 ? decimals : 0))
                .toPlainString();
        return number < 0 ? text : "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    private String moment(long seconds, boolean from1904) {
        long days = seconds / SECONDS_IN_DAY;
        if (days < FIRST_DATE) {
            return (seconds < 0 ? "-" : "") + Times.spellSeconds(Math.abs(seconds));
        }
        LocalDate date = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(days);
        long time = seconds % SECONDS_IN_DAY;
        return time == 0 && !isTime ? date.toString() : date + " " + Times.spellSeconds(time);
    }
}
