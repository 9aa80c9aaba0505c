package org.carerota.io.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running the text of a CSV cell as a formula, in a way that can be undone. */
public final class Formulas {
    private static final String TRIGGERS = "=+-@\t\r";
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?\\d++(\\.\\d++)?");

    private Formulas() {}

    public static String defuse(String text) {
        return needsApostrophe(text) ? "'" + text : text;
    }

    public static String restore(String cell) {
        return cell.startsWith("'") && needsApostrophe(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** Text that only looks defused is defused again, so that it too reads back as it was. */
    private static boolean needsApostrophe(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length()
                && TRIGGERS.indexOf(text.charAt(first)) >= 0
                && !PLAIN_NUMBER.matcher(text).matches();
    }
}
