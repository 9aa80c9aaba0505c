/** The first plan, the mending of a given one, and starts for a rota that has none. */
package org.carerota.operators.start;
