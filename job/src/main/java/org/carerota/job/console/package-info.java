/** What a run shows while it lasts, and the clock and signals that end it. */
@API(status = INTERNAL)
package org.carerota.job.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
