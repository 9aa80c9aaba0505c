package org.carerota.io.benchmark;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.settings.Spelling;

/** The rules and weights that an instance brings. */
final class OwnProfile {
    static final Set<Term> COMPONENTS = EnumSet.range(Term.TRAVEL_TIME, Term.OPTIONAL_PATIENTS);

    private static final List<Term> CLASSIC = List.of(Term.TRAVEL_TIME, Term.TOTAL_TARDINESS, Term.HIGHEST_TARDINESS);
    private static final int MOST_WEIGHT = 1_000_000;

    private OwnProfile() {}

    static Settings of(Field instance, List<String> warnings) {
        Field metadata = instance.get("metadata");
        Field met = metadata.get("time_window_met");
        boolean dueAtEnd = met.isGiven()
                && met.choice("at_service_start", "at_service_end").equals("at_service_end");
        Settings settings = Conf.defaults()
                .with("rules.shift_covers_commute", true)
                .with("rules.due_at_end", dueAtEnd)
                .with(
                        "rules.leaves_at_shift_start",
                        metadata.get("origin").json().asText().startsWith("bazirha"));
        Field lunch = instance.get("lunch_breaks");
        return settings.with(weights(metadata.get("cost_components"), settings.number("cost.resolution"), warnings))
                .with(lunch.isGiven() ? lunchRule(lunch, dueAtEnd) : Map.of());
    }

    private static Map<String, String> weights(Field components, double resolution, List<String> warnings) {
        if (components.names().isEmpty()) {
            return CLASSIC.stream().collect(Collectors.toMap(Term::setting, term -> String.valueOf(1.0 / 3)));
        }
        Map<String, Term> known = COMPONENTS.stream().collect(Collectors.toMap(Term::key, term -> term));
        Map<String, String> weights = new HashMap<>();
        for (String name : components.names()) {
            Field weight = components.get(name);
            Term term = known.get(name);
            if (term == null) {
                warnings.add(weight.says("there is no such cost component, so it counts for nothing. Did you mean %s?"
                        .formatted(Spelling.nearest(name, known.keySet()).orElse(""))));
            } else if (weight.json().asText().equalsIgnoreCase("hard")) {
                weights.put(term.setting(), "hard");
            } else if (weight.isGiven()) {
                double value = weight.number(0, MOST_WEIGHT);
                weights.put(
                        term.setting(),
                        BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
                if (Math.abs(value * resolution - Math.rint(value * resolution)) > 1e-6) {
                    warnings.add(weight.says("is rounded to a multiple of 1 / cost.resolution."));
                }
            }
        }
        return weights;
    }

    private static Map<String, String> lunchRule(Field rule, boolean dueAtEnd) {
        Window window = rule.window();
        int length = rule.get("min_duration").ticks();
        int latest = dueAtEnd ? window.to() - length : window.to();
        if (latest < window.from()) {
            throw rule.mistake("min_duration does not fit between start and end.");
        }
        return Map.of(
                "rules.lunch_earliest_minute", String.valueOf(Benchmarks.DAY.minutes(window.from())),
                "rules.lunch_latest_minute", String.valueOf(Benchmarks.DAY.minutes(latest)),
                "rules.lunch_minutes", String.valueOf(Benchmarks.DAY.minutes(length)));
    }
}
