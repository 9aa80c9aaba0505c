/** Tells whether a checkpoint belongs to an input. */
@API(status = INTERNAL)
package org.carerota.io.fingerprint;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
