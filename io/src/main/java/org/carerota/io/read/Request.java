package org.carerota.io.read;

import java.util.Map;
import java.util.Optional;

/**
 * What the command line asks to be read.
 *
 * @param profile a packaged profile's name, or a file
 * @param from the rota to replan
 * @param now "DAY HH:MM": what began before it stays as it is
 * @param week the date from which the input's weekdays count
 * @param after the rota of the week before, which stands in for the table history
 * @param hire caregivers may be added, and the table of them may be absent
 * @param plan a rota that the command reads later, and which may lie among the tables
 * @param template the standing rota, which stands in for the table template
 */
public record Request(
        String input,
        Optional<String> profile,
        Map<String, String> overrides,
        Optional<String> from,
        Optional<String> now,
        Optional<String> week,
        Optional<String> after,
        boolean hire,
        Optional<String> plan,
        Optional<String> template) {

    /** With the input's own template, if it has one. */
    public Request(
            String input,
            Optional<String> profile,
            Map<String, String> overrides,
            Optional<String> from,
            Optional<String> now,
            Optional<String> week,
            Optional<String> after,
            boolean hire,
            Optional<String> plan) {
        this(input, profile, overrides, from, now, week, after, hire, plan, Optional.empty());
    }

    /** With the caregivers that there are. */
    public Request(
            String input,
            Optional<String> profile,
            Map<String, String> overrides,
            Optional<String> from,
            Optional<String> now,
            Optional<String> week,
            Optional<String> after) {
        this(input, profile, overrides, from, now, week, after, false, Optional.empty());
    }

    /** A week that stands alone. */
    public Request(
            String input,
            Optional<String> profile,
            Map<String, String> overrides,
            Optional<String> from,
            Optional<String> now) {
        this(input, profile, overrides, from, now, Optional.empty(), Optional.empty());
    }

    /** An input under its own profile, or else the default one. */
    public static Request of(String input) {
        return new Request(input, Optional.empty(), Map.of(), Optional.empty(), Optional.empty());
    }
}
