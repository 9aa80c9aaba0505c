package org.carerota.io.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.carerota.io.store.Gzip;
import org.carerota.io.store.Location;
import org.carerota.io.store.StoreOutage;
import org.carerota.model.settings.BadInput;

/** Reads a JSON file, gzipped or not, whatever its name says. */
final class JsonFile {
    private static final int MOST_MEGABYTES = 64;
    private static final int MOST_NESTING = 32;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MOST_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private JsonFile() {}

    static Field read(Location file) {
        try {
            JsonNode root = JSON.readTree(bytes(file));
            if (!root.isObject()) {
                throw new BadInput("%s: holds no JSON object. Is it the right file?".formatted(file.name()));
            }
            return new Field(file.name(), "", root);
        } catch (FileNotFoundException e) {
            throw new BadInput("%s: there is no such file.".formatted(file));
        } catch (ZipException | EOFException e) {
            throw new BadInput(
                    "%s: the gzip data is damaged or cut short. Copy the file again.".formatted(file.name()));
        } catch (StreamConstraintsException e) {
            throw new BadInput("%s: is nested more than %d deep, or holds a giant value. Is it the right file?"
                    .formatted(file.name(), MOST_NESTING));
        } catch (JsonProcessingException e) {
            throw new BadInput(syntaxMistake(file, e));
        } catch (IOException e) {
            StoreOutage.throwIfCauseOf(e);
            throw new BadInput("%s: cannot be read (%s).".formatted(file, e.getMessage()));
        }
    }

    private static byte[] bytes(Location file) throws IOException {
        try (InputStream stored = file.open();
                InputStream plain = Gzip.unpacked(stored)) {
            byte[] bytes = plain.readNBytes(MOST_MEGABYTES << 20);
            if (plain.read() >= 0) {
                throw new BadInput("%s: holds more than %d MB of JSON. Give a problem of this size as tables."
                        .formatted(file.name(), MOST_MEGABYTES));
            }
            return bytes;
        }
    }

    private static String syntaxMistake(Location file, JsonProcessingException failure) {
        JsonLocation at = failure.getLocation();
        String where = at == null ? "" : ", line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
        // What follows a colon or a bracket in Jackson's message is advice to programmers.
        String what = failure.getOriginalMessage().split(":| \\(for | \\(start |\\R", -1)[0];
        return "%s%s: this is not valid JSON in UTF-8 (%s).".formatted(file.name(), where, what);
    }
}
