package org.carerota.model.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import org.carerota.model.problem.Term;

/** The files of {@code conf/}, as packaged in the jar. */
public final class Conf {
    private static final String FOLDER = "/org/carerota/conf/";

    private Conf() {}

    public static Settings defaults() {
        Map<String, String> values = new HashMap<>();
        for (Term term : Term.values()) {
            values.put(term.setting(), "");
        }
        for (String file : index().list("defaults")) {
            values.putAll(read(file));
        }
        return new Settings(values);
    }

    public static List<String> profiles() {
        return index().list("profiles");
    }

    public static Map<String, String> profile(String name) {
        if (!profiles().contains(name)) {
            throw new BadInput("There is no profile '%s'. Give the path of a file, or one of: %s."
                    .formatted(name, String.join(", ", profiles())));
        }
        return read("profiles/" + name);
    }

    /** Reads lines of {@code key = value}. */
    public static Map<String, String> parse(Reader text) throws IOException {
        Properties properties = new Properties();
        properties.load(text);
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }

    private static Settings index() {
        return new Settings(read("index"));
    }

    /** One file, named without its ending. */
    public static Map<String, String> read(String name) {
        try (InputStream file = Conf.class.getResourceAsStream(FOLDER + name + ".properties")) {
            return parse(new InputStreamReader(Objects.requireNonNull(file, name), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
