package org.carerota.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Text with every kind of line ending as a line feed, and a last line of our own. The CSV parser lets an open quote
 * swallow the rest of a file without a word; that shows as this line never arriving.
 */
final class EvenLines extends Reader {
    /** A character that Unicode keeps out of all text. */
    static final String END = String.valueOf((char) 0xFDD0);

    private final Reader text;
    private final Reader ending = new StringReader("\n" + END + "\n");
    private boolean afterReturn;

    EvenLines(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        if (count <= 0) {
            return ending.read(buffer, offset, length);
        }
        int kept = 0;
        for (int at = offset; at < offset + count; at++) {
            char letter = buffer[at];
            if (letter != '\n' || !afterReturn) {
                buffer[offset + kept++] = letter == '\r' ? '\n' : letter;
            }
            afterReturn = letter == '\r';
        }
        return kept > 0 ? kept : read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
