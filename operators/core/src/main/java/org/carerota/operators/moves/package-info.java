/** Small random changes to a plan under search. Each guesses its price from the rules' hints before it edits. */
@API(status = DEPRECATED)
package org.carerota.operators.moves;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
