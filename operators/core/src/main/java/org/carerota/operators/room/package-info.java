/** Finds room for visits that are left out, where all barely fits. What the plan then costs is left to other searches. */
@API(status = INTERNAL)
package org.carerota.operators.room;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
