/**
 * Answers "can we take this client?" and "who can cover?" in a second or so: a short annealing of one client's visits,
 * in a rota that otherwise stands. It names no rule, and reads no clock, so the same question gets the same answer.
 *
 * <p>Options are really different: at most half of an option's rows have a caregiver of an option that was found before
 * it, at a time within 30 minutes of that option's. So there may be fewer than three.
 */
@API(status = INTERNAL)
package org.carerota.operators.suggest;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
