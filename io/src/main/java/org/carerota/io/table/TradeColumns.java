package org.carerota.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.TradeNames.Form;
import org.carerota.io.table.TradeNames.Synonym;
import org.jspecify.annotations.Nullable;

/** Takes the trade's headings for those of our columns that a table lacks, and turns their cells into ours. */
final class TradeColumns {
    private static final Pattern NUMBER = Pattern.compile("\\d*[.,]?\\d+");
    /** Nobody books a visit of this many minutes or fewer, but many book as many hours. */
    private static final int LIKE_HOURS = 4;

    private record Match(Synonym synonym, List<Integer> positions, String heading) {
        String column() {
            return synonym.column();
        }
    }

    private final DraftTable draft;
    private final Header header;
    private final List<Match> taken = new ArrayList<>();
    private final Set<Integer> released = new HashSet<>();

    TradeColumns(DraftTable draft) {
        this.draft = draft;
        this.header = draft.header();
    }

    void takeHeadings() {
        releaseStaff();
        releaseCarersGender();
        taken.addAll(matches());
        for (Match match : taken) {
            header.others().values().removeAll(match.positions());
            if (match.synonym().form() != Form.SECOND && !match.synonym().form().adds()) {
                header.ours().put(match.column(), match.positions().get(0));
            }
        }
        if (!taken.isEmpty()) {
            draft.note("read " + describe(taken) + ".");
        }
    }

    /** A table under our own headings keeps its other columns as they are; the user is told what they could be. */
    void offer() {
        List<Match> matches = matches();
        if (!matches.isEmpty() && !draft.layout().table().equals("rota")) {
            draft.note("it has our own headings, so no other is guessed at. To read " + describe(matches)
                    + ", rename the column or use input.columns.");
        }
    }

    void convertCells() {
        for (Match match : taken) {
            String column = match.column();
            switch (match.synonym().form()) {
                case HOURS -> draft.derive(column, row -> row.with(column, asMinutes(row.text(column))));
                case YES_NO -> draft.derive(column, row -> row.with(column, answer(column, row.text(column))));
                case SECOND -> draft.expand(row -> withSecond(row, match));
                case FLAG, UNLESS, CYCLE, REFUSALS, ALSO -> add(match);
                default -> {
                    if (match.positions().size() > 1) {
                        draft.derive(column, row -> row.with(column, joined(row, match), match.heading()));
                    } else if (column.equals("minutes")) {
                        refuseHoursAsMinutes(match);
                    }
                }
            }
        }
    }

    /** Several headings that add to one column go by its name, unless one of them is its own. */
    private void add(Match match) {
        String column = match.column();
        String heading = header.ours().containsKey(column)
                ? header.nameOf(column)
                : draft.has(column) ? column : match.heading();
        draft.derive(column, row -> {
            String added = added(match, row.at(match.positions().get(0)));
            return row.with(
                    column, row.text(column) + (row.has(column) && !added.isEmpty() ? "; " : "") + added, heading);
        });
    }

    /** Yes under Dog, Deceased or Female Only stands for the heading's own words. */
    private static String added(Match match, String cell) {
        Form form = match.synonym().form();
        if (form == Form.CYCLE) {
            return Frequency.asWeekOfCycle(cell).orElse("");
        }
        Optional<Boolean> answer = Marks.answer(cell);
        if (form == Form.UNLESS) {
            // "Dogs only" under Works With Pets is no plain yes, and to take it for a no harms nobody.
            boolean speaksForItself = cell.isEmpty()
                    || match.column().equals("status")
                    || Words.of(cell).fit("no|not|allerg* & dog*|cat*|bird*|smok*");
            return answer.map(yes -> yes ? "" : "not " + match.heading())
                    .orElse(speaksForItself ? cell : "not " + match.heading());
        }
        boolean explains = Words.of(cell).toString().startsWith("yes ");
        return answer.map(yes -> yes ? match.heading() : "").orElse(explains ? match.heading() + ": " + cell : cell);
    }

