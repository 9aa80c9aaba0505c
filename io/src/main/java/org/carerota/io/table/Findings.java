package org.carerota.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.carerota.model.settings.BadInput;

/** The mistakes, warnings and notes of one reading. Many of a kind are told as the first few and a count. */
public final class Findings {
    private static final int SHOWN_MISTAKES = 10;
    private static final int SHOWN_WARNINGS = 3;

    private final Map<String, Kind> mistakes = new LinkedHashMap<>();
    private final Map<String, Kind> warnings = new LinkedHashMap<>();
    private final Map<String, Kind> cautions = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private static final class Kind {
        private final List<String> shown = new ArrayList<>();
        private int more;

        void add(Supplier<String> message, int most) {
            if (shown.size() < most) {
                shown.add(message.get());
            } else {
                more++;
            }
        }
    }

    public void mistake(String message) {
        mistake(message, () -> message);
    }

    /** The message is made only if it is shown. */
    public void mistake(String where, Supplier<String> message) {
        mistakes.computeIfAbsent(where, key -> new Kind()).add(message, SHOWN_MISTAKES);
    }

    public void warn(String message) {
        warn(message, () -> message);
    }

    public void warn(String where, Supplier<String> message) {
        warnings.computeIfAbsent(where, key -> new Kind()).add(message, SHOWN_WARNINGS);
    }

    /** Warns that something which could restrict the plan is not obeyed. The report shows these first. */
    public void caution(String message) {
        caution(message, () -> message);
    }

    void caution(String where, Supplier<String> message) {
        cautions.computeIfAbsent(where, key -> new Kind()).add(message, SHOWN_WARNINGS);
    }

    public List<String> cautions() {
        return lines(cautions, "warnings");
    }

    /** Says how something was understood, or what was counted. Nothing is wrong; the same note is told once. */
    public void note(String message) {
        notes.add(message);
    }

    /** The result of a step, or nothing if it refuses its input; reading goes on, to find the other mistakes. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInput refusal) {
            refusal.mistakes().forEach(this::mistake);
            return Optional.empty();
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return Stream.concat(cautions().stream(), lines(warnings, "warnings").stream())
                .toList();
    }

    public void throwIfMistaken() {
        if (!mistakes.isEmpty()) {
            throw new BadInput(lines(mistakes, "mistakes"));
        }
    }

    private static List<String> lines(Map<String, Kind> kinds, String noun) {
        List<String> lines = new ArrayList<>();
        kinds.forEach((where, kind) -> {
            kind.shown.stream().distinct().forEach(lines::add);
            if (kind.more > 0 && !kind.shown.contains(where)) {
                lines.add(where + ": more " + noun + " are not shown: " + kind.more + ".");
            }
        });
        return lines;
    }
}
