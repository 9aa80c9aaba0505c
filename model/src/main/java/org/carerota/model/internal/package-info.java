/** Hires, and the options for a new client. Released signatures spell this package's name, so it stays. Put nothing new here. */
@API(status = INTERNAL)
package org.carerota.model.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
