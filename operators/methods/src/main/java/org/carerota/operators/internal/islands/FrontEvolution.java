package org.carerota.operators.internal.islands;

import org.carerota.operators.front.Archive;
import org.carerota.operators.front.FrontStrategy;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** A search for a front whose population can go on from one batch to the next. */
public interface FrontEvolution extends FrontStrategy {
    /** One batch on an island, which it returns as it is afterwards. The plans of the archive are its migrants. */
    Island resume(Archive archive, Island island, Budget budget, Dice dice);
}
