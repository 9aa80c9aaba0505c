package org.carerota.operators.front;

import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** A way to search for a front. Like a {@link Strategy}, it knows nothing of the cluster. */
public interface FrontStrategy {
    /**
     * Searches on from the plans of an archive until the budget is spent, and offers it what it finds.
     *
     * @param turn counts the batches of a run, so that those that run side by side can look in different places
     */
    void extend(Archive archive, long turn, Budget budget, Dice dice);
}
