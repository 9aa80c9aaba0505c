/** Adaptive large neighbourhood search. */
package org.carerota.operators.alns;
