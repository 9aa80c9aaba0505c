package org.carerota.io.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A JSON object that keeps its keys in order. It uses only Jackson's generator, which starts far sooner than its mapper. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** The value is a string, a number, a boolean, a {@code Json} or a list of these. An empty optional is null. */
    Json with(String key, Object value) {
        fields.put(key, value);
        return this;
    }

    /** Lengthens the list under this key, or begins it. */
    Json withMore(String key, List<?> items) {
        List<Object> all = new ArrayList<>((Collection<?>) fields.getOrDefault(key, List.of()));
        all.addAll(items);
        return with(key, all);
    }

    /** Indented, and in ASCII, so that it survives any terminal's encoding. */
    String pretty() {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        return text(generator -> generator
                .setHighestNonEscapedChar(127)
                .setPrettyPrinter(
                        new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter)));
    }

    /** On one line, and with no {@code <} that could end the script element which holds it. */
    String forPage() {
        return text(generator -> {}).replace("<", "\\u003c");
    }

    private String text(Consumer<JsonGenerator> style) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            style.accept(generator);
            write(this, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator generator) throws IOException {
        if (value instanceof Number number) {
            double amount = number.doubleValue();
            generator.writeNumber(
                    !Double.isFinite(amount)
                            ? "null"
                            : number instanceof Double ? Figures.exact(amount) : number.toString());
        } else if (value instanceof String text) {
            generator.writeString(text);
        } else if (value instanceof Boolean flag) {
            generator.writeBoolean(flag);
        } else if (value instanceof Optional<?> optional) {
            write(optional.isPresent() ? optional.get() : Double.NaN, generator);
        } else if (value instanceof Json object) {
            generator.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                generator.writeFieldName(field.getKey());
                write(field.getValue(), generator);
            }
            generator.writeEndObject();
        } else {
            generator.writeStartArray();
            for (Object item : (Iterable<?>) value) {
                write(item, generator);
            }
            generator.writeEndArray();
        }
    }
}
