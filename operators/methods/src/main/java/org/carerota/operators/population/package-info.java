/** What the evolutionary methods share: founding, selection and generations. */
@API(status = DEPRECATED)
package org.carerota.operators.population;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
