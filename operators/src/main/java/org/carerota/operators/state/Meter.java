package org.carerota.operators.state;

/** Prices terms that few profiles use. A state holds one only if its problem needs it, so the others pay nothing. */
interface Meter {
    /** The units that a route costs, or {@link State#BROKEN}. Whatever it keeps, it keeps in {@link Cells}. */
    long price(int route);

    /** The units of terms that span routes, once the edited routes are priced. */
    long overall();
}
