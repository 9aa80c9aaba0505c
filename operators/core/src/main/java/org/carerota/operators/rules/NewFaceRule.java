package org.carerota.operators.rules;

import java.util.BitSet;
import java.util.Objects;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Term;

/** Each caregiver whom a client of the history meets, and had not met there, has a price. */
final class NewFaceRule implements Rule.OfFace {
    private final long price;

    /** By client: whom they met. Null for a client who is not in the history. */
    private final BitSet[] met;

    NewFaceRule(RuleContext context) {
        price = context.price(Term.NEW_FACES);
        met = new BitSet[context.problem.clients().size()];
        for (OutsideCall call : context.problem.surroundings().calls()) {
            if (call.isHistory() && call.client() != OutsideCall.UNKNOWN) {
                met[call.client()] = Objects.requireNonNullElseGet(met[call.client()], BitSet::new);
                if (call.caregiver() != OutsideCall.UNKNOWN) {
                    met[call.client()].set(call.caregiver());
                }
            }
        }
    }

    @Override
    public long price(int client, int caregiver, int meetings) {
        return meetings > 0 && met[client] != null && !met[client].get(caregiver) ? price : 0;
    }
}
