package org.carerota.operators.explain;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Is asked before each visit that is left out, whether there is time to look into it. */
@API(status = INTERNAL)
public interface TimeLimit {
    boolean allowsAnother(int done, int all);
}
