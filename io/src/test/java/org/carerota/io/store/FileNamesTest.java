package org.carerota.io.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    @Test
    void namesAreSafeAndDistinctEvenWhereCaseIsIgnored() {
        assertThat(Stream.of("K1", "k1", "K1-2", "Zoë O'Neil", "../../up", "a:b", "a/b", "CON", "李", "王", "_SUCCESS")
                        .map(new FileNames()::nameFor))
                .containsExactly(
                        "K1",
                        "k1-2",
                        "K1-2-2",
                        "Zoe-O-Neil",
                        "up",
                        "a-b",
                        "a-b-2",
                        "CON_",
                        "unnamed",
                        "unnamed-2",
                        "SUCCESS");
    }

    @Property(seed = "1", tries = 300)
    void anyIdGivesAShortPlainName(@ForAll String id) {
        assertThat(new FileNames().nameFor(id)).matches("[A-Za-z0-9][\\w-]{0,59}");
    }
}
