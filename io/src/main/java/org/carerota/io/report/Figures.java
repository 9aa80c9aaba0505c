package org.carerota.io.report;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** For programs: every digit, no exponent, and no fraction on a whole number. */
    public static String exact(double number) {
        return number == (long) number
                ? Long.toString((long) number)
                : BigDecimal.valueOf(number).toPlainString();
    }

    /** For people: thousands apart, and at most so many decimals. */
    static String rounded(double number, int decimals) {
        DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
        format.setMaximumFractionDigits(decimals);
        return format.format(number);
    }

    /** Such as "1 visit" or "2,858 visits". */
    static String count(long number, String noun) {
        return rounded((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
    }
}
