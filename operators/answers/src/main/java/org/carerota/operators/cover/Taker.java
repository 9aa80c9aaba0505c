package org.carerota.operators.cover;

/**
 * Whether one caregiver can take a visit.
 *
 * @param journey the ticks that they need to get there from where they are just before it
 * @param edit what would change; nothing if they cannot
 * @param reason the rule in the way; empty if they can
 */
public record Taker(int caregiver, int journey, Edit edit, double addedCost, String reason) {
    public boolean fits() {
        return reason.isEmpty();
    }
}
