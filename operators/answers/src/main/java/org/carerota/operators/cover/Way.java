package org.carerota.operators.cover;

/** An edit that is offered to the planner, under a title that says what sets it apart. */
public record Way(String title, Edit edit, Effect effect) {}
