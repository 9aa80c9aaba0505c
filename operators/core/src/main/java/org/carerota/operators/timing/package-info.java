/** Chooses starts: pushes visits aside to make room, and slides them to where they cost least. */
@API(status = DEPRECATED)
package org.carerota.operators.timing;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
