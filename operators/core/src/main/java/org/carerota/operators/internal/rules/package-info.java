/** The released type of {@code State.rules}. The rules are in {@code operators.rules}. */
@API(status = INTERNAL)
package org.carerota.operators.internal.rules;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
