package org.carerota.operators.multimodal;

import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Dice;

/** Two caregivers take over each other's tour of a day, with the rest of any group that it touches. */
final class SwapTours extends Neighbourhood {

    SwapTours(Draft draft, Dice dice) {
        super(
                draft,
                (long) draft.caregivers()
                        * draft.caregivers()
                        * draft.problem.horizon().days(),
                dice);
    }

    @Override
    boolean make(long move) {
        int caregivers = draft.caregivers();
        int one = (int) (move % caregivers);
        int other = (int) (move / caregivers % caregivers);
        return one < other && draft.swapTours(one, other, (int) (move / caregivers / caregivers));
    }
}
