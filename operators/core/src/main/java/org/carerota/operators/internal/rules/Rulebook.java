package org.carerota.operators.internal.rules;

import org.carerota.operators.rules.RuleContext;

/** The rulebook, under the name that the released field {@code State.rules} has for it. */
public final class Rulebook extends org.carerota.operators.rules.Rulebook {
    public Rulebook(RuleContext context) {
        super(context);
    }
}
