package org.carerota.operators.rules;

/** What rules read of the plan under search. A <i>route</i> is one caregiver's day: {@code caregiver * days + day}. */
public interface PlanView {
    /** No seat, visit or caregiver; as an end of a journey, home. */
    int NONE = -1;

    boolean serves(int visit);

    int start(int visit);

    int end(int visit);

    boolean isBefore(int visit, int other);

    int visit(int seat);

    int route(int seat);

    int caregiver(int seat);

    int seatOf(int visit, int caregiver);

    int first(int route);

    int last(int route);

    int next(int seat);

    int previous(int seat);
}
