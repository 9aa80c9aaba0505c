/** Plans to a target share of late visits, by finding the price that a late visit must have. */
@API(status = INTERNAL)
package org.carerota.operators.punctuality;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
