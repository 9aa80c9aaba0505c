package org.carerota.job.board;

/**
 * A row of a rota, by name, so that it keeps its meaning when an absence takes other visits away.
 *
 * @param caregiver empty in a row that says nobody serves the visit
 * @param start as HH:MM
 */
record RotaRow(String visit, String caregiver, String start) {}
