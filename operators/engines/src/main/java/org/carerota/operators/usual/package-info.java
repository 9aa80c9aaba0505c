/** The first plan of a week whose days are alike: one usual day, annealed and repeated. */
@API(status = INTERNAL)
package org.carerota.operators.usual;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
