package org.carerota.model.plan;

import org.apiguardian.api.API;

/**
 * A change to a rota that a planner can make by itself, once the steps before it are made.
 *
 * @param change its visits as they become; a day that it gives up has {@link Plan#NOBODY} in its seats
 * @param rows how many rows it gives another caregiver or start
 * @param saving by how much it lowers the cost
 * @param words what to do, and what that gains, in one line
 */
@API(status = API.Status.INTERNAL)
public record Step(Change change, int rows, double saving, String words) {}
