package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.ibm.icu.text.CharsetDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.apiguardian.api.API;
import org.carerota.io.store.Gzip;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/**
 * A file's text, and how it was saved: in the form of Unicode that ICU finds, or in the code page of the settings.
 *
 * @param text with the file's own line ends, and without its byte-order mark
 */
@API(status = INTERNAL)
public record TextFile(String name, String text, Charset charset, boolean hasMark) {
    private static final String SETTING = "input.encoding";
    private static final String MARK = "\uFEFF";
    /** ICU's confidence that just any bytes are UTF-16, and that bytes with some faults are UTF-8. */
    private static final Set<Integer> DOUBTFUL = Set.of(10, 25);

    /** Reads to the end of a file, which may be gzipped. */
    public static TextFile read(String name, InputStream file, Settings settings) throws IOException {
        byte[] stored = file.readAllBytes();
        Limits limits = Limits.of(settings);
        long length = IOUtils.skip(Gzip.unpacked(new ByteArrayInputStream(stored)), limits.bytes() + 1);
        limits.checkBytes(name, length);
        // One more line break, or ICU would take a last letter such as é for UTF-8 that was cut off.
        byte[] bytes = new byte[(int) Math.min(length + 1, Integer.MAX_VALUE)];
        IOUtils.read(Gzip.unpacked(new ByteArrayInputStream(stored)), bytes);
        bytes[bytes.length - 1] = '\n';

        Charset charset = unicodeOf(bytes).orElseGet(() -> codePage(settings));
        byte[] mark = MARK.getBytes(charset);
        boolean hasMark = isUnicode(charset.name()) && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
        int skipped = hasMark ? mark.length : 0;
        try {
            ByteBuffer content = ByteBuffer.wrap(bytes, skipped, (int) length - skipped);
            return new TextFile(name, charset.newDecoder().decode(content).toString(), charset, hasMark);
        } catch (CharacterCodingException damaged) {
            throw new BadInput(
                    "%s: it is not text in %s. Save it as CSV UTF-8, or name its code page with --set %s=NAME."
                            .formatted(name, charset, SETTING));
        }
    }

    /** Other text, saved as this file was. It is refused if the charset lacks one of its letters. */
    public byte[] encode(String changed) throws CharacterCodingException {
        ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(hasMark ? MARK + changed : changed));
        byte[] encoded = new byte[bytes.remaining()];
        bytes.get(encoded);
        return encoded;
    }

    void warnIfCodePageIsAssumed(Settings settings, Findings findings) {
        if (!isUnicode(charset.name()) && !settings.isSet(SETTING)) {
            findings.warn("%s is not UTF-8, and is read as windows-1252. If names look wrong, set %s."
                    .formatted(name, SETTING));
        }
    }

    /** ICU is not asked to guess among code pages: on a table of names it guesses wrong, and nobody would know. */
    @SuppressWarnings("deprecation") // ICU has no other way to narrow its candidates.
    private static Optional<Charset> unicodeOf(byte[] bytes) {
        CharsetDetector detector = new CharsetDetector().setText(bytes);
        for (String candidate : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(candidate, isUnicode(candidate));
        }
        return Optional.ofNullable(detector.detect())
                .filter(match -> !DOUBTFUL.contains(match.getConfidence()))
                .map(match -> Charset.forName(match.getName()));
    }

    private static boolean isUnicode(String charset) {
        return charset.startsWith("UTF-");
    }

    private static Charset codePage(Settings settings) {
        try {
            return Charset.forName(settings.isSet(SETTING) ? settings.text(SETTING) : "windows-1252");
        } catch (IllegalArgumentException unknown) {
            throw new BadInput("The setting %s is %s, but must be a code page, such as windows-1250."
                    .formatted(SETTING, Text.quote(settings.text(SETTING))));
        }
    }
}