    private List<Match> matches() {
        Map<String, Integer> free = new LinkedHashMap<>();
        header.others().forEach((heading, position) -> free.putIfAbsent(TradeNames.key(heading), position));
        List<Words> words = header.headings().stream().map(Words::of).toList();
        Map<String, Integer> present = new HashMap<>(header.ours());
        List<Match> matches = new ArrayList<>();
        for (Synonym synonym : free.isEmpty() ? List.<Synonym>of() : TradeNames.of(draft.layout())) {
            List<List<Integer>> candidates = synonym.keys().isEmpty()
                    ? free.values().stream()
                            .filter(at -> words.get(at).fit(synonym.description()))
                            .map(List::of)
                            .toList()
                    : free.keySet().containsAll(synonym.keys())
                            ? List.of(synonym.keys().stream().map(free::get).toList())
                            : List.of();
            for (List<Integer> positions : candidates) {
                if (suits(synonym, positions.get(0), present)) {
                    present.putIfAbsent(synonym.column(), positions.get(0));
                    free.values().removeAll(positions);
                    matches.add(new Match(
                            synonym,
                            positions,
                            positions.stream().map(header.headings()::get).collect(Collectors.joining(" + "))));
                }
            }
        }
        matches.sort(Comparator.comparing(match -> match.positions().get(0)));
        return matches;
    }

    private boolean suits(Synonym synonym, int position, Map<String, Integer> present) {
        if (released.contains(position)) {
            return false;
        }
        if (present.containsKey(synonym.column()) && !synonym.form().adds()) {
            return synonym.form() == Form.SECOND || (synonym.column().equals("day") && datesTheWeekdays(position));
        }
        Supplier<Stream<String>> cells = () -> draft.cells(position).distinct();
        return switch (synonym.form()) {
            case SECOND -> false;
            case RANGE -> cells.get().anyMatch(cell -> TimeRange.isOne(cell) || TimeRange.isSeveral(cell));
            case YES_NO -> cells.get().anyMatch(cell -> Marks.isYes(cell) || Marks.isNo(cell));
            case FLAG, UNLESS -> cells.get().anyMatch(cell -> Marks.answer(cell).isPresent());
            case REFUSALS ->
                cells.get().findAny().isPresent()
                        && cells.get()
                                .allMatch(cell -> Marks.answer(cell).isEmpty()
                                        || Text.key(cell).matches("none|n/a|-"))
                        && cells.get()
                                .anyMatch(cell -> Words.of(cell)
                                        .fit("no|not|allerg*|avoid*|afraid & dog*|cat*|pet*|animal*|smok*"));
            case CREWS -> cells.get().findAny().isPresent() && cells.get().allMatch(Crews::isSize);
            case GENDERS ->
                cells.get().anyMatch(Genders::isNamedIn)
                        && cells.get().allMatch(Genders::isWishOrNone)
                        && !describesTheCarer(position, present.get("current_caregiver"));
            // One number in every row is the number of the week that was exported.
            case CYCLE ->
                cells.get().allMatch(cell -> Frequency.asWeekOfCycle(cell).isPresent())
                        && (cells.get().count() > 1 || cells.get().anyMatch(cell -> !cell.matches(".*\\d")));
            default -> true;
        };
    }

    /** Carer Gender beside the carer is no wish if it has a plain Female or Male wherever somebody is named. */
    private boolean describesTheCarer(int position, @Nullable Integer carer) {
        return carer != null
                && !Words.of(header.headings().get(position)).fit("pref*|requi*|request*|need*|wish*|restrict*")
                && draft.rows().stream()
                        .filter(row -> !Words.of(row.at(carer)).areAll("unallocated|unassigned|open|vacant|tbc|none"))
                        .allMatch(row -> Genders.isBare(row.at(position)));
    }

