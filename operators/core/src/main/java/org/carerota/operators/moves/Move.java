package org.carerota.operators.moves;

/** One kind of small random change to a valid, settled state. */
public interface Move {
    /**
     * Tries a change around a visit that is served.
     *
     * @param limit the highest score that is wanted; knowing it lets a move give up before it edits anything
     * @return whether the state is now changed, settled, valid and within the limit; if not, the caller undoes it
     */
    boolean attempt(int visit, long limit);
}
