package org.carerota.operators.front;

import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** A problem as two drafts: one puts cost before welfare, and the other welfare before cost. */
public record Leanings(Draft costFirst, Draft welfareFirst) {
    public static double precedence(Settings settings) {
        return settings.number("front.precedence", 1, 1e9);
    }

    /** Each holds its own end of the front. */
    public static Leanings of(Archive archive, double precedence, Budget budget, Dice dice) {
        Tradeoff tradeoff = archive.tradeoff();
        return new Leanings(
                new Draft(tradeoff.leaning(1 / precedence), archive.cheapest().plan(), budget, dice),
                new Draft(tradeoff.leaning(precedence), archive.kindest().plan(), budget, dice));
    }

    public Draft either(Dice dice) {
        return dice.flip() ? costFirst : welfareFirst;
    }
}