    /** The same holds for Caregiver Gender, which only happens to be spelled like our column. */
    private void releaseCarersGender() {
        Integer position = header.ours().get("caregiver_gender");
        if (position == null || header.headings().get(position).contains("_")) {
            return;
        }
        Integer carer = matches().stream()
                .filter(match -> match.column().equals("current_caregiver"))
                .map(match -> match.positions().get(0))
                .findFirst()
                .orElse(header.ours().get("caregiver"));
        if (describesTheCarer(position, carer)) {
            header.ours().remove("caregiver_gender");
            header.others().put(header.headings().get(position), position);
            released.add(position);
        }
    }

    /** An export may have both Day and Date. By the weekdays alone, two weeks would be planned as one. */
    private boolean datesTheWeekdays(int position) {
        return header.ours().containsKey("day")
                && draft.cells(position).findAny().isPresent()
                && draft.rows().stream()
                        .filter(row -> row.has("day"))
                        .map(row -> row.text("day") + " " + row.at(position))
                        .distinct()
                        .allMatch(both -> Dates.AUTO.readable(List.of(both)).stream()
                                .anyMatch(day -> day.date().isPresent()));
    }

    /** Our column staff is a number. Where an export has names under that heading, they are its caregivers. */
    private void releaseStaff() {
        Integer position = header.ours().get("staff");
        if (position != null
                && draft.lacks("current_caregiver")
                && draft.cells(position).findAny().isPresent()
                && draft.cells(position).allMatch(cell -> Character.isLetter(cell.charAt(0)) && !Crews.isSize(cell))) {
            header.ours().remove("staff");
            header.ours().put("current_caregiver", position);
            draft.note("read " + Text.quote(header.headings().get(position))
                    + " as current_caregiver, since it holds names.");
        }
    }

    private void refuseHoursAsMinutes(Match match) {
        List<String> lengths = draft.cells(match.positions().get(0)).distinct().toList();
        if (!draft.has("end")
                && !lengths.isEmpty()
                && lengths.stream().allMatch(cell -> NUMBER.matcher(cell).matches() && number(cell) <= LIKE_HOURS)) {
            header.findings()
                    .mistake(
                            "%s, %s: its numbers are so small that they may be hours. Call the column Hours, or minutes."
                                    .formatted(header.file(), match.heading()));
        }
    }

    private String answer(String column, String cell) {
        return Marks.isYes(cell) || Marks.isNo(cell)
                ? TradeNames.answer(draft.layout(), column, Marks.isYes(cell))
                : cell;
    }

    /** Exports round 20 minutes to 0.33 hours. */
    private static String asMinutes(String hours) {
        return NUMBER.matcher(hours).matches() ? String.valueOf(Math.round(number(hours) * 60)) : hours;
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }

    private List<Row> withSecond(Row row, Match match) {
        String second = row.at(match.positions().get(0));
        boolean isOfFirst = taken.stream()
                .noneMatch(other ->
                        other.synonym().form() == Form.SECOND && other.heading().equals(row.heading(match.column())));
        return !isOfFirst || second.isEmpty() || Marks.isNo(second)
                ? List.of(row)
                : List.of(row, row.with(match.column(), second, match.heading()));
    }

    private static String joined(Row row, Match match) {
        return Text.trim(match.positions().stream().map(row::at).collect(Collectors.joining(" ")));
    }

    private String describe(List<Match> matches) {
        return matches.stream()
                .map(match -> Text.quote(match.heading()) + " as " + match.column()
                        + switch (match.synonym().form()) {
                            case HOURS -> " (from hours)";
                            case SECOND -> " (the second)";
                            case UNLESS -> " (where it says No)";
                            case YES_NO ->
                                " (Yes is " + answer(match.column(), "yes")
                                        + (answer(match.column(), "no").isEmpty()
                                                ? ""
                                                : ", No is " + answer(match.column(), "no"))
                                        + ")";
                            default -> "";
                        })
                .collect(Collectors.joining(", "));
    }
}
