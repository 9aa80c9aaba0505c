package org.carerota.model.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Skills as faults and reasons name them. */
@API(status = INTERNAL)
public final class SkillNames {
    private SkillNames() {}

    /** Those that are wanted and not held, such as "hoist and nursing at level 2". */
    public static String lacking(Map<String, Integer> wanted, Map<String, Integer> held) {
        return wanted.entrySet().stream()
                .filter(skill -> held.getOrDefault(skill.getKey(), 0) < skill.getValue())
                .map(skill -> skill.getKey() + (skill.getValue() > 1 ? " at level " + skill.getValue() : ""))
                .sorted()
                .collect(Collectors.joining(" and "));
    }
}
