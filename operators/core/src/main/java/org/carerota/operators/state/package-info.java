/** A plan under search, in flat arrays. It reprices what an edit touches by asking the rules, and can undo it. */
package org.carerota.operators.state;
