/** How many caregivers a week needs at the least. */
@API(status = INTERNAL)
package org.carerota.model.staffing;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
