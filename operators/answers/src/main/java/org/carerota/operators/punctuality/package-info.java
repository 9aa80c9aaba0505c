/**
 * Plans to a target share of late visits, by finding the price that a late visit must have.
 *
 * <p>It starts from a guess, measures its plan three times on the way, and corrects the price each time. If the
 * finished plan still misses the target, it goes on at higher prices. Room for every visit is sought first.
 */
@API(status = INTERNAL)
package org.carerota.operators.punctuality;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
