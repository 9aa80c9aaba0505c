package org.carerota.operators.rules;

/** Lifts and rush hours change the journeys themselves, and have no price. They are rules so that an engine can refuse them. */
record TravelRule(RuleContext context) implements Rule {}
