package org.carerota.model.audit;

import java.util.List;

/** A verdict's faults, as the tests compare them. */
final class Faults {
    private Faults() {}

    static List<String> rules(Verdict verdict) {
        return verdict.faults().stream().map(Fault::rule).toList();
    }

    static List<String> details(Verdict verdict) {
        return verdict.faults().stream()
                .map(fault -> fault.rule() + ": " + fault.detail())
                .toList();
    }
}
