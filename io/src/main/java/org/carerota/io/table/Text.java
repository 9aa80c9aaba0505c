package org.carerota.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Text as people type it. */
public final class Text {
    private static final int LONGEST_QUOTE = 60;

    private Text() {}

    /** Without the spaces around it, including those that do not break or have no width. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** What all spellings of a name share, whatever their letter case, spacing and way of composing accents. */
    public static String key(String name) {
        if (isOneAsciiWord(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        StringBuilder key = new StringBuilder(name.length());
        boolean ascii = true;
        for (char letter : trim(name).toCharArray()) {
            ascii &= letter < 128;
            if (!isSpace(letter)) {
                key.append(letter);
            } else if (key.charAt(key.length() - 1) != ' ') {
                key.append(' ');
            }
        }
        return (ascii ? key.toString() : Normalizer.normalize(key, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
    }

    /** With each accented letter as one character, however it was stored. */
    static String composed(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.getType(text.charAt(at)) == Character.NON_SPACING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The items of a list, trimmed, without the empty ones. */
    public static List<String> items(String list, String separators) {
        List<String> items = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= list.length(); to++) {
            if (to == list.length() || separators.indexOf(list.charAt(to)) >= 0) {
                items.add(trim(list.substring(from, to)));
                from = to + 1;
            }
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** For a message: on one line, short, and without characters that steer a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
    }

    /** The first few of some texts, quoted, and a count of the rest. */
    public static String listed(List<String> texts, int most) {
        return texts.stream().limit(most).map(Text::quote).collect(Collectors.joining(", "))
                + (texts.size() > most ? " and " + (texts.size() - most) + " more" : "");
    }

    private static boolean isOneAsciiWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!isVisibleAscii(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isVisibleAscii(char letter) {
        return letter > ' ' && letter < 128;
    }

    private static boolean isSpace(char letter) {
        return !isVisibleAscii(letter)
                && (Character.isWhitespace(letter)
                        || Character.isSpaceChar(letter)
                        || letter == 0x200B
                        || letter == 0xFEFF);
    }
}
