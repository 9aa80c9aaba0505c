/**
 * The list of the published methods. Each has a package of its own beside this one.
 *
 * <p>Where they depart from their papers:
 *
 * <ul>
 *   <li>All methods: An operator that would break a rule has no effect, or leaves the visit out. The weights of
 *       {@code multimodal} and {@code workforce} are ours.
 *   <li>All methods: Adaptive rates begin anew in each batch. A population is founded anew after a restart, and for
 *       each batch in a mix with a tuned search.
 *   <li>{@code cp}: A tour follows the desired starts. Failures are limited, not seconds.
 *   <li>{@code memetic}, {@code scatter}: Local searches count moves, and take the first improvement. A stalled
 *       {@code scatter} draws new plans.
 *   <li>{@code route-ga}: A visit that does not fit is moved. How rates adapt, and who survives, is ours.
 *   <li>{@code office-routes}: Lunch is a rest. It prices minutes; {@code weight.distance_km} prices distance.
 *   <li>{@code indirect-ga}: Only changed genes are decoded, and clashes are always resolved.
 * </ul>
 */
@API(status = INTERNAL)
package org.carerota.operators.methods;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
