package org.carerota.io.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** A text file, plain or gzipped, in whichever encoding it was saved. */
record TextFile(Location file, String name, Charset charset) {
    private static final int BUFFER = 1 << 16;
    private static final String SETTING = "input.encoding";

    /** Goes through the file once without keeping it, to find its encoding and to refuse it if it is too large. */
    static TextFile of(Location file, String name, Settings settings, Findings findings) throws IOException {
        Optional<Charset> marked = markedCharset(file);
        TextFile unicode = new TextFile(file, name, marked.orElse(StandardCharsets.UTF_8));
        Limits limits = Limits.of(settings);
        if (unicode.decodes(limits)) {
            return unicode;
        }
        TextFile legacy = new TextFile(file, name, codePage(settings));
        if (marked.isPresent() || !legacy.decodes(limits)) {
            throw new BadInput(
                    "%s: it is not text in %s. Save it as CSV UTF-8, or name its code page with --set %s=NAME."
                            .formatted(name, marked.orElse(legacy.charset), SETTING));
        }
        if (!settings.isSet(SETTING)) {
            findings.warn("%s is not UTF-8, and is read as windows-1252. If names look wrong, set %s."
                    .formatted(name, SETTING));
        }
        return legacy;
    }

    BufferedReader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(bytes(file), charset.newDecoder()), BUFFER);
        text.mark(1);
        if (text.read() != 0xFEFF) {
            text.reset();
        }
        return text;
    }

    private boolean decodes(Limits limits) throws IOException {
        char[] buffer = new char[BUFFER];
        long length = 0;
        try (Reader text = new InputStreamReader(bytes(file), charset.newDecoder())) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                length += count;
                limits.checkBytes(name, length);
            }
            return true;
        } catch (CharacterCodingException notThisEncoding) {
            return false;
        }
    }

    private static Charset codePage(Settings settings) {
        try {
            return Charset.forName(settings.isSet(SETTING) ? settings.text(SETTING) : "windows-1252");
        } catch (IllegalArgumentException unknown) {
            throw new BadInput("The setting %s is %s, but must be a code page, such as windows-1250."
                    .formatted(SETTING, Text.quote(settings.text(SETTING))));
        }
    }

    /** A byte-order mark tells the encoding; so do the zero bytes of a header in UTF-16. */
    private static Optional<Charset> markedCharset(Location file) throws IOException {
        String head;
        try (InputStream bytes = bytes(file)) {
            head = HexFormat.of().formatHex(bytes.readNBytes(4));
        }
        if (head.equals("fffe0000") || head.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("fffe") || head.startsWith("00", 2)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head.startsWith("feff") || head.startsWith("00")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static InputStream bytes(Location file) throws IOException {
        InputStream bytes = new BufferedInputStream(file.open(), BUFFER);
        bytes.mark(2);
        boolean gzipped = (bytes.read() | bytes.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        bytes.reset();
        return gzipped ? new GZIPInputStream(bytes, BUFFER) : bytes;
    }
}
