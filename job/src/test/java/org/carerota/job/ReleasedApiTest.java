package org.carerota.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against a release still compiles and links. The lists are made by {@link PublicApi}. */
class ReleasedApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "5f87b2e"})
    void everyPublicSignatureIsStillThere(String release) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/released", release + "-api.txt"));
        List<String> gone = new ArrayList<>();
        String type = "";
        Optional<Set<String>> members = Optional.empty();
        for (String line : lines) {
            if (!line.startsWith(" ")) {
                type = line;
                members = find(type).filter(PublicApi::isOpen).map(PublicApi::membersOf);
            }
            if (members.isEmpty() || (line.startsWith(" ") && !members.get().contains(line.strip()))) {
                gone.add(line.equals(type) ? type : type + line);
            }
        }

        assertThat(lines).isNotEmpty();
        assertThat(gone).as("released, and gone").isEmpty();
    }

    private static Optional<Class<?>> find(String name) {
        try {
            return Optional.of(Class.forName(name, false, ReleasedApiTest.class.getClassLoader()));
        } catch (ClassNotFoundException gone) {
            return Optional.empty();
        }
    }
}
