package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.carerota.operators.rules.Trail;

/**
 * A move as it was priced. Another state of the same problem and plan takes it up by copying, with nothing to work out.
 *
 * @param accounts those that it has a bearing on. Two moves that share none can be made in either order.
 */
@API(status = INTERNAL)
public record Patch(Trail.Writes writes, int[] accounts) {}
