/** What a new rota takes over from the one that it replaces, and why a row has changed. */
@API(status = INTERNAL)
package org.carerota.io.replan;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
