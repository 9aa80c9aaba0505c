package org.carerota.io.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Spelling;

/** A value in a JSON file that knows where it lies, so that it can say what is wrong with it. */
record Field(String file, String path, JsonNode json) {
    /** About a month. Thousandths of longer times would overflow when they are added up. */
    private static final int MOST_MINUTES = 50_000;

    private static final int MOST_MISTAKES = 20;
    private static final int MOST_QUOTED = 40;

    /** The first of these members that is there. The formats have several names for one thing. */
    Field get(String... names) {
        String name = Arrays.stream(names).filter(json::hasNonNull).findFirst().orElse(names[0]);
        return new Field(file, path.isEmpty() ? name : path + "." + name, json.path(name));
    }

    boolean isGiven() {
        return !json.isMissingNode() && !json.isNull();
    }

    Field or(Field other) {
        return isGiven() ? this : other;
    }

    List<Field> items() {
        expect(json.isArray(), "a list");
        return IntStream.range(0, json.size()).mapToObj(this::item).toList();
    }

    List<Field> itemsIfAny() {
        return isGiven() ? items() : List.of();
    }

    /** Reads every item, and reports the mistakes of all of them together. */
    void forEachItem(Consumer<Field> reader) {
        List<String> mistakes = new ArrayList<>();
        for (Field item : items()) {
            try {
                reader.accept(item);
            } catch (BadInput e) {
                mistakes.addAll(e.mistakes());
                if (mistakes.size() >= MOST_MISTAKES) {
                    break;
                }
            }
        }
        if (!mistakes.isEmpty()) {
            throw new BadInput(mistakes);
        }
    }

    /** The items by their {@code id}, in the order of the ids. */
    Map<String, Field> byId() {
        Map<String, Field> items = new TreeMap<>();
        forEachItem(item -> {
            if (items.put(item.get("id").text(), item) != null) {
                throw item.get("id").mistake(item.get("id").quoted() + " is used twice. Give each its own id.");
            }
        });
        return items;
    }

    List<String> names() {
        expect(!isGiven() || json.isObject(), "an object");
        List<String> names = new ArrayList<>();
        json.fieldNames().forEachRemaining(names::add);
        return names;
    }

    String text() {
        expect((json.isTextual() && !json.asText().isBlank()) || json.isIntegralNumber(), "a name");
        return json.asText();
    }

    /** What this id stands for. */
    <T> T among(Map<String, T> known, String kind) {
        T found = known.get(text());
        if (found == null) {
            String hint = Spelling.nearest(text(), known.keySet())
                    .map(" Did you mean \"%s\"?"::formatted)
                    .orElse("");
            throw mistake("the instance has no %s %s.%s".formatted(kind, quoted(), hint));
        }
        return found;
    }

    String choice(String... choices) {
        expect(List.of(choices).contains(json.asText()), "one of " + String.join(", ", choices));
        return json.asText();
    }

    /** False where it is not given. */
    boolean flag() {
        expect(!isGiven() || json.isBoolean(), "true or false");
        return json.asBoolean();
    }

    double number(int least, int most) {
        if (!json.isNumber() || json.asDouble() < least || json.asDouble() > most) {
            throw unexpected("a number from %d to %d".formatted(least, most));
        }
        return json.asDouble();
    }

    /** Minutes, rounded to three decimals, which also removes noise such as 401.99999999999994. */
    int ticks() {
        return Benchmarks.DAY.ticks(number(0, MOST_MINUTES));
    }

    int signedTicks() {
        return Benchmarks.DAY.ticks(number(-MOST_MINUTES, MOST_MINUTES));
    }

    /** A list of two times, or an object that names them. */
    Window window(String from, String to, ToIntFunction<Field> time) {
        expect(json.isObject() || (json.isArray() && json.size() == 2), "[%s, %s]".formatted(from, to));
        Window window = new Window(
                time.applyAsInt(json.isArray() ? item(0) : get(from)),
                time.applyAsInt(json.isArray() ? item(1) : get(to)));
        if (window.to() < window.from()) {
            throw mistake("its %s is below its %s. Are the two swapped?".formatted(to, from));
        }
        return window;
    }

    Window window() {
        return window("start", "end", Field::ticks);
    }

    void expect(boolean holds, String wanted) {
        if (!holds) {
            throw unexpected(wanted);
        }
    }

    BadInput mistake(String what) {
        return new BadInput(says(what));
    }

    String says(String what) {
        return "%s, %s: %s".formatted(file, path, what);
    }

    private BadInput unexpected(String wanted) {
        return mistake("is %s, but must be %s.".formatted(isGiven() ? quoted() : "missing", wanted));
    }

    private Field item(int index) {
        return new Field(file, path + "[" + index + "]", json.path(index));
    }

    private String quoted() {
        if (json.isContainerNode()) {
            return json.isArray() ? "a list of " + json.size() : "an object";
        }
        String text = json.toString();
        return text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    }
}
