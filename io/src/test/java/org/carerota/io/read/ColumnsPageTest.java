package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carerota.io.table.Layout;
import org.junit.jupiter.api.Test;

/** The reference has a section for each table, which lists its columns and no others. */
class ColumnsPageTest {
    /** Columns are listed in a row's first cell, or after "Columns:". */
    private static final Pattern LISTING = Pattern.compile("(?m)^\\|[^|]*|^Columns:.*");

    private static final Pattern NAME = Pattern.compile("`([^`]+)`");

    @Test
    void theReferenceListsEveryColumnAndNoOther() throws IOException, IllegalAccessException {
        Map<String, Set<String>> listed = listed();
        // These two say "any column of" another table.
        listed.get("clients").addAll(listed.get("visits"));
        listed.get("clients").remove("visit");
        listed.get("hires").addAll(listed.get("caregivers"));

        assertThat(listed).containsExactlyInAnyOrderEntriesOf(read());
    }

    private static Map<String, Set<String>> listed() throws IOException {
        Map<String, Set<String>> columns = new HashMap<>();
        for (String section :
                Files.readString(Path.of("../docs/reference/tables.md")).split("\n## ", -1)) {
            String heading = section.lines().findFirst().orElseThrow();
            if (Character.isLowerCase(heading.charAt(0))) {
                List.of(heading.split(", ", -1)).forEach(table -> columns.put(table, namesIn(section)));
            }
        }
        return columns;
    }

    private static Set<String> namesIn(String section) {
        return LISTING.matcher(section)
                .results()
                .flatMap(listing -> NAME.matcher(listing.group()).results())
                .map(name -> name.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Map<String, Set<String>> read() throws IllegalAccessException {
        Map<String, Set<String>> columns = new HashMap<>();
        for (Field field : Layouts.class.getDeclaredFields()) {
            if (field.getType() == Layout.class) {
                Layout layout = (Layout) field.get(null);
                columns.put(layout.table(), new TreeSet<>(layout.columns()));
            }
        }
        return columns;
    }
}
