/**
 * Answers "whom must we hire?". It hires until all is served, and then takes hires away for as long as the others can
 * be made to serve their visits. What the week costs is left to the usual search, which follows.
 *
 * <p>A visit that fits nowhere pushes others out, and grows more urgent each time that it fails. This runs on one core
 * of the driver, and ends early at the proven least.
 */
@API(status = INTERNAL)
package org.carerota.operators.hire;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
