package org.carerota.model.audit;

import org.carerota.model.problem.Problem;

/** One rule or term of the {@link Audit}. */
interface Rule {
    void apply(Problem problem, Schedule schedule, Ledger ledger);
}
