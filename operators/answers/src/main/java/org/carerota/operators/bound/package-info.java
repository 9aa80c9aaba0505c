/** Proven lower bounds on the cost of a plan. */
package org.carerota.operators.bound;
