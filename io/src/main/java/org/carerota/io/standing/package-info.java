/** The standing rota: what a week keeps of it, and what it hands on to the next. */
@API(status = INTERNAL)
package org.carerota.io.standing;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
