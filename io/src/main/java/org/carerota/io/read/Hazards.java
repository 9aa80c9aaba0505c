package org.carerota.io.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** Reads what is in a home and what a caregiver avoids, so that "2 large dogs" meets "Allergic to dogs". */
final class Hazards {
    private static final String SMOKER = "smoker";

    /** An animal of no stated kind may be any, and whoever avoids pets avoids them all. */
    private static final String PET = "pet";

    private static final Map<String, String> SPELLINGS = Map.of(
            "dog",
            "dog|dogs|puppy|puppies|canine*|alsatian*|labrador*|terrier*|spaniel*|collie*|staffie*|rottweiler*|poodle*"
                    + "|shepherd*|greyhound*|bulldog*|retriever*",
            "cat",
            "cat|cats|kitten*|feline*",
            "bird",
            "bird|birds|parrot*|budgie*|canary|cockatiel*|feathers",
            "rabbit",
            "rabbit*",
            "rodent",
            "rodent*|hamster*|guinea|rat|rats|gerbil*",
            "reptile",
            "reptile*|snake*|lizard*",
            PET,
            "pet|pets|animal*|fur",
            SMOKER,
            "smoker|smokers|smoke|smokes|smoking|smoky|nonsmoking|cigar*|tobacco");
    private static final String NOTHING =
            "no|none|nil|n|a|na|not|known|unknown|nka|nkda|false|0|applicable|recorded|stated|nonsmoker|allergies|restrictions";

    private Hazards() {}

    static Set<String> inHome(String cell) {
        Set<String> hazards = new TreeSet<>();
        for (String item : items(cell)) {
            Words words = Words.of(item);
            // "No dogs or cats" denies both, and "dog, not friendly" denies nothing.
            Words affirmed = Words.of(words.toString()
                    .replaceAll(
                            "\\b(no|non|ex|former|never|without)\\b.*?( but |$)|\\bnot (a )?smok\\w+|\\w+ free\\b",
                            " "));
            Set<String> kinds = kinds(affirmed);
            hazards.addAll(kinds);
            if (kinds.contains(PET)) {
                hazards.addAll(List.of("dog", "cat"));
            }
            if (kinds(words).isEmpty()) {
                asWritten(item).ifPresent(hazards::add);
            }
        }
        return hazards;
    }

    static Set<String> avoided(String cell) {
        Set<String> avoided = new TreeSet<>();
        for (String item : items(cell)) {
            Words words = Words.of(item);
            Set<String> kinds = kinds(words);
            if (kinds.contains(PET)) {
                SPELLINGS.keySet().stream().filter(kind -> !kind.equals(SMOKER)).forEach(kinds::add);
            }
            if (kinds.isEmpty()) {
                asWritten(item.replaceFirst("(?i)^(no|avoids?|allergic to) | allergy$", ""))
                        .ifPresent(avoided::add);
            } else if (!words.fit("ok|okay|fine|happy|likes|loves & !no|not|t|but|allerg*")) {
                avoided.addAll(kinds);
            }
        }
        return avoided;
    }

    static boolean isCommon(String hazard) {
        return SPELLINGS.containsKey(hazard);
    }

    private static List<String> items(String cell) {
        return Text.items(cell.replaceAll("(?i)\\bn/a\\b", ""), ";,|/\n");
    }

    /** "Pets (dog)" names one kind. */
    private static Set<String> kinds(Words words) {
        Set<String> kinds = new TreeSet<>();
        SPELLINGS.forEach((kind, spellings) -> {
            if (words.fit(spellings)) {
                kinds.add(kind);
            }
        });
        if (kinds.stream().anyMatch(kind -> !kind.equals(PET) && !kind.equals(SMOKER))) {
            kinds.remove(PET);
        }
        return kinds;
    }

    private static Optional<String> asWritten(String item) {
        return Optional.of(Text.key(item)).filter(key -> !Words.of(key).areAll(NOTHING));
    }
}
