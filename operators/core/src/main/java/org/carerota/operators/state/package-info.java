/** A plan under search, in flat arrays. It reprices what an edit touches by asking the rules, and can undo it. */
@API(status = DEPRECATED)
package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
