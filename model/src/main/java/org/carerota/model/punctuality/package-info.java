/** How late a plan runs when visits and journeys take longer than planned. */
@API(status = INTERNAL)
package org.carerota.model.punctuality;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
