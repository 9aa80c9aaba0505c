package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads how many caregivers a visit needs at once: {@code 2}, {@code 2:1}, {@code x2} or {@code Double up}. */
@API(status = INTERNAL)
public final class Crews {
    /** A spreadsheet turns 2:1 into the time 02:01:00. */
    private static final Pattern RATIO =
            Pattern.compile("(\\d\\d?) ?(?::|to|on|-|/) ?(\\d\\d?)(?::00)?(?: am)?(?: [a-z ]+)?");

    private static final Pattern COUNT = Pattern.compile(
            "x? ?(\\d\\d?) ?x?[ -]?(?:carers?|caregivers?|workers?|staff|aides?|persons?|people|handed)?");
    private static final Pattern TWO_IN_TEXT = Pattern.compile(
            "(?<!not |no |non-|non )\\b(double(?![ -]?(time|pay|rate|shift|length|check|book|incont))(up|handed)?|dbl|d/u|2 ?(:|to|on|-to-) ?1"
                    + "|(two|2)[ -]?(x )?(carers?|caregivers?|workers?|staff|aides?|person|people|handed)|two[ -](to|on)[ -]one)\\b");

    private Crews() {}

    public static int size(String text, int most) {
        return Numbers.whole(inDigits(text).orElse(text), 1, most);
    }

    /** Whether a call's type says so, as "Morning (double up)" does. */
    public static boolean saysTwo(String type) {
        return TWO_IN_TEXT.matcher(Text.key(type).replace('_', ' ')).find();
    }

    /** Whether a ratio such as 1:3 shares a caregiver among clients. */
    public static boolean isShared(String text) {
        Matcher ratio = RATIO.matcher(Text.key(text));
        return ratio.matches() && Integer.parseInt(ratio.group(2)) > 1;
    }

    /** A higher number under a heading such as Carers is rather someone's id. */
    static boolean isSize(String text) {
        return inDigits(text).filter(digits -> digits.matches("0?[1-4]")).isPresent();
    }

    private static Optional<String> inDigits(String text) {
        String key = Text.key(text);
        Matcher parts = RATIO.matcher(key);
        if (parts.matches() || parts.usePattern(COUNT).matches()) {
            return Optional.of(parts.group(1));
        }
        if (key.equals("two") || saysTwo(text)) {
            return Optional.of("2");
        }
        return Optional.of("1").filter(one -> key.matches("(one|single|solo)([ -](up|handed|carer|to[ -]one))?|n/a|-"));
    }
}
