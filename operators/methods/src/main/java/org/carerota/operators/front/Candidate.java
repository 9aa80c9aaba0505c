package org.carerota.operators.front;

import org.carerota.model.plan.Plan;

/** A plan that keeps every rule that its problem does not price, and where it stands. */
public record Candidate(Plan plan, Point point) {}
