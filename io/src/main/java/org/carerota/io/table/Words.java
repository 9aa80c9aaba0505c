package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The words of a heading or a cell, so that {@code On-hold}, {@code ON_HOLD} and {@code onHold} are alike. */
@API(status = INTERNAL)
public record Words(List<String> list) {
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{N}]+");

    public static Words of(String text) {
        return new Words(BETWEEN.splitAsStream(Text.key(HUMP.matcher(text).replaceAll(" ")))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    /**
     * Whether the words fit a description such as {@code gender|sex & pref* & !client}: each part names a word that
     * must be there, or after {@code !} one that must not. A star stands for any ending, and a space joins a phrase.
     */
    public boolean fit(String description) {
        String text = " " + this + " ";
        return Text.items(description, "&").stream()
                .allMatch(part -> part.startsWith("!")
                        != Text.items(part, "!|").stream()
                                .anyMatch(word -> text.contains(" " + (word + " ").replace("* ", ""))));
    }

    /** Whether each word is one of some, which are written as for {@link #fit}. */
    public boolean areAll(String alternatives) {
        return list.stream().allMatch(word -> new Words(List.of(word)).fit(alternatives));
    }

    @Override
    public String toString() {
        return String.join(" ", list);
    }
}
