/**
 * Road times from an OpenStreetMap extract, on GraphHopper. {@link org.carerota.roads.GraphHopperRouter} checks
 * the map, imports it or loads the kept import, sets the places on each mode's roads, and grows a tree of shortest ways
 * from each. Only the command travel has this module on its class path.
 */
@API(status = INTERNAL)
package org.carerota.roads;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
