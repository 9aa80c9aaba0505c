package org.carerota.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carerota.model.settings.Conf;

/** What the trade calls our tables and columns, as conf/headings.properties lists it. */
final class TradeNames {
    private static final Map<String, String> LISTS = Conf.read("headings");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    /** What a file's name may hold beside the table's: a date, a version, and words that say nothing. */
    private static final Pattern FILLER = Pattern.compile(
            "\\b(\\d+(st|nd|rd|th)?|v|export|report|list|data|sheet|details|all|final|copy|w c|wc|wk|(?<!last |previous )week"
                    + "|jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec|(jan|febr)uary|march|april|june|july|august"
                    + "|(septem|octo|novem|decem)ber)\\b");

    private static final Map<String, List<String>> TABLES_BY_NAME = tablesByName();

    /** How the cells under a heading differ from ours. */
    enum Form {
        PLAIN,
        RANGE,
        HOURS,
        YES_NO,
        SECOND,
        CREWS,
        GENDERS,
        FLAG,
        UNLESS,
        CYCLE,
        REFUSALS,
        ALSO;

        /** Whether any number of such headings add to one column. */
        boolean adds() {
            return compareTo(FLAG) >= 0;
        }
    }

    /**
     * @param keys of one heading, or of several whose cells are joined; none if it has a description instead
     * @param description of the words of any heading that it stands for
     */
    record Synonym(String column, Form form, List<String> keys, String description) {}

    private TradeNames() {}

    /** The best first, and headings that are spelled out before those that are described. */
    static List<Synonym> of(Layout layout) {
        List<Synonym> synonyms = new ArrayList<>();
        for (String column : layout.columns()) {
            synonyms.add(new Synonym(column, Form.PLAIN, List.of(key(column)), ""));
            for (Form form : Form.values()) {
                String suffix = form == Form.PLAIN ? "" : "." + Text.key(form.name());
                for (String name : names(entry(layout.table(), column + suffix))) {
                    synonyms.add(
                            name.startsWith("~")
                                    ? new Synonym(column, form, List.of(), name.substring(1))
                                    : new Synonym(
                                            column,
                                            form,
                                            Text.items(name, "+").stream()
                                                    .map(TradeNames::key)
                                                    .toList(),
                                            ""));
                }
            }
        }
        synonyms.sort(Comparator.comparing(
                synonym -> synonym.keys().isEmpty() || synonym.form().adds()));
        return synonyms;
    }

    /** What Yes or No under a heading of the form {@link Form#YES_NO} stands for. */
    static String answer(Layout layout, String column, boolean yes) {
        return entry(layout.table(), column + (yes ? ".if_yes" : ".if_no"));
    }

    /** The tables that a file or a sheet of this name may hold. */
    static List<String> tablesOf(String name) {
        String words = PUNCTUATION.matcher(Text.key(name)).replaceAll(" ").replaceAll("(?<=\\p{L})(?=\\d)", " ");
        return TABLES_BY_NAME.getOrDefault(key(FILLER.matcher(words).replaceAll("")), List.of());
    }

    static boolean isOurs(String table) {
        return !table.contains(".") && LISTS.containsKey(table);
    }

    static String key(String heading) {
        return PUNCTUATION.matcher(Text.key(heading)).replaceAll("");
    }

    private static String entry(String table, String key) {
        return LISTS.getOrDefault(table + "." + key, LISTS.getOrDefault(LISTS.get(table + ".like") + "." + key, ""));
    }

    private static List<String> names(String list) {
        return Text.items(list, ",").stream()
                .flatMap(name -> name.startsWith("@")
                        ? names(Objects.requireNonNull(LISTS.get("shared." + name.substring(1)), name)).stream()
                        : Stream.of(name))
                .toList();
    }

    private static Map<String, List<String>> tablesByName() {
        Map<String, List<String>> tables = new HashMap<>();
        new TreeMap<>(LISTS).forEach((table, list) -> {
            if (!table.contains(".")) {
                names(table + "," + list)
                        .forEach(name -> tables.computeIfAbsent(key(name), absent -> new ArrayList<>())
                                .add(table));
            }
        });
        return tables;
    }
}
