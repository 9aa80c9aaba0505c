package org.carerota.operators.cover;

import java.util.List;
import org.carerota.model.audit.Fault;

/**
 * What an edit would do to a rota, as the audit sees it.
 *
 * @param broken the rules that it breaks anew, or by another amount
 */
public record Effect(double addedCost, List<Fault> broken) {}
