package org.carerota.io.table;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers with a decimal point or a decimal comma. */
public final class Numbers {
    private static final char MINUS_SIGN = 0x2212;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d{1,3})?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Numbers() {}

    public static double decimal(String text, double least, double most) {
        String signed = text.replace(MINUS_SIGN, '-');
        if (!DECIMAL.matcher(signed).matches()) {
            throw new Unreadable(text, "is not a number. Write digits only, as 45 or 37.5.");
        }
        // Adding zero turns minus zero into zero.
        return within(text, Double.parseDouble(signed.replace(',', '.')) + 0.0, least, most);
    }

    public static int whole(String text, int least, int most) {
        double number = decimal(text, least, most);
        if (number != Math.rint(number)) {
            throw new Unreadable(text, "is not a whole number.");
        }
        return (int) number;
    }

    static double within(String text, double number, double least, double most) {
        if (number < least || number > most) {
            String fault = number < 0 && least >= 0 ? "is negative" : "is out of range";
            throw new Unreadable(text, fault + ". It must be from " + plain(least) + " to " + plain(most) + ".");
        }
        return number;
    }

    /** Whether a mark that is not the file's decimal mark stands where it could separate thousands. */
    static boolean mayHoldThousands(String text, char decimalMark) {
        return text.length() > 4
                && text.indexOf(decimalMark) < 0
                && THOUSANDS.matcher(text).matches();
    }

    static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }
}
