package org.carerota.model.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every setting of a run, as text by key. The files of {@code conf/} name the keys and give their defaults. */
public record Settings(Map<String, String> values) {
    public Settings {
        values = Map.copyOf(values);
    }

    /** The defaults, under one of the packaged profiles. */
    public static Settings ofProfile(String name) {
        return Conf.defaults().with(Conf.profile(name));
    }

    public Settings with(String key, Object value) {
        return with(Map.of(key, value.toString()));
    }

    /** Overrides settings, and refuses keys that do not exist. */
    public Settings with(Map<String, String> overrides) {
        List<String> unknown = overrides.keySet().stream()
                .filter(key -> !values.containsKey(key))
                .sorted()
                .map(key -> "There is no setting '%s'. Did you mean '%s'?"
                        .formatted(key, Spelling.nearest(key, values.keySet()).orElse("")))
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInput(unknown);
        }
        Map<String, String> merged = new HashMap<>(values);
        merged.putAll(overrides);
        return new Settings(merged);
    }

    public String text(String key) {
        return Objects.requireNonNull(values.get(key), () -> key + " has no default in conf/")
                .strip();
    }

    public boolean isSet(String key) {
        return !text(key).isEmpty();
    }

    /** A comma-separated list. */
    public List<String> list(String key) {
        return Arrays.stream(text(key).split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** A number of zero or more. */
    public double number(String key) {
        return number(key, 0, 1e12);
    }

    public double number(String key, double least, double most) {
        if (!text(key).matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?")) {
            throw refuse(key, "a number, such as 10 or 2.5");
        }
        double number = Double.parseDouble(text(key));
        if (number < least || number > most) {
            throw refuse(key, "a number from %s to %s".formatted(plain(least), plain(most)));
        }
        return number;
    }

    /** A whole number of zero or more. */
    public int whole(String key) {
        return whole(key, 0, Integer.MAX_VALUE);
    }

    public int whole(String key, int least, int most) {
        double number = number(key, least, most);
        if (number != Math.rint(number)) {
            throw refuse(key, "a whole number");
        }
        return (int) number;
    }

    public boolean flag(String key) {
        return choice(key, List.of("true", "false")).equals("true");
    }

    public String choice(String key, List<String> choices) {
        return choices.stream()
                .filter(text(key)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refuse(key, "one of " + String.join(", ", choices)));
    }

    private BadInput refuse(String key, String wanted) {
        return new BadInput("The setting %s is '%s', but must be %s.".formatted(key, text(key), wanted));
    }

    private static String plain(double number) {
        return java.math.BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
