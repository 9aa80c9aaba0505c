/** The way back into a rostering system: the file that came from it, with the plan written in. */
@API(status = INTERNAL)
package org.carerota.io.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
