/** Why a visit is left out, and its nearest fix, as the rules themselves say it. */
package org.carerota.operators.explain;
