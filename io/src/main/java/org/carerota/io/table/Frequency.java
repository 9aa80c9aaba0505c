package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * In which weeks a row holds: {@code 2}, {@code Fortnightly} or {@code Week A}.
 *
 * @param everyWeeks 0 if the cell names only the week of a cycle
 * @param week its place in a cycle, from 1 for week A; 0 if the weeks count from the row's first day
 */
@API(status = INTERNAL)
public record Frequency(int everyWeeks, int week) {
    public static final Frequency WEEKLY = new Frequency(1, 0);

    /** A row that does not recur is due again only after more weeks than any plan is from it. */
    public static final Frequency ONCE = new Frequency(100_000, 0);

    private static final int MOST_WEEKS = 52;
    private static final List<String> NUMBERS = List.of("one", "two", "three", "four", "five", "six");
    private static final Pattern OF_CYCLE =
            Pattern.compile("(?:(?:week|wk|w) ?([a-f1-6])|([a-f])(?: weeks?)?)(?: of ([2-6]))?(?: only)?");
    private static final Pattern INTERVAL = Pattern.compile(
            "(?:once )?(?:every |each |q ?|1 in )?(\\d\\d?|[a-z]{3,5})(?:nd|rd|th)? ?(?:weeks?|weekly|wks?|wkly|w)");
    private static final String EACH_WEEK =
            "weekly|week|weeks|wkly|every|each|all|both|daily|day|days|everyday|weekday*"
                    + "|weekend*|a|b|and|once|per|1|1x|x|recurring|regular|ongoing|permanent|standard";
    private static final String FORTNIGHTLY =
            "fortnight*|f n|biweekly|bi weekly|eow|alternat*|alt|every other|every second"
                    + " & !day|days|month*|twice";
    private static final String SINGLE = "once|one off|oneoff|one time|single|ad hoc|adhoc|none|never|does not repeat"
            + "|non recurring & !month*|week*|year*|every";

    /** Several items, from a column for the frequency and one for the week, add up. */
    public static Frequency of(String text) {
        Frequency all = new Frequency(0, 0);
        for (String item : Text.items(text, ";")) {
            Frequency one = item(item);
            all = new Frequency(Math.max(all.everyWeeks, one.everyWeeks), Math.max(all.week, one.week));
        }
        return all;
    }

    /** The cell of a column headed Week, where a bare number is a week of the cycle and no interval. */
    static Optional<String> asWeekOfCycle(String cell) {
        String words = Words.of(cell).toString();
        if (words.matches("[1-6]")) {
            return Optional.of("Week " + words);
        }
        if (words.matches("(weeks? )?(1 (and )?2|a (and )?b|ab)|both( weeks)?|all( weeks)?|every( week)?|weekly")) {
            return Optional.of("weekly");
        }
        return Optional.of(cell).filter(text -> OF_CYCLE.matcher(words).matches());
    }

    private static Frequency item(String text) {
        if (text.matches("-?[\\d.,]+")) {
            return new Frequency(Numbers.whole(text, 1, MOST_WEEKS), 0);
        }
        Words words = Words.of(text);
        boolean isFortnightly = words.fit(FORTNIGHTLY) || words.fit("every 14 days");
        Matcher parts = OF_CYCLE.matcher(
                words.toString().replaceFirst("^(fortnightly|biweekly|bi weekly|alternate|every) ", ""));
        if (parts.matches()) {
            int week = weekNumber(parts.group(parts.group(1) == null ? 2 : 1).charAt(0));
            return new Frequency(
                    parts.group(3) != null ? Integer.parseInt(parts.group(3)) : isFortnightly ? 2 : 0, week);
        }
        if (isFortnightly) {
            return new Frequency(2, 0);
        }
        parts = INTERVAL.matcher(words.toString());
        if (parts.matches() && count(parts.group(1)) > 0) {
            return new Frequency(count(parts.group(1)), 0);
        }
        if (words.fit(SINGLE)) {
            return ONCE;
        }
        if (words.areAll(EACH_WEEK)) {
            return WEEKLY;
        }
        throw new Unreadable(
                text,
                "is no number of weeks. Write Weekly, Fortnightly, Every 4 weeks or Week A; for so many days in a week, use the column times.");
    }

    private static int weekNumber(char name) {
        return Character.isDigit(name) ? name - '0' : name - 'a' + 1;
    }

    private static int count(String word) {
        return Character.isDigit(word.charAt(0)) ? Integer.parseInt(word) : NUMBERS.indexOf(word) + 1;
    }
}
