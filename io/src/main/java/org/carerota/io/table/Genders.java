package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.carerota.model.problem.Gender;

/** Reads a caregiver's gender, and the ways in which a client's wish for one is written. */
@API(status = INTERNAL)
public final class Genders {

    private static final String WOMEN = "f|w|fem|female|females|woman|women|lady|ladies";
    private static final String MEN = "m|male|males|man|men|gentleman|gentlemen";
    private static final String NO_WISH = "any|anyone|either|both|all|mixed|none|no|not|n|a|na|nil|null|false|0|unknown"
            + "|unspecified|specified|stated|recorded|known|set|applicable|tbc|pref*|restriction*|requirement*|gender"
            + "|does|doesn|don|t|mind|matter|important|fussed|flexible|required|ok|fine|is|specific|particular";
    private static final String FILLER = "only|or|and|carer*|caregiver*|worker*|staff|aide*|support|care|please|must"
            + "|be|need*|request*|require*|want*|same|sex|strictly|essential";
    private static final String REFUSAL = "(no|not|never|non|t|refuses?|declines?|excludes?|avoids?|without)";

    /** The No of "No, female only" refuses nobody, nor does that of "No preference". */
    private static final Pattern BETWEEN_CLAUSES =
            Pattern.compile("[,;:.()]| - |no pref\\w*", Pattern.CASE_INSENSITIVE);

    private static final Pattern NO_WOMEN = refusalOf(WOMEN);
    private static final Pattern NO_MEN = refusalOf(MEN);

    private Genders() {}

    /** Any other answer than female or male meets no client's wish for one. */
    public static Gender of(String text) {
        Words words = Words.of(text);
        if (words.fit(WOMEN) == words.fit(MEN) || words.fit("not|non")) {
            return Gender.UNSTATED;
        }
        return words.fit(WOMEN) ? Gender.FEMALE : Gender.MALE;
    }

    /** The gender that a cell asks for, which for "same gender" is the client's own. */
    public static Gender wish(String text, Gender own) {
        Words words = Words.of(BETWEEN_CLAUSES.matcher(text).replaceAll(" and "));
        boolean noWomen = NO_WOMEN.matcher(words.toString()).find();
        boolean noMen = NO_MEN.matcher(words.toString()).find();
        boolean women = words.fit(WOMEN);
        boolean men = words.fit(MEN);
        if (noWomen != noMen) {
            return noMen ? Gender.FEMALE : Gender.MALE;
        }
        if (women != men) {
            return words.fit("ok|fine|accept*|either|any & !only")
                    ? Gender.UNSTATED
                    : women ? Gender.FEMALE : Gender.MALE;
        }
        if (words.fit("same") && own != Gender.UNSTATED) {
            return own;
        }
        if (!noMen && words.areAll(NO_WISH + "|or|and|but|will|accept*|carers|" + WOMEN + "|" + MEN)) {
            return Gender.UNSTATED;
        }
        throw new Unreadable(text, "does not say which gender the client asks for. Write female, male or any.");
    }

    /** Whether a cell speaks of a gender, or of having no wish, and of nothing else. */
    static boolean isWishOrNone(String text) {
        return Words.of(text).areAll(String.join("|", WOMEN, MEN, NO_WISH, FILLER));
    }

    static boolean isNamedIn(String text) {
        return Words.of(text).fit(WOMEN + "|" + MEN + "|same");
    }

    /** Whether a cell might as well describe a person. */
    static boolean isBare(String text) {
        Words words = Words.of(text);
        return words.list().size() == 1 && words.fit(WOMEN + "|" + MEN);
    }

    private static Pattern refusalOf(String gender) {
        return Pattern.compile(
                "\\b%2$s( (a|any|send|want|accepts?|allows?|have|like|use|ok with|happy with))* (%1$s)\\b|\\b(%1$s)( \\w+)? (not \\w+|refused|excluded)( and|$)"
                        .formatted(gender, REFUSAL));
    }
}
