package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** Finds clients or caregivers as another table calls them: by their number, or as "Nash, Tom" for "Mr Tom Nash". */
final class People {
    private static final String WHO = "carer|caregiver|care|worker|support|aide|staff|employee|payroll|client|patient"
            + "|service|user|su|customer|member|participant|external|full|display";
    private static final String LABEL = "id|ref|reference|code|number|no|name|known|as|nickname|initials|mrn|payroll";
    private static final List<String> TITLES = List.of("mr", "mrs", "ms", "miss", "mx", "dr");

    /** For the sorted words of each name or number, the ids of those who bear it. */
    private final Map<List<String>, List<String>> bearers = new HashMap<>();

    /** The same for names that have a title, without it. Mr Ash is not Mrs Ash, and either may be Ash. */
    private final Map<List<String>, List<String>> titled = new HashMap<>();

    void add(String id, Stream<String> otherNames) {
        Stream.concat(Stream.of(id), otherNames)
                .map(People::words)
                .filter(words -> !words.isEmpty())
                .distinct()
                .forEach(words -> {
                    bearers.computeIfAbsent(words, key -> new ArrayList<>()).add(id);
                    if (!untitled(words).equals(words)) {
                        titled.computeIfAbsent(untitled(words), key -> new ArrayList<>())
                                .add(id);
                    }
                });
    }

    /** The headings of a table that hold another name or a number, such as Staff ID. */
    static List<String> labels(Table table) {
        return table.others().stream()
                .filter(heading ->
                        Words.of(heading).fit(LABEL) && Words.of(heading).areAll(WHO + "|" + LABEL))
                .toList();
    }

    static People of(List<Row> rows, String idColumn, List<String> labels) {
        People people = new People();
        rows.forEach(row -> people.add(row.text(idColumn), labels.stream().map(row::other)));
        return people;
    }

    List<String> named(String text) {
        List<String> words = words(text);
        return bearers.getOrDefault(
                words, bearers.getOrDefault(untitled(words), titled.getOrDefault(words, List.of())));
    }

    /** Those whose whole name stands in a remark, such as "Tom Nash (complaint in May)". */
    List<String> mentionedIn(String text) {
        List<String> words = words(text);
        return bearing(name -> words.containsAll(name) && !String.join("", name).matches("\\d{1,2}|\\p{L}"));
    }

    /** Those whom a part of a name fits, such as "Tom" or "T. Nash". */
    List<String> partlyNamed(String text) {
        List<String> words = untitled(words(text.replaceFirst("\\(.*| - .*", "")));
        return words.stream().allMatch(word -> word.length() == 1)
                ? List.of()
                : bearing(name -> words.stream()
                        .allMatch(word -> name.stream()
                                .anyMatch(part -> word.length() == 1 ? part.startsWith(word) : part.equals(word))));
    }

    private List<String> bearing(Predicate<List<String>> test) {
        return bearers.entrySet().stream()
                .filter(name -> test.test(name.getKey()))
                .flatMap(name -> name.getValue().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> words(String name) {
        return Words.of(Text.key(name)).list().stream().sorted().toList();
    }

    private static List<String> untitled(List<String> words) {
        return words.stream().filter(word -> !TITLES.contains(word)).toList();
    }
}
