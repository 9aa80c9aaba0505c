package org.carerota.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.carerota.model.settings.Conf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void textGoesBackAsItCame(String charset, boolean hasMark) throws IOException {
        // Its only accent comes late, and is the file's last letter.
        String text = "caregiver\r\n" + "Ann Smith\r\n".repeat(2000) + "Zoë";
        byte[] bytes = ((hasMark ? "\uFEFF" : "") + text).getBytes(charset);

        TextFile file = read(bytes, "");

        assertThat(file).isEqualTo(new TextFile("file", text, Charset.forName(charset), hasMark));
        assertThat(file.encode(file.text())).isEqualTo(bytes);
    }

    @Test
    void theCodePageIsForFilesThatAreNotUnicode() throws IOException {
        assertThat(read("Łukasz".getBytes("windows-1250"), "windows-1250").text())
                .isEqualTo("Łukasz");
        assertThat(read("Łukasz".getBytes(UTF_8), "windows-1250").text()).isEqualTo("Łukasz");
        assertThat(read("Ann".getBytes(UTF_8), "").charset()).isEqualTo(UTF_8);
        assertThat(read(new byte[0], "").text()).isEmpty();
    }

    @Test
    void aLetterThatTheCodePageLacksIsNotReplaced() throws IOException {
        TextFile file = read("Zoë\n".getBytes(WINDOWS), "");

        assertThatThrownBy(() -> file.encode("Łukasz")).isInstanceOf(CharacterCodingException.class);
    }

    @Test
    void cellsAreQuotedOnlyWhereTheyMustBe() throws IOException {
        List<String> row = List.of("#1", "", " a ", "b,c", "d;e", "say \"hi\"", "two\nlines", "back\\");
        String text = Csv.text(Stream.of(row));
        List<String> read = new ArrayList<>();
        Csv.read(
                "file", new StringReader(text), Csv.dialect(','), (cells, number) -> read.addAll(Arrays.asList(cells)));

        assertThat(text).isEqualTo("#1,, a ,\"b,c\",\"d;e\",\"say \"\"hi\"\"\",\"two\nlines\",back\\\n");
        assertThat(read).containsSequence("b,c", "d;e", "say \"hi\"", "two\nlines", "back\\");
    }

    private static TextFile read(byte[] bytes, String codePage) throws IOException {
        return TextFile.read(
                "file", new ByteArrayInputStream(bytes), Conf.defaults().with(Map.of("input.encoding", codePage)));
    }
}
