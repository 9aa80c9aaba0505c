/** Lets the cores of one machine search one plan together. Released signatures spell this package's name. */
@API(status = INTERNAL)
package org.carerota.operators.internal.team;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
