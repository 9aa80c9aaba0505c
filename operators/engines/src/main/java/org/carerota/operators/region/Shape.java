package org.carerota.operators.region;

/**
 * What kind of region is wanted.
 *
 * @param share of the whole plan
 * @param leastDays it spans more only if so few would not make up its share
 * @param crowding the share of the plan that all regions hold together
 */
public record Shape(double share, int leastDays, double crowding) {}
