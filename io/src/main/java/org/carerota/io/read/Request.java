package org.carerota.io.read;

import java.util.Map;
import java.util.Optional;

/**
 * What the command line asks to be read.
 *
 * @param profile a packaged profile's name, or a file
 * @param from the rota to replan
 * @param now "DAY HH:MM": what began before it stays as it is
 */
public record Request(
        String input,
        Optional<String> profile,
        Map<String, String> overrides,
        Optional<String> from,
        Optional<String> now) {
    /** An input under the default profile. */
    public static Request of(String input) {
        return new Request(input, Optional.empty(), Map.of(), Optional.empty(), Optional.empty());
    }
}
