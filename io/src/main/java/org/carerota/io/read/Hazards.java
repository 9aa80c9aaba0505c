package org.carerota.io.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Row;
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
    private static final String FILLER =
            "no|not|non|all|any|and|or|of|to|with|homes|households|allerg*|afraid|fear|phobia|hair";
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
            if (kinds(words).isEmpty() || !kinds.isEmpty()) {
                asWritten(item).ifPresent(hazards::add);
            }
        }
        return hazards;
    }

    static Set<String> avoidedBy(Row caregiver) {
        return avoidedByItem(caregiver).values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    /** For each item of a caregiver's cell, the hazards that it may mean. */
    static Map<String, Set<String>> avoidedByItem(Row caregiver) {
        // Under our own heading, "large dog" is the user's own hazard, and a small one does no harm.
        boolean isOurs = caregiver.heading("avoids").equals("avoids") && caregiver.hasColumn("avoids");
        Map<String, Set<String>> byItem = new TreeMap<>();
        for (String item : items(caregiver.text("avoids"))) {
            Words words = Words.of(item);
            Set<String> avoided = isOurs && !words.areAll(FILLER + "|" + String.join("|", SPELLINGS.values()))
                    ? new TreeSet<>()
                    : kinds(words);
            if (avoided.contains(PET)) {
                SPELLINGS.keySet().stream().filter(kind -> !kind.equals(SMOKER)).forEach(avoided::add);
            }
            if (avoided.isEmpty()) {
                asWritten(item).ifPresent(avoided::add);
                asWritten(item.replaceFirst("(?i)^(no|avoids?|allergic to) | allergy$", ""))
                        .ifPresent(avoided::add);
            }
            if (!avoided.isEmpty() && !words.fit("ok|okay|fine|happy|likes|loves & !no|not|t|but|allerg*")) {
                byItem.put(item, avoided);
            }
        }
        return byItem;
    }

    static boolean isCommon(String hazard) {
        return SPELLINGS.containsKey(hazard);
    }

    /** A denial, or an OK, reaches over "and", as in "no dogs and cats". */
    private static List<String> items(String cell) {
        return Text.items(cell.replaceAll("(?i)\\bn/a\\b", ""), ";,|/\n").stream()
                .flatMap(item -> Words.of(item).fit("no|not|t|ok|okay|fine|happy|likes|loves")
                        ? Stream.of(item)
                        : Text.items(item.replace(" and ", "&"), "&+").stream())
                .toList();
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
