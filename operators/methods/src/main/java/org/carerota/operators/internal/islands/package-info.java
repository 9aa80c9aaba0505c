/** Populations that outlive a batch, and how a method takes them up. Released signatures spell this package's name. */
@API(status = INTERNAL)
package org.carerota.operators.internal.islands;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
