/** The tuned search for one day of rounds, as in the public benchmarks: string removal and reinsertion. */
package org.carerota.operators.routing;
